import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { Refusal, type ErrorBody } from "../../contract/errors.ts";
import { PACKAGE_ROOT } from "../../support/package.ts";
import type { IdList, IdListOptions } from "./id-list.ts";
import type { PayoffFile, PayoffFileRequest } from "./payoff-file.ts";
import { runJob, type Kinds, type ListJob } from "./readers.ts";

/** Up to here, reading takes less time than starting a thread does. */
const INLINE_BYTES = 32 * 1024;

/** On a thread of its own if the file is long enough to hold up workers' sockets. */
async function read<Kind extends keyof Kinds>(job: ListJob<Kind>): Promise<Kinds[Kind]["result"]> {
  if (job.bytes.length <= INLINE_BYTES) return runJob(job);
  const thread = new Worker(path.join(PACKAGE_ROOT, "dist/list-thread.js"), { workerData: job, execArgv: [] });
  const [result] = (await once(thread, "message")) as [Kinds[Kind]["result"] | ErrorBody];
  if ("error" in result) throw new Refusal(result.error.code, result.error.message);
  return result;
}

export function readList(bytes: Buffer, options: IdListOptions): Promise<IdList> {
  return read({ kind: "ids", bytes, options });
}

export async function readIdList(bytes: Buffer, options: IdListOptions): Promise<string[]> {
  return (await readList(bytes, options)).ids;
}

export function readPayoffFile(bytes: Buffer, options: PayoffFileRequest): Promise<PayoffFile> {
  return read({ kind: "payoffs", bytes, options });
}
