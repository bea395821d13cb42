import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { PlatformChange } from "../../contract/platform.ts";
import { type Caller, requireRights } from "../../contract/rights.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import type { TaskView } from "../../contract/tasks.ts";
import { resolveTaskUrl } from "../../rules/dispatch/task-url.ts";
import { changeSettings, newTask } from "../../rules/engine/task.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { HIDDEN_ORIGINS, type Task } from "../../rules/model/records.ts";
import { insertRows } from "../../store/bulk.ts";
import type { Queries } from "../../store/database.ts";
import type { Prisma } from "../../store/generated/sqlite/client.ts";
import { linksCreateTasks } from "../../store/server/switches.ts";
import { newId } from "../../support/ids.ts";
import { taskView, type Paging } from "../views/requester.ts";
import type { Core } from "./core.ts";

const NOT_HIDDEN = { origin: { notIn: HIDDEN_ORIGINS } };

/** Of all tasks, those that a caller may see. */
export function tasksOf({ tasks }: Caller): Prisma.TaskWhereInput {
  return tasks === null ? NOT_HIDDEN : { ...NOT_HIDDEN, name: { in: tasks } };
}

export async function findTaskId(core: Core, name: string): Promise<string | undefined> {
  const known = core.taskIds.get(name);
  // Only a task that this process follows is sure to be heard of when it is deleted.
  if (known !== undefined && core.pools.peek(known)?.task.name === name) return known;
  const id = (await core.db.read.task.findFirst({ where: { name, ...NOT_HIDDEN }, select: { id: true } }))?.id;
  if (id !== undefined) core.taskIds.set(name, id);
  return id;
}

export async function taskNames({ db }: Core): Promise<string[]> {
  return (await db.read.task.findMany({ where: NOT_HIDDEN, select: { name: true } })).map(({ name }) => name);
}

export async function taskIdOf(core: Core, name: string): Promise<string> {
  const id = await findTaskId(core, name);
  if (id === undefined)
    throw new Refusal("not_found", `There is no task named "${name}". Check the name, or create it.`);
  return id;
}

export async function lookAtTask(core: Core, name: string): Promise<Draft> {
  return core.pools.look(await taskIdOf(core, name));
}

/** Returns the new task's id, unless the name was taken, or links may make no more tasks. */
export async function insertTask(
  core: Core,
  name: string,
  origin: Task["origin"],
  settings: Partial<TaskSettings> = {},
  start: Partial<Task> = {},
): Promise<string | undefined> {
  if (origin === "requester") requireRights(core.caller, { spends: "a new task" });
  const task = { ...newTask({ id: newId(), name, origin }, withFullUrls(core, settings), core.clock.now()), ...start };
  return core.db.write(async (tx) => {
    if (origin === "link" && !(await mayLinkMakeTask(core, tx))) return undefined;
    return (await insertRows(tx, core.db.kind, "Task", [task], { skipDuplicates: true })) > 0 ? task.id : undefined;
  });
}

async function mayLinkMakeTask({ config }: Core, tx: Queries): Promise<boolean> {
  const made = await tx.task.count({ where: { origin: "link" } });
  return made < config.RETAINER_MAX_LINK_TASKS && (await linksCreateTasks(tx));
}

export function nameTaken(name: string): Refusal {
  return new Refusal("task_exists", `A task named "${name}" exists already. Choose another name, or change that one.`);
}

export async function createTask(core: Core, name: string, settings: Partial<TaskSettings>): Promise<TaskView> {
  if (!(await insertTask(core, name, "requester", settings))) throw nameTaken(name);
  return taskView(core.links, await lookAtTask(core, name));
}

/** Changes a task, and returns it as it then is. */
export async function changeTask(core: Core, name: string, decide: (draft: Draft) => void): Promise<TaskView> {
  const { pool } = await core.pools.run(await taskIdOf(core, name), { decide });
  return taskView(core.links, pool);
}

export function updateSettings(
  core: Core,
  name: string,
  patch: Partial<TaskSettings>,
  change?: PlatformChange,
): Promise<TaskView> {
  const settings = withFullUrls(core, patch);
  return changeTask(core, name, (draft) => {
    changeSettings(draft, settings, change);
    // Someone has looked at it, so it is no accident.
    if (draft.task.origin === "link") draft.updateTask({ origin: "requester" });
  });
}

export async function listTasks(
  core: Core,
  caller: Caller,
  { offset, limit, archived }: Paging & { archived: boolean },
): Promise<Page<TaskView>> {
  const where = { ...tasksOf(caller), archivedAt: archived ? { not: null } : null };
  const tasks = await core.db.read.task.findMany({
    where,
    select: { id: true },
    orderBy: [{ active: "desc" }, { createdAt: "desc" }, { name: "asc" }],
    skip: offset,
    take: limit,
  });
  const items: TaskView[] = [];
  for (const { id } of tasks) items.push(taskView(core.links, core.pools.peek(id) ?? (await core.pools.look(id))));
  return { items, total: await core.db.read.task.count({ where }) };
}

function withFullUrls(core: Core, settings: Partial<TaskSettings>): Partial<TaskSettings> {
  const rule = settings.standingRule;
  if (!rule) return settings;
  const full = (url: string, field: string): string =>
    resolveTaskUrl(url, core.links.publicUrl, `standingRule.${field}`);
  const conditions = rule.conditions?.map((condition, index) =>
    condition.url === undefined ? condition : { ...condition, url: full(condition.url, `conditions.${index}.url`) },
  );
  const fallback = rule.fallbackUrl !== undefined && { fallbackUrl: full(rule.fallbackUrl, "fallbackUrl") };
  const urls = { url: full(rule.url, "url"), ...(conditions && { conditions }), ...fallback };
  return { ...settings, standingRule: { ...rule, ...urls } };
}
