import { withinLimits } from "../../rules/engine/key-limits.ts";
import { Draft, type Moment } from "../../rules/model/draft.ts";
import { Pool } from "../../rules/model/pool.ts";
import { HIDDEN_ORIGINS, type Task } from "../../rules/model/records.ts";
import { settle } from "../../rules/engine/settle.ts";
import type { DatabaseKind, Queries } from "../../store/database.ts";
import { loadHistories, recallRows } from "../../store/pool/history.ts";
import { writeOutbox } from "../../store/pool/outbox.ts";
import { loadLiveRows, loadRowsSince, loadTask, lockTask, saveDraft } from "../../store/pool/drafts.ts";
import { eventsOf } from "../views/events.ts";
import { CapNeeded, Caps } from "./caps.ts";
import { type Command, type PoolUpdate, runsAlone } from "./command.ts";

export type Outcome = { result: unknown } | { error: unknown };

/** A process's copy of a pool. It is only ever a cache: each transaction first checks it against the database. */
export interface Cache {
  readonly taskId: string;
  pool: Pool | undefined;
  /** When the process last came out of a pause, which counts against no worker. */
  readonly resumedAt: number;
}

export interface Decided {
  readonly pool: Pool;
  readonly draft: Draft;
  readonly outcomes: Outcome[];
  /** The task as written, if anything changed. */
  readonly saved: Task | undefined;
}

export interface Surroundings {
  readonly kind: DatabaseKind;
  readonly moment: () => Moment;
  readonly publish: (update: PoolUpdate) => void;
}

/** The inside of one transaction: lock, catch up, load, decide, write. */
export async function decideAndWrite(
  tx: Queries,
  cache: Cache,
  commands: readonly Command<unknown, unknown>[],
  around: Surroundings,
): Promise<Decided> {
  const { version, anyWebhooks } = await lockTask(tx, around.kind, cache.taskId);
  const pool = await catchUp(tx, cache, version, around);
  const prepared = await commands[0]?.prepare?.(tx);
  const caps = new Caps();
  const { key, maxCentsPerDay = null } = commands[0]?.caller ?? {};
  if (key && maxCentsPerDay !== null) await caps.lock(tx, key.id, around.moment().now);
  const { draft, outcomes } = await caps.whileLoading(tx, around.moment().now, () => {
    const moment = around.moment();
    const upSince = Math.max(moment.upSince, cache.resumedAt);
    const fresh = new Draft(pool, { ...moment, upSince, capLeftMills: caps.leftMills });
    return decideAll(tx, around.kind, fresh, commands, prepared);
  });
  if (draft.revision === 0) return { pool, draft, outcomes, saved: undefined };

  const saved = await saveDraft(tx, around.kind, pool.task, draft);
  const hasNews = draft.fires.changed.size > 0 || saved.poolLow !== pool.task.poolLow;
  if (anyWebhooks && hasNews && !HIDDEN_ORIGINS.includes(saved.origin)) {
    await writeOutbox(tx, around.kind, draft, () => eventsOf(pool.task, draft));
  }
  return { pool, draft, outcomes, saved };
}

async function decideAll(
  tx: Queries,
  kind: DatabaseKind,
  draft: Draft,
  commands: readonly Command<unknown, unknown>[],
  prepared: unknown,
): Promise<Pick<Decided, "draft" | "outcomes">> {
  const needs = commands.flatMap((command) => command.needs ?? []);
  await recallRows(tx, draft, needs);
  const historyOf = await loadHistories(tx, kind, draft, needs);
  const caller = commands[0]?.caller;
  const running = { taskId: draft.task.id, state: { in: ["starting", "on"] } };
  const actor = caller && { caller, isRecruiting: (await tx.recruiter.count({ where: running })) > 0 };

  // Deadlines come first, so that a late command meets the pool as it would have been on time.
  if (draft.now >= draft.wakeAt) settle(draft);
  const settled = draft.revision;
  const outcomes = commands.map((command): Outcome => {
    const decide = (): unknown => command.decide(draft, { historyOf, prepared });
    if (runsAlone(command)) return { result: actor ? withinLimits(draft, actor, decide) : decide() };
    try {
      return { result: draft.attempt(decide) };
    } catch (error) {
      if (error instanceof CapNeeded) throw error;
      return { error };
    }
  });
  if (draft.revision > settled || draft.now >= draft.wakeAt) settle(draft);
  return { draft, outcomes };
}

async function catchUp(tx: Queries, cache: Cache, version: number, around: Surroundings): Promise<Pool> {
  if (cache.pool?.task.version === version) return cache.pool;

  const task = await loadTask(tx, cache.taskId);
  // A deleted task's rows are being removed, so they cannot tell what has changed.
  const known = cache.pool && cache.pool.task.version < version && task.origin !== "deleted" ? cache.pool : undefined;
  const rows = await (known ? loadRowsSince(tx, task.id, known.task.version) : loadLiveRows(tx, task.id));
  const pool = known ?? new Pool(task);
  const taskBefore = pool.task;
  pool.absorb(task, rows);
  cache.pool = pool;
  pool.wakeAt = 0;

  const view = new Draft(pool, around.moment());
  view.recall(rows);
  around.publish({ pool: view, taskBefore, stays: rows.stays, fires: rows.fires, local: false });
  return pool;
}
