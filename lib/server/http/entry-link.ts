import { parseInput, Refusal } from "../../contract/errors.ts";
import { isPlaceholder, taskName } from "../../contract/fields.ts";
import { meansMissing } from "../../contract/missing.ts";
import type { Notice } from "../../contract/pages.ts";
import { DEFAULT_TASK, joinRequest } from "../../contract/stays.ts";
import { describeTerms } from "../../contract/terms.ts";
import { giveBackAdvice, workerIdOf } from "../../platforms/index.ts";
import { newTask } from "../../rules/engine/task.ts";
import { startsAt } from "../../rules/model/order.ts";
import { presentWave } from "../../rules/model/waves.ts";
import { TooEarly, leadMsOf } from "../../rules/people/start-time.ts";
import type { Core } from "../../services/pool/core.ts";
import { enterByLink } from "../../services/pool/entry.ts";
import { findTaskId, lookAtTask, taskNames } from "../../services/pool/tasks.ts";
import { taskBrief } from "../../services/views/worker.ts";
import { isoTime } from "../../support/clock.ts";
import { withoutTail, type Fields } from "./query.ts";
import type { Web } from "./web.ts";

/** Mechanical Turk's mark for a worker who is only looking. Tools built on it still send it. */
const PREVIEW = "ASSIGNMENT_ID_NOT_AVAILABLE";

/** What a mail merge leaves when it has no value: `«id»`, `*|ID|*`, `[[id]]`, `<<id>>`. */
const MERGE_FIELD = /^(«.*»|\*\|.*\|\*|\[\[.*\]\]|<<.*>>)$/;

export function taskOfFields({ task }: Fields): string {
  return task?.trim() ? parseInput(taskName, task, "task") : DEFAULT_TASK;
}

/** A name that is one slip from "task": `taks`, `tsk`, `task_name`. */
const NEAR_TASK = /^t[ask]{2,4}_?(name|id)?$/i;

/** The task that an entry link means. A name that no task has would make one, so what is near an existing one is taken for it. */
export async function taskMeant(core: Core, fields: Fields): Promise<string> {
  if (!fields.task?.trim()) {
    const near = Object.entries(fields).filter(
      ([name, value]) => NEAR_TASK.test(name) && taskName.safeParse(value).success,
    );
    for (const [, name] of near) if ((await findTaskId(core, name)) !== undefined) return name;
    return DEFAULT_TASK;
  }
  const typed = taskOfFields(fields);
  if ((await findTaskId(core, typed)) !== undefined) return typed;
  const loose = (name: string): string =>
    withoutTail(name)
      .replace(/^["'“‘]/, "")
      .replaceAll("+", " ")
      .toLowerCase();
  const [match, another] = (await taskNames(core)).filter((name) => loose(name) === loose(typed));
  if (another === undefined) return match ?? typed;
  throw new Refusal("not_found", `There is no task named "${typed}", and several are named almost so. Check the link.`);
}

export async function previewOf(core: Core, task: string): Promise<Notice & { kind: "preview" }> {
  const taskId = await findTaskId(core, task);
  const brief = taskBrief(
    taskId ? (await core.pools.look(taskId)).task : newTask({ id: "", name: task, origin: "link" }, {}, 0),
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
  const task = await taskMeant(core, fields);
  if (fields.assignmentId === PREVIEW) return previewOf(core, task);

  const workerId = workerIdOf(fields)?.trim() ?? "";
  if (workerId === "" || isPlaceholder(workerId) || MERGE_FIELD.test(workerId) || meansMissing(workerId)) {
    const problem =
      workerId === "" ? "has no worker id" : `has the placeholder ${workerId.slice(0, 40)} for a worker id`;
    throw new Refusal(
      "invalid_request",
      `This link ${problem}, so your wait could not be paid. Open the task from the site where you found it. ` +
        "If you made the link, put the worker's id in its workerId parameter.",
    );
  }
  const request = parseInput(joinRequest, { workerId, task, params: fields }, "link");
  try {
    return await enterByLink(core, request, origin);
  } catch (error) {
    if (error instanceof TooEarly) return tooEarlyNotice(core, task, error);
    throw error;
  }
}

async function tooEarlyNotice(core: Core, taskName: string, { mayReturn }: TooEarly): Promise<Notice> {
  const pool = await lookAtTask(core, taskName);
  const { task, settings, now } = pool;
  const startAt = settings.standingRule?.startAt ?? isoTime(now);

  const leadInMs = (startsAt(pool) ?? now) - leadMsOf(settings) - now;
  return {
    kind: "tooEarly",
    task: settings.title ?? task.name,
    startAt,
    opensAt: isoTime(Date.parse(startAt) - leadMsOf(settings)),
    opensInMs: mayReturn ? leadInMs : null,
    advice: giveBackAdvice(presentWave(task)) ?? null,
  };
}
