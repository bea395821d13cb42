import { setImmediate as nextTurn } from "node:timers/promises";
import type { Page } from "../../contract/fields.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import type { Listed } from "../../rules/people/lists.ts";
import { slicesOf } from "../../support/slices.ts";
import { insertRows } from "../bulk.ts";
import type { Database, DatabaseKind, Queries } from "../database.ts";

export const EVERY_TASK = "*";
export const BAN = "ban";
export const ALLOW = "allow";
const TAG = "tag:";
const ROWS_PER_TURN = 2_000;

export type ListName = typeof BAN | typeof ALLOW | `${typeof TAG}${string}`;

export interface ListRef {
  /** A task's id, or `EVERY_TASK`. */
  scope: string;
  list: ListName;
}

export function listOfTag(tag: string): ListName {
  return `${TAG}${tag}`;
}

export function tagOfList(list: string): string {
  return list.slice(TAG.length);
}

export async function addToList(
  tx: Queries,
  kind: DatabaseKind,
  ref: ListRef,
  workerIds: readonly string[],
): Promise<number> {
  let added = 0;
  for await (const slice of slicesOf(workerIds, ROWS_PER_TURN)) {
    const rows = slice.map((workerId) => ({ workerKey: workerKeyOf(workerId), workerId }));
    added += await insertRows(tx, kind, "ListEntry", rows, { shared: { ...ref }, skipDuplicates: true });
  }
  return added;
}

/** Removes one worker, or everyone. */
export async function removeFromList(tx: Queries, ref: ListRef, workerId: string | undefined): Promise<number> {
  if (workerId !== undefined)
    return (await tx.listEntry.deleteMany({ where: { ...ref, workerKey: workerKeyOf(workerId) } })).count;
  for (let removed = 0; ;) {
    const last = await tx.listEntry.findFirst({
      where: { ...ref },
      orderBy: { workerKey: "asc" },
      skip: ROWS_PER_TURN,
    });
    removed += (await tx.listEntry.deleteMany({ where: { ...ref, workerKey: { lte: last?.workerKey } } })).count;
    if (!last) return removed;
    await nextTurn();
  }
}

/** Gives one task all the lists of another, in a commit for each slice. */
export async function copyLists(db: Database, fromScope: string, scope: string): Promise<void> {
  for (const { list } of await db.read.listEntry.groupBy({ by: "list", where: { scope: fromScope } })) {
    for (let after: string | undefined = ""; after !== undefined;) {
      const rows: { workerKey: string }[] = await db.read.listEntry.findMany({
        where: { scope: fromScope, list, workerKey: { gt: after } },
        orderBy: { workerKey: "asc" },
        take: ROWS_PER_TURN,
      });
      await db.write((tx) => insertRows(tx, db.kind, "ListEntry", rows, { shared: { scope }, skipDuplicates: true }));
      after = rows.at(-1)?.workerKey;
      await nextTurn();
    }
  }
}

/** What a list says of those who wait for a task. The rest of it may be a hundred times as long. */
export async function waitingOnList(tx: Queries, taskId: string, { scope, list }: ListRef): Promise<Listed> {
  const rows = await tx.$queryRaw<{ workerKey: string }[]>`
    SELECT s."workerKey" FROM "Stay" s
    WHERE s."taskId" = ${taskId} AND s."endedAt" IS NULL AND EXISTS (
      SELECT 1 FROM "ListEntry" l WHERE l."scope" = ${scope} AND l."list" = ${list} AND l."workerKey" = s."workerKey")`;
  const isEmpty = (await tx.listEntry.findFirst({ where: { scope, list } })) === null;
  return { keys: new Set(rows.map((row) => row.workerKey)), isEmpty };
}

export async function pageOfList(
  db: Queries,
  ref: ListRef,
  page: { offset: number; limit: number },
): Promise<Page<string>> {
  const where = { ...ref };
  const rows = await db.listEntry.findMany({
    where,
    orderBy: { workerKey: "asc" },
    skip: page.offset,
    take: page.limit,
  });
  return { items: rows.map((row) => row.workerId), total: await db.listEntry.count({ where }) };
}

export async function countTags(db: Queries, taskId: string): Promise<{ tag: string; workers: number }[]> {
  const where = { scope: taskId, list: { startsWith: TAG } };
  const groups = await db.listEntry.groupBy({ by: "list", where, _count: true, orderBy: { list: "asc" } });
  return groups.map((group) => ({ tag: tagOfList(group.list), workers: group._count }));
}
