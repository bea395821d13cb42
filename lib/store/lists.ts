import type { Page } from "../contract/fields.ts";
import { workerKeyOf } from "../rules/engine/model.ts";
import { insertRows } from "./bulk.ts";
import type { DatabaseKind, Queries } from "./database.ts";

export const EVERY_TASK = "*";
export const BAN = "ban";
export const ALLOW = "allow";
const TAG = "tag:";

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

export function addToList(
  tx: Queries,
  kind: DatabaseKind,
  ref: ListRef,
  workerIds: readonly string[],
): Promise<number> {
  const rows = workerIds.map((workerId) => ({ ...ref, workerKey: workerKeyOf(workerId), workerId }));
  return insertRows(tx, kind, "ListEntry", rows, { skipDuplicates: true });
}

/** Removes one worker, or everyone. */
export async function removeFromList(tx: Queries, ref: ListRef, workerId: string | undefined): Promise<number> {
  const one = workerId === undefined ? {} : { workerKey: workerKeyOf(workerId) };
  return (await tx.listEntry.deleteMany({ where: { ...ref, ...one } })).count;
}

export async function keysOnList(tx: Queries, ref: ListRef): Promise<Set<string>> {
  const rows = await tx.listEntry.findMany({ where: { ...ref }, select: { workerKey: true } });
  return new Set(rows.map((row) => row.workerKey));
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
