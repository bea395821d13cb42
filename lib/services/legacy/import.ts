import { blankFire } from "../../rules/model/fire-states.ts";
import { workerKeyOf, type Fire } from "../../rules/model/records.ts";
import { newTask } from "../../rules/engine/task.ts";
import { insertRows } from "../../store/bulk.ts";
import type { Database, DatabaseKind, Queries } from "../../store/database.ts";
import { addToList, BAN, EVERY_TASK } from "../../store/pool/lists.ts";
import { lockTask } from "../../store/pool/drafts.ts";
import type { OnProgress } from "../../store/transfer/tables.ts";
import { newId } from "../../support/ids.ts";
import { readHistory, type History } from "./history.ts";
import { RowReader } from "./row-reader.ts";
import type { LegacyTables, Remark } from "./tables.ts";
import { byWorker, writeWorkers, type Target } from "./write-workers.ts";

type Counts = Record<"tasks" | "stays" | "fires" | "bans" | "tutorials", number>;

export interface ImportReport {
  added: Counts;
  alreadyThere: Counts;
  /** Stays that were still open at an earlier import, and have their end now. */
  updatedStays: number;
  /** Rows of `triggerFlag` that only repeat another. */
  repeats: number;
  skipped: Remark[];
  /** About rows that were imported in part. */
  warnings: Remark[];
}

const BATCH = 500;
const IMPORT_TIMEOUT_MS = 3_600_000;
/** Fires are listed by position, and this product's own count up from 1. */
const BEFORE_ALL_POSITIONS = -(2 ** 50);

function* batches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) yield items.slice(start, start + BATCH);
}

/** Adds what the database does not have yet, in one transaction. */
export async function importTables(
  db: Database,
  tables: LegacyTables,
  now: number,
  onProgress: OnProgress = () => undefined,
): Promise<ImportReport> {
  const reader = new RowReader(tables);
  const history = readHistory(reader);
  const workers = byWorker(history);
  const found: Counts = {
    tasks: history.tasks.size,
    stays: workers.reduce((sum, worker) => sum + worker.stays.length, 0),
    fires: history.fires.length,
    bans: new Set(history.bans.map(workerKeyOf)).size,
    tutorials: workers.reduce((sum, worker) => sum + worker.tutorials.length, 0),
  };

  const added: Counts = { tasks: 0, stays: 0, fires: 0, bans: 0, tutorials: 0 };
  let updatedStays = 0;
  const write = async (tx: Queries): Promise<void> => {
    added.tasks = await addTasks(tx, db.kind, history, now);
    const target = await lockTasks(tx, db.kind, now);
    let done = 0;
    for (const batch of batches(workers)) {
      const { stays, updated, tutorials } = await writeWorkers(target, batch);
      added.stays += stays - updated;
      updatedStays += updated;
      added.tutorials += tutorials;
      onProgress((done += batch.length), workers.length);
    }
    for (const batch of batches(firesOf(history, target))) {
      added.fires += await insertRows(tx, db.kind, "Fire", batch, { shared: { version: 0 }, skipDuplicates: true });
    }
    for (const batch of batches(history.bans)) {
      added.bans += await addToList(tx, db.kind, { scope: EVERY_TASK, list: BAN }, batch);
    }
    for (const id of target.changedTaskIds) {
      await tx.task.update({ where: { id }, data: { version: target.nextVersionOf(id) } });
    }
  };
  await db.write(write, { timeoutMs: IMPORT_TIMEOUT_MS });

  const alreadyThere = { ...found, stays: found.stays - updatedStays };
  for (const kind of Object.keys(found) as (keyof Counts)[]) alreadyThere[kind] -= added[kind];
  return {
    added,
    alreadyThere,
    updatedStays,
    repeats: reader.repeats,
    skipped: reader.skipped,
    warnings: reader.warnings,
  };
}

/** A task that exists already keeps its settings. */
async function addTasks(tx: Queries, kind: DatabaseKind, history: History, now: number): Promise<number> {
  let added = 0;
  for (const batch of batches([...history.tasks])) {
    const tasks = batch.map(([name, instructions]) =>
      newTask({ id: newId(), name, origin: "import" }, { instructions }, now),
    );
    added += await insertRows(tx, kind, "Task", tasks, { skipDuplicates: true });
  }
  return added;
}

/** A worker's stays are numbered across tasks, so running servers must wait on every one. */
async function lockTasks(tx: Queries, kind: DatabaseKind, now: number): Promise<Target> {
  const tasks = await tx.task.findMany({ select: { id: true, name: true }, orderBy: { id: "asc" } });
  const ids = new Map(tasks.map(({ id, name }) => [name, id]));
  const versions = new Map<string, number>();
  for (const { id } of tasks) versions.set(id, (await lockTask(tx, kind, id)).version);
  return {
    tx,
    kind,
    now,
    taskIdOf: (name) => ids.get(name) ?? "",
    nextVersionOf: (id) => (versions.get(id) ?? 0) + 1,
    changedTaskIds: new Set(),
  };
}

/** A fire whose time is not known takes that of the one before it. */
function firesOf({ fires, stays }: History, { taskIdOf, now }: Target): Fire[] {
  let at = fires.find((fire) => fire.firedAt !== null)?.firedAt ?? stays[0]?.startedAt ?? now;
  return fires.map(({ id, task, url, count, sent, firedAt }, index) => {
    at = firedAt ?? at;
    return {
      ...blankFire(at),
      id,
      taskId: taskIdOf(task),
      position: BEFORE_ALL_POSITIONS + at + index,
      url,
      state: sent > 0 && sent >= count ? "filled" : "expired",
      count,
      places: count,
      sent,
      finishedAt: at,
    };
  });
}
