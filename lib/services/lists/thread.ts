import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../contract/errors.ts";
import { readIds } from "./id-list.ts";
import type { ListJob } from "./read.ts";

// Built as `dist/list-thread.js`, and run by read.ts.

const { bytes, options } = workerData as ListJob;
try {
  parentPort?.postMessage(readIds(Buffer.from(bytes), options));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  parentPort?.postMessage(error.toJSON());
}
