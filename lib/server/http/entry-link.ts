import { parseInput, Refusal } from "../../contract/errors.ts";
import { isPlaceholder, taskName } from "../../contract/fields.ts";
import type { Notice } from "../../contract/pages.ts";
import { DEFAULT_SETTINGS } from "../../contract/settings.ts";
import { DEFAULT_TASK, joinRequest } from "../../contract/stays.ts";
import { describeTerms } from "../../contract/terms.ts";
import { workerIdOf } from "../../platforms/index.ts";
import { termsOf } from "../../rules/people/terms.ts";
import type { Core } from "../../services/pool/core.ts";
import { enterByLink } from "../../services/pool/entry.ts";
import { findTaskId } from "../../services/pool/tasks.ts";
import { taskBrief } from "../../services/views/worker.ts";
import type { Fields } from "./query.ts";
import type { Web } from "./web.ts";

/** Mechanical Turk's mark for a worker who is only looking. Tools built on it still send it. */
const PREVIEW = "ASSIGNMENT_ID_NOT_AVAILABLE";

export function taskOfFields({ task }: Fields): string {
  return task?.trim() ? parseInput(taskName, task, "task") : DEFAULT_TASK;
}

export async function previewOf(core: Core, task: string): Promise<Notice & { kind: "preview" }> {
  const taskId = await findTaskId(core, task);
  const { settings } = taskId ? await core.pools.look(taskId) : { settings: DEFAULT_SETTINGS };
  const brief = taskBrief(
    { name: task, origin: "link", settings, paused: false, announcement: null },
    termsOf(settings),
  );
  return { kind: "preview", task: brief.name, instructionsHtml: brief.instructionsHtml, terms: describeTerms(brief) };
}

/** Enters the worker that a link names, and returns the path of their page. */
export async function followEntryLink(
  web: Web,
  fields: Fields,
  address: string,
  origin: "link" | "legacy",
): Promise<string | Notice> {
  const { core } = web;
  await web.joins.spend(address);
  const task = taskOfFields(fields);
  if (fields.assignmentId === PREVIEW) return previewOf(core, task);

  const workerId = workerIdOf(fields)?.trim() ?? "";
  if (workerId === "" || isPlaceholder(workerId)) {
    const problem =
      workerId === "" ? "has no worker id" : `has the placeholder ${workerId.slice(0, 40)} for a worker id`;
    throw new Refusal(
      "invalid_request",
      `This link ${problem}, so your wait could not be paid. Open the task from the site where you found it. ` +
        "If you made the link, put the worker's id in its workerId parameter.",
    );
  }
  const request = parseInput(joinRequest, { workerId, task, params: fields }, "link");
  return enterByLink(core, request, origin);
}
