import { workerKeyOf, type Stay } from "../../rules/engine/model.ts";
import { insertRows, updateRows } from "../../store/bulk.ts";
import type { DatabaseKind, Queries } from "../../store/database.ts";
import type { History, OldStay, Tutorial } from "./history.ts";
import { idOfTutorial, inOrder, renumbered, stayOf, stayOfTutorial, type Placed, type TaskIds } from "./stays.ts";

/** The transaction that an import writes in. */
export interface Target {
  readonly tx: Queries;
  readonly kind: DatabaseKind;
  readonly now: number;
  readonly taskIdOf: TaskIds;
  readonly nextVersionOf: (taskId: string) => number;
  /** Tasks in which a stored stay changed. Running processes cache those until the task's version moves on. */
  readonly changedTaskIds: Set<string>;
}

export interface OldWorker {
  key: string;
  stays: OldStay[];
  /** One for each task. */
  tutorials: Tutorial[];
}

type Stored = Placed & { workerKey: string };

export function byWorker({ stays, tutorials }: History): OldWorker[] {
  const workers = new Map<string, OldWorker>();
  const workerOf = ({ workerId }: { workerId: string }): OldWorker => {
    const key = workerKeyOf(workerId);
    const worker = workers.get(key) ?? { key, stays: [], tutorials: [] };
    workers.set(key, worker);
    return worker;
  };
  for (const stay of new Map(stays.map((each) => [each.id, each])).values()) workerOf(stay).stays.push(stay);
  for (const tutorial of tutorials) {
    const worker = workerOf(tutorial);
    if (!worker.tutorials.some(({ task }) => task === tutorial.task)) worker.tutorials.push(tutorial);
  }
  return [...workers.values()];
}

/** Writes these workers' stays and finished tutorials, and returns how many of each were new. */
export async function writeWorkers(
  target: Target,
  workers: readonly OldWorker[],
): Promise<{ stays: number; tutorials: number }> {
  const { tx, kind, taskIdOf } = target;
  const storedByKey = await loadStored(tx, workers);
  const erasedIds = await findErased(tx, workers, storedByKey);
  const counts = { stays: 0, tutorials: 0 };
  const inserts: Stay[] = [];
  const changes: [before: Placed, after: Placed][] = [];

  for (const worker of workers) {
    if (stayIdsOf(worker).some((id) => erasedIds.has(id))) continue;
    const stored = await withoutOutdated(tx, storedByKey.get(worker.key) ?? [], worker);
    const before = new Map(stored.map((stay) => [stay.id, stay]));
    const waits = worker.stays.filter(({ id }) => !before.has(id)).map((stay) => stayOf(stay, taskIdOf));
    const isIn = (stays: readonly Placed[], { task }: Tutorial): boolean =>
      stays.some(({ taskId }) => taskId === taskIdOf(task));
    const finishedBefore = stored.filter((stay) => stay.onboarded);
    const tutorials = worker.tutorials.filter((tutorial) => !isIn(finishedBefore, tutorial));
    if (waits.length === 0 && tutorials.length === 0) continue;
    counts.stays += waits.length;
    counts.tutorials += tutorials.length;

    const ordered = inOrder(stored, waits);
    const holders = tutorials
      .filter((tutorial) => !isIn(ordered, tutorial))
      .map((tutorial) => stayOfTutorial(tutorial, taskIdOf, ordered[0]?.createdAt ?? target.now));
    const fresh = new Map([...holders, ...waits].map((stay) => [stay.id, stay]));
    const finishedTaskIds = worker.tutorials.map(({ task }) => taskIdOf(task));
    for (const after of renumbered([...holders, ...ordered], finishedTaskIds)) {
      const [stay, earlier] = [fresh.get(after.id), before.get(after.id)];
      if (stay) inserts.push({ ...stay, ...after });
      else if (earlier && (earlier.number !== after.number || earlier.onboarded !== after.onboarded)) {
        changes.push([earlier, after]);
      }
    }
  }

  await writeChanges(target, changes);
  await insertRows(tx, kind, "Stay", inserts, { shared: { version: 0 } });
  return counts;
}

/** Each worker's stays, oldest first. */
async function loadStored(tx: Queries, workers: readonly OldWorker[]): Promise<Map<string, Stored[]>> {
  const rows = await tx.stay.findMany({
    where: { workerKey: { in: workers.map(({ key }) => key) } },
    select: {
      id: true,
      taskId: true,
      workerKey: true,
      number: true,
      origin: true,
      phase: true,
      createdAt: true,
      onboarded: true,
    },
  });
  const byKey = new Map(workers.map(({ key }): [string, Stored[]] => [key, []]));
  for (const row of rows.sort((a, b) => a.number - b.number)) {
    byKey.get(row.workerKey)?.push({ ...row, createdAt: Number(row.createdAt) } as Stored);
  }
  return byKey;
}

function stayIdsOf({ stays, tutorials }: OldWorker): string[] {
  return [...stays.map(({ id }) => id), ...tutorials.map(idOfTutorial)];
}

/** Stays that were imported, and have lost their worker's id since. A second import must not bring the id back. */
async function findErased(
  tx: Queries,
  workers: readonly OldWorker[],
  storedByKey: ReadonlyMap<string, Stored[]>,
): Promise<Set<string>> {
  const known = new Set([...storedByKey.values()].flat().map(({ id }) => id));
  const ids = workers.flatMap(stayIdsOf).filter((id) => !known.has(id));
  return new Set((await tx.stay.findMany({ where: { id: { in: ids } }, select: { id: true } })).map(({ id }) => id));
}

/** Deletes the stays that were still open in an earlier copy of the file and have an end now, to import them anew. */
async function withoutOutdated(tx: Queries, stored: readonly Stored[], worker: OldWorker): Promise<Stored[]> {
  const firedIds = new Set(worker.stays.filter((stay) => stay.firedAt !== null).map(({ id }) => id));
  const outdated = stored.filter(({ id, phase }) => phase !== "sent" && firedIds.has(id));
  for (const { id } of outdated) await tx.stay.delete({ where: { id } });
  return stored.filter((stay) => !outdated.includes(stay));
}

async function writeChanges(target: Target, changes: readonly (readonly [Placed, Placed])[]): Promise<void> {
  const { tx, kind } = target;
  // A worker's numbers must be unique after each row, so they go by way of negative ones.
  const parked = changes.map(([, { id, number }]) => [{ id }, { id, number: -1 - number }] as const);
  const final = changes.map(
    ([, { id, taskId, number, onboarded }]) =>
      [{ id }, { id, number, onboarded, version: target.nextVersionOf(taskId) }] as const,
  );
  await updateRows(tx, kind, "Stay", parked, {});
  await updateRows(tx, kind, "Stay", final, {});
  for (const [{ taskId }] of changes) target.changedTaskIds.add(taskId);
}
