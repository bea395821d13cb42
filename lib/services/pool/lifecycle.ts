import { setImmediate as nextTurn } from "node:timers/promises";
import type { TaskView } from "../../contract/tasks.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { markDeleted, settingsOfCopy } from "../../rules/engine/lifecycle.ts";
import { HIDDEN_ORIGINS } from "../../rules/model/records.ts";
import { addToList, BAN, copyLists } from "../../store/pool/lists.ts";
import { purgeRowsOf } from "../../store/pool/purge.ts";
import type { Core } from "./core.ts";
import { dismissWorkers } from "./dismissal.ts";
import { changeTask, insertTask, lookAtTask, nameTaken, taskIdOf } from "./tasks.ts";

/** By then a rehearsal's last seat has ended, and every process has heard of a deletion. */
const KEEP_HIDDEN_MS = 2 * 86_400_000;

/** Closing ends every stay in one commit, so a large pool is dismissed in several beforehand. */
export async function shutTask(core: Core, name: string, shut: (draft: Draft) => void): Promise<TaskView> {
  // A key with a cap may close a task in which it could not merely dismiss.
  if (core.caller.maxCentsPerDay === null) await dismissWorkers(core, await taskIdOf(core, name), "all");
  return changeTask(core, name, shut);
}

/** The copy is closed until it has its lists. */
export async function duplicateTask(
  core: Core,
  sourceName: string,
  { name, excludeWorkers }: { name: string; excludeWorkers: boolean },
): Promise<TaskView> {
  const { db } = core;
  const { id: taskId, settings, hasAllowList } = (await lookAtTask(core, sourceName)).task;
  const start = { hasAllowList, closedAt: core.clock.now() };
  const scope = await insertTask(core, name, "requester", settingsOfCopy(settings), start);
  if (scope === undefined) throw nameTaken(name);
  await copyLists(db, taskId, scope);
  for (let after = excludeWorkers ? "" : undefined; after !== undefined;) {
    const seated: { workerId: string; workerKey: string }[] = await db.read.participant.findMany({
      where: { taskId, seats: { gt: 0 }, workerKey: { gt: after } },
      select: { workerId: true, workerKey: true },
      orderBy: { workerKey: "asc" },
      take: 1_000,
    });
    const workerIds = seated.map(({ workerId }) => workerId);
    await db.write((tx) => addToList(tx, db.kind, { scope, list: BAN }, workerIds));
    after = seated.at(-1)?.workerKey;
    await nextTurn();
  }
  return changeTask(core, name, (draft) => draft.updateTask({ closedAt: null }));
}

export async function deleteTask(core: Core, name: string): Promise<void> {
  const taskId = await taskIdOf(core, name);
  await core.pools.run(taskId, {
    prepare: async (tx) => ({
      hasPayments: Boolean(
        (await tx.ledgerEntry.findFirst({ where: { taskId } })) ?? (await tx.payout.findFirst({ where: { taskId } })),
      ),
      isRecruiting: (await tx.recruiter.count({ where: { taskId, state: { not: "off" } } })) > 0,
    }),
    decide: (draft, { prepared }) => markDeleted(draft, prepared),
  });
  await purgeRowsOf(core.db, taskId);
}

/** Removes old rehearsals, and what is left of deleted tasks. */
export async function forgetHiddenTasks({ db, clock }: Core): Promise<void> {
  const where = { origin: { in: HIDDEN_ORIGINS }, active: false, updatedAt: { lt: clock.now() - KEEP_HIDDEN_MS } };
  for (const { id } of await db.read.task.findMany({ where, select: { id: true } })) {
    await purgeRowsOf(db, id);
    await db.write((tx) => tx.task.deleteMany({ where: { id } }));
  }
}
