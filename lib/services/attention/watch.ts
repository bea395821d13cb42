import type { AttentionItem } from "../../contract/attention.ts";
import { ADMIN } from "../../contract/rights.ts";
import type { Queries } from "../../store/database.ts";
import { lockTask } from "../../store/pool/drafts.ts";
import { writeOutbox } from "../../store/pool/outbox.ts";
import { type Job, repeat } from "../../support/job.ts";
import type { Core } from "../pool/core.ts";
import { tasksOf } from "../pool/tasks.ts";
import { attentionOf } from "./items.ts";

const EVERY_MS = 10_000;

/** Sends `attention.needed` when a task needs its requester for a kind of thing that it did not at the last look. */
export function startAttentionWatch(core: Core): Job {
  return repeat("attention", EVERY_MS, core.log, async () => {
    const { read } = core.db;
    const webhooks = await read.webhook.findMany({ where: { goneAt: null } });
    const names = webhooks
      .filter(({ events }) => (events as string[]).includes("attention.needed"))
      .map(({ taskName }) => taskName);
    if (names.length === 0) return;
    const tasks = await read.task.findMany({
      where: { ...tasksOf(ADMIN), archivedAt: null },
      select: { id: true, name: true },
    });
    for (const { id, name } of tasks) {
      if (names.includes(null) || names.includes(name)) await announce(core, id, await attentionOf(core, name));
    }
  });
}

/** What was last announced is compared and replaced under the task's lock, so that one process sends the event. */
async function announce({ db, pools }: Core, taskId: string, items: AttentionItem[]): Promise<void> {
  const name = `attention ${taskId}`;
  const value = items.map(({ kind }) => kind).join();
  const lastOf = async (q: Queries): Promise<string> => (await q.setting.findUnique({ where: { name } }))?.value ?? "";
  if ((await lastOf(db.read)) === value) return;

  const pool = await pools.look(taskId);
  await db.write(async (tx) => {
    await lockTask(tx, db.kind, taskId);
    const known = (await lastOf(tx)).split(",");
    await tx.setting.upsert({ where: { name }, create: { name, value }, update: { value } });
    if (items.every(({ kind }) => known.includes(kind))) return;
    await writeOutbox(tx, db.kind, pool, () => [{ type: "attention.needed", data: { task: pool.task.name, items } }]);
  });
}
