import type { Logger } from "pino";
import type { JoinRequest } from "../contract/stays.ts";
import type { Entry } from "../rules/admission.ts";
import type { Stay, Task } from "../rules/model.ts";
import type { Clock } from "../support/clock.ts";
import type { Config } from "../support/config.ts";
import type { Signer } from "../support/signer.ts";

export type Verdict = Pick<Entry, "verified" | "submissionId" | "leaveBy">;

/** Checks an entry with the task's platform. It throws a `Refusal` to keep the worker out. */
export type EntryCheck = (task: Task, request: JoinRequest) => Promise<Verdict>;

export function createEntryCheck(_around: { config: Config; log: Logger; clock: Clock; signer: Signer }): EntryCheck {
  return () => Promise.resolve({ verified: null, submissionId: null, leaveBy: null });
}

/** The worker's id among an entry link's parameters. */
export function workerIdOf(query: Readonly<Record<string, string>>): string | undefined {
  return query.workerId;
}

/** The end of the entry link's query, with the placeholders that the task's platform fills in. */
export function entryQuery(_task: Task): string {
  return "workerId=<workerId>";
}

/** Where the platform wants a worker who is done. */
export function exitOf(task: Task, _stay: Stay): { url: string; platform: string } | null {
  const { platform } = task.settings;
  return platform?.kind === "link" && platform.completionUrl
    ? { url: platform.completionUrl, platform: "the study" }
    : null;
}
