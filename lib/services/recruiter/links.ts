import { Readable } from "node:stream";
import type { Task } from "../../rules/model/records.ts";
import { slicesOf } from "../../support/slices.ts";
import { csvLines, SPREADSHEET_MARK } from "../payouts/csv.ts";
import { signedLink } from "../../platforms/link.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";

const LINKS_PER_TURN = 1_000;

async function* linkChunks(core: Core, task: Task, workerIds: readonly string[]): AsyncGenerator<string> {
  yield SPREADSHEET_MARK + csvLines([["workerId", "url"]], "windows");
  for await (const slice of slicesOf(workerIds, LINKS_PER_TURN)) {
    const rows = slice.map((workerId) => [workerId, signedLink(core.signer, core.links.publicUrl, task, workerId)]);
    yield csvLines(rows, "windows");
  }
}

/** A table for a mail merge: each id beside the one link that admits it. */
export async function signLinks(core: Core, taskName: string, workerIds: readonly string[]): Promise<Readable> {
  return Readable.from(linkChunks(core, (await lookAtTask(core, taskName)).task, workerIds), { objectMode: false });
}
