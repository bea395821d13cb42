import { csvLines, SPREADSHEET_MARK } from "../payouts/csv.ts";
import { signedLink } from "../../platforms/link.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";

/** A table for a mail merge: each id beside the one link that admits it. */
export async function signLinks(core: Core, taskName: string, workerIds: readonly string[]): Promise<string> {
  const { task } = await lookAtTask(core, taskName);
  const rows = workerIds.map((workerId) => [workerId, signedLink(core.signer, core.links.publicUrl, task, workerId)]);
  return SPREADSHEET_MARK + csvLines([["workerId", "url"], ...rows], "windows");
}
