import type { Participant } from "../../rules/model/participant.ts";
import { workerKeyOf, type Stay } from "../../rules/model/records.ts";
import { insertRows, updateRows } from "../../store/bulk.ts";
import type { DatabaseKind, Queries } from "../../store/database.ts";
import type { History, OldStay, Tutorial } from "./history.ts";
import { idOfTutorial, inOrder, participantOf, stayOf, type Placed, type TaskIds } from "./stays.ts";

/** The transaction that an import writes in. */
export interface Target {
  readonly tx: Queries;
  readonly kind: DatabaseKind;
  readonly now: number;
  readonly taskIdOf: TaskIds;
  readonly nextVersionOf: (taskId: string) => number;
  /** Tasks in which a stored row changed. Running processes cache those until the task's version moves on. */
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

/** Writes these workers' stays and finished tutorials, and returns how many of each it wrote, and how many stays replace one. */
export async function writeWorkers(
  target: Target,
  workers: readonly OldWorker[],
): Promise<{ stays: number; updated: number; tutorials: number }> {
  const { tx, kind, taskIdOf } = target;
  const storedByKey = await loadStored(tx, workers);
  const erasedIds = await findErased(tx, workers);
  const kept = workers.filter((worker) => !importedIdsOf(worker).some((id) => erasedIds.has(id)));
  const inserts: Stay[] = [];
  const changes: [before: Placed, after: Placed][] = [];
  let updated = 0;

  for (const worker of kept) {
    const before = storedByKey.get(worker.key) ?? [];
    const stored = await withoutOutdated(tx, before, worker);
    updated += before.length - stored.length;
    const storedIds = new Set(stored.map(({ id }) => id));
    const waits = worker.stays.filter(({ id }) => !storedIds.has(id)).map((stay) => stayOf(stay, taskIdOf));
    if (waits.length === 0) continue;
    const fresh = new Map(waits.map((stay) => [stay.id, stay]));
    for (const [number, placed] of inOrder(stored, waits).entries()) {
      const stay = fresh.get(placed.id);
      if (stay) inserts.push({ ...stay, number });
      else if (placed.number !== number) changes.push([placed, { ...placed, number }]);
    }
  }

  await writeChanges(target, changes);
  const tutorials = await writeParticipants(target, kept, inserts);
  await insertRows(tx, kind, "Stay", await withOwners(tx, inserts), { shared: { version: 0 } });
  return { stays: inserts.length, updated, tutorials };
}

/** A worker's record may be from an earlier import, so its id is read back. */
async function withOwners(tx: Queries, stays: readonly Stay[]): Promise<Stay[]> {
  const distinct = (field: "taskId" | "workerKey"): string[] => [...new Set(stays.map((stay) => stay[field]))];
  const records = await tx.participant.findMany({
    where: { taskId: { in: distinct("taskId") }, workerKey: { in: distinct("workerKey") } },
    select: { id: true, taskId: true, workerKey: true },
    orderBy: { wave: "desc" },
  });
  const ids = new Map(records.map(({ id, taskId, workerKey }) => [`${taskId} ${workerKey}`, id]));
  return stays.map((stay) => ({ ...stay, participantId: ids.get(`${stay.taskId} ${stay.workerKey}`) ?? "" }));
}

/** Gives each worker a record in the tasks that they waited for or learned, and returns how many tutorials were new. */
async function writeParticipants(
  target: Target,
  workers: readonly OldWorker[],
  stays: readonly Stay[],
): Promise<number> {
  const { tx, kind, taskIdOf, now } = target;
  const tutorials = workers.flatMap((worker) => worker.tutorials);
  const wanted: Participant[] = [
    ...tutorials.map((each) => participantOf(idOfTutorial(each), taskIdOf(each.task), each.workerId, now)),
    ...stays.map(({ id, taskId, workerId, createdAt }) => participantOf(id, taskId, workerId, createdAt)),
  ];
  await insertRows(tx, kind, "Participant", wanted, { shared: { version: 0 }, skipDuplicates: true });

  let added = 0;
  for (const task of new Set(tutorials.map((tutorial) => tutorial.task))) {
    const taskId = taskIdOf(task);
    const keys = tutorials.filter((tutorial) => tutorial.task === task).map(({ workerId }) => workerKeyOf(workerId));
    const theirs = { taskId, workerKey: { in: keys } };
    const knew = await tx.participant.groupBy({ by: "workerKey", where: { ...theirs, onboarded: true } });
    const { count } = await tx.participant.updateMany({
      where: { ...theirs, onboarded: false },
      data: { onboarded: true, version: target.nextVersionOf(taskId) },
    });
    if (count > 0) target.changedTaskIds.add(taskId);
    added += keys.length - knew.length;
  }
  return added;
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
    },
  });
  const byKey = new Map(workers.map(({ key }): [string, Stored[]] => [key, []]));
  for (const row of rows.sort((a, b) => a.number - b.number)) {
    byKey.get(row.workerKey)?.push({ ...row, createdAt: Number(row.createdAt) } as Stored);
  }
  return byKey;
}

function importedIdsOf({ stays, tutorials }: OldWorker): string[] {
  return [...stays.map(({ id }) => id), ...tutorials.map(idOfTutorial)];
}

/** Rows that were imported, and have lost their worker's id since. A second import must not bring the id back. */
async function findErased(tx: Queries, workers: readonly OldWorker[]): Promise<Set<string>> {
  const keys = new Set(workers.map(({ key }) => key));
  const query = { where: { id: { in: workers.flatMap(importedIdsOf) } }, select: { id: true, workerKey: true } };
  const rows = [...(await tx.stay.findMany(query)), ...(await tx.participant.findMany(query))];
  return new Set(rows.filter(({ workerKey }) => !keys.has(workerKey)).map(({ id }) => id));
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
    ([, { id, taskId, number }]) => [{ id }, { id, number, version: target.nextVersionOf(taskId) }] as const,
  );
  await updateRows(tx, kind, "Stay", parked, {});
  await updateRows(tx, kind, "Stay", final, {});
  for (const [{ taskId }] of changes) target.changedTaskIds.add(taskId);
}
