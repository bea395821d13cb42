import { prolificApi, type ProlificApi } from "../../platforms/prolific/api.ts";
import type { Core } from "../pool/core.ts";
import { repeat, type Job } from "../../support/job.ts";

const EVERY_MS = 500;

/** Repeats work if the server has a Prolific token. Stopping gives up the calls that can be given up. */
export function startProlificJob(core: Core, name: string, work: (api: ProlificApi) => Promise<void>): Job[] {
  const stopping = new AbortController();
  const api = prolificApi(core.config, { signal: stopping.signal });
  if (!api) return [];
  const job = repeat(name, EVERY_MS, core.log, () => work(api));
  const stop = (): Promise<void> => {
    stopping.abort();
    return job.stop();
  };
  return [{ wake: () => job.wake(), stop }];
}
