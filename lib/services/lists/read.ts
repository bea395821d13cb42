import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { Refusal, type ErrorBody } from "../../contract/errors.ts";
import { PACKAGE_ROOT } from "../../support/package.ts";
import { readIds, type IdList, type IdListOptions } from "./id-list.ts";

/** Up to here, reading takes less time than starting a thread does. */
const INLINE_BYTES = 32 * 1024;

export interface ListJob {
  readonly bytes: Uint8Array;
  readonly options: IdListOptions;
}

/** `readIds`, on a thread of its own if the list is long enough to hold up workers' sockets. */
export async function readList(bytes: Buffer, options: IdListOptions): Promise<IdList> {
  if (bytes.length <= INLINE_BYTES) return readIds(bytes, options);
  const workerData: ListJob = { bytes, options };
  const thread = new Worker(path.join(PACKAGE_ROOT, "dist/list-thread.js"), { workerData, execArgv: [] });
  const [result] = (await once(thread, "message")) as [IdList | ErrorBody];
  if ("error" in result) throw new Refusal(result.error.code, result.error.message);
  return result;
}

export async function readIdList(bytes: Buffer, options: IdListOptions): Promise<string[]> {
  return (await readList(bytes, options)).ids;
}
