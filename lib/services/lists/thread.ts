import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../contract/errors.ts";
import { runJob, type ListJob } from "./readers.ts";

// Built as `dist/list-thread.js`, and run by read.ts.

try {
  parentPort?.postMessage(runJob(workerData as ListJob));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  parentPort?.postMessage(error.toJSON());
}
