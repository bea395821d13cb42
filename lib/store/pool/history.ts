import { setImmediate as nextTurn } from "node:timers/promises";
import type { Draft } from "../../rules/model/draft.ts";
import type { Participant } from "../../rules/model/participant.ts";
import type { WorkerHistory } from "../../rules/people/refusals.ts";
import type { DatabaseKind, Queries } from "../database.ts";
import type { Prisma } from "../generated/sqlite/client.ts";
import { ALLOW, BAN, EVERY_TASK, tagOfList } from "./lists.ts";
import { toFire, toParticipant, toSeat, toStay } from "./rows.ts";

/** What a command must know beyond the live pool. A batch loads all its commands' needs together. */
export interface Needs {
  /** A stay that may have ended, with its participant, its seat and that seat's fire. */
  stayId?: string;
  /** The same, but with no query while the seat is working. */
  seatId?: string;
  fireId?: string;
  /** A worker's records in this task, and their history beyond it. */
  workerKey?: string;
}

function missing(ids: readonly (string | undefined)[], find: (id: string) => unknown): string[] {
  return [...new Set(ids)].filter((id): id is string => id !== undefined && !find(id));
}

/** Looks rows up by id alone and checks their task here, so that no query plan can scan a task's whole past. */
export async function recallRows(tx: Queries, draft: Draft, needs: readonly Needs[]): Promise<void> {
  const ofTask = (row: { taskId: string }): boolean => row.taskId === draft.task.id;
  const wantedFires = needs.map((need) => need.fireId);
  const records = await loadParticipants(tx, draft.task.id, [
    ...new Set(needs.flatMap((need) => need.workerKey ?? [])),
  ]);
  draft.recall({ participants: records });
  const seated = records.flatMap(({ working, seatId }) => (working > 0 && seatId) || []);
  const ended = needs.map(({ seatId }) =>
    seatId && draft.seats.find(seatId)?.state === "working" ? undefined : seatId,
  );
  const stayIds = missing([...needs.map((need) => need.stayId), ...ended, ...seated], (id) => draft.stays.find(id));
  if (stayIds.length > 0) {
    const where = { id: { in: stayIds } };
    const seats = (await tx.seat.findMany({ where })).filter(ofTask).map(toSeat);
    const stays = (await tx.stay.findMany({ where })).filter(ofTask).map(toStay);
    const owners = missing(
      stays.map((stay) => stay.participantId),
      (id) => draft.participants.find(id),
    );
    draft.recall({ stays, seats, participants: await loadParticipantsById(tx, owners) });
    wantedFires.push(...seats.map((seat) => seat.fireId));
  }
  const fireIds = missing(wantedFires, (id) => draft.fires.find(id));
  if (fireIds.length > 0) {
    draft.fires.recall((await tx.fire.findMany({ where: { id: { in: fireIds } } })).filter(ofTask).map(toFire));
  }
}

/** Each worker's records, in order of wave. */
export async function loadParticipants(q: Queries, taskId: string, workerKeys: string[]): Promise<Participant[]> {
  if (workerKeys.length === 0) return [];
  const rows = await q.participant.findMany({ where: { taskId, workerKey: { in: workerKeys } } });
  return rows.map(toParticipant).sort((a, b) => a.wave - b.wave);
}

export async function loadParticipantsById(q: Queries, ids: string[]): Promise<Participant[]> {
  return ids.length === 0 ? [] : (await q.participant.findMany({ where: { id: { in: ids } } })).map(toParticipant);
}

type Mutable<Record> = { -readonly [Key in keyof Record]: Record[Key] };

const NEWCOMER: WorkerHistory = {
  nextNumber: 0,
  elsewhere: null,
  banned: false,
  allowed: false,
  tags: [],
};

export type Histories = (workerKey: string) => WorkerHistory;

interface LatestStay {
  readonly workerKey: string;
  readonly number: bigint | number | null;
  /** Of their open stay. */
  readonly id: string | null;
  readonly taskId: string | null;
}

/** Two look-ups in an index for each worker, however many stays they have had. */
function latestStays(tx: Queries, kind: DatabaseKind, workerKeys: readonly string[]): Promise<LatestStay[]> {
  const keys = kind === "sqlite" ? "json_each(?) AS k" : "json_array_elements_text($1::json) AS k(value)";
  return tx.$queryRawUnsafe(
    `SELECT k.value AS "workerKey", (SELECT MAX("number") FROM "Stay" WHERE "workerKey" = k.value) AS "number", s."id", s."taskId"
     FROM ${keys} LEFT JOIN "Stay" s ON s."openKey" = k.value`,
    JSON.stringify(workerKeys),
  );
}

export async function loadHistories(
  tx: Queries,
  kind: DatabaseKind,
  draft: Draft,
  needs: readonly Needs[],
): Promise<Histories> {
  const keys = [...new Set(needs.flatMap((need) => need.workerKey ?? []))];
  if (keys.length === 0) return () => NEWCOMER;
  const taskId = draft.task.id;
  const where = { workerKey: { in: keys } };
  const histories = new Map<string, Mutable<WorkerHistory>>();
  const historyOf = (key: string): Mutable<WorkerHistory> => {
    const history = histories.get(key) ?? { ...NEWCOMER };
    histories.set(key, history);
    return history;
  };

  for (const { workerKey, number, id, taskId: waitsIn } of await latestStays(tx, kind, keys)) {
    const history = historyOf(workerKey);
    history.nextNumber = Number(number ?? -1) + 1;
    if (id !== null && waitsIn !== null && waitsIn !== taskId) history.elsewhere = { id, taskId: waitsIn };
  }
  for (const { scope, list, workerKey } of await tx.listEntry.findMany({ where })) {
    if (scope !== taskId && scope !== EVERY_TASK) continue;
    const history = historyOf(workerKey);
    if (list === BAN) history.banned = true;
    else if (list === ALLOW) history.allowed = true;
    else history.tags = [...history.tags, tagOfList(list)];
  }
  return (key) => histories.get(key) ?? NEWCOMER;
}

const PARTICIPANTS_PER_PAGE = 500;

/** In order of id and wave, with a turn of the event loop after each query. A page may be empty. */
export async function* pagesOfParticipants(
  q: Queries,
  matching: Prisma.ParticipantWhereInput,
): AsyncGenerator<Participant[]> {
  const orderBy = [{ workerKey: "asc" as const }, { wave: "asc" as const }];
  let after: Prisma.ParticipantWhereInput = {};
  for (;;) {
    const rows = await q.participant.findMany({
      where: { AND: [matching, after] },
      orderBy,
      take: PARTICIPANTS_PER_PAGE,
    });
    await nextTurn();
    yield rows.map(toParticipant);
    const last = rows[PARTICIPANTS_PER_PAGE - 1];
    if (!last) return;
    after = { workerKey: { gte: last.workerKey }, NOT: { workerKey: last.workerKey, wave: { lte: last.wave } } };
  }
}
