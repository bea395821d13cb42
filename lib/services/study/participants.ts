import { setImmediate as nextTurn } from "node:timers/promises";
import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { ParticipantView } from "../../contract/participants.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { latestRecord, type Claim, type Participant } from "../../rules/model/participant.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import { loadMoney } from "../../store/money/accounts.ts";
import { pagesOfParticipants } from "../../store/pool/history.ts";
import { toParticipant, toSeat } from "../../store/pool/rows.ts";
import type { Core } from "../pool/core.ts";
import { NEVER_CAME } from "../pool/pruning.ts";
import { lookAtTask, taskIdOf } from "../pool/tasks.ts";
import { participantView, type Part } from "../views/participant.ts";
import type { Paging } from "../views/requester.ts";

export const SCAN_PAGE = 500;
/** A search that finds more is of no use to a person. */
const MAX_MATCHES = 500;

/** Simulated workers and imported ones took no part. */
export const TOOK_PART = { origin: { notIn: ["simulated", "import"] } };

const CAME = { ...TOOK_PART, NOT: NEVER_CAME };
const REWARDED: Claim[] = ["atTask", "earned"];
const IN_ORDER = [{ workerKey: "asc" as const }, { wave: "asc" as const }];

/** Adds to each of one task's participants what other tables know of them. */
export async function loadParts({ db }: Core, taskId: string, participants: readonly Participant[]): Promise<Part[]> {
  const seatIds = participants.flatMap(({ seatId }) => seatId ?? []);
  const rows = await db.read.seat.findMany({ where: { id: { in: seatIds } } });
  const seats = new Map(rows.map((row) => [row.id, toSeat(row)]));
  await nextTurn();
  const keys = [...new Set(participants.map(({ workerKey }) => workerKey))];
  const moneyOf = await loadMoney(db.read, taskId, keys);
  return participants.map((participant) => ({
    participant,
    seat: seats.get(participant.seatId ?? ""),
    money: moneyOf(participant),
  }));
}

/** Prisma's `contains` would take `%` and `_` in the text for wildcards. */
async function keysWith({ db }: Core, taskId: string, text: string): Promise<string[]> {
  const pattern = `%${workerKeyOf(text).replace(/[%_!]/g, "!$&")}%`;
  const rows = await db.read.$queryRaw<{ workerKey: string }[]>`
    SELECT DISTINCT "workerKey" FROM "Participant" WHERE "taskId" = ${taskId} AND "workerKey" LIKE ${pattern} ESCAPE '!'
    ORDER BY "workerKey" LIMIT ${MAX_MATCHES}`;
  return rows.map(({ workerKey }) => workerKey);
}

export async function listParticipants(
  core: Core,
  taskName: string,
  { offset, limit, search, rewarded }: Paging & { search?: string; rewarded?: boolean },
): Promise<Page<ParticipantView>> {
  const taskId = (await lookAtTask(core, taskName)).task.id;
  const workerKey = search === undefined ? undefined : { in: await keysWith(core, taskId, search) };
  const claim = rewarded === undefined ? undefined : rewarded ? { in: REWARDED } : { notIn: REWARDED };
  const where = { taskId, ...CAME, workerKey, claim };
  const { participant } = core.db.read;
  const rows = await participant.findMany({ where, orderBy: IN_ORDER, skip: offset, take: limit });
  const parts = await loadParts(core, taskId, rows.map(toParticipant));
  return { items: parts.map(participantView), total: await participant.count({ where }) };
}

/** Every participant of a task, a page at a time. Sockets are served between pages, since SQLite's queries block. */
export function scanParticipants(core: Core, taskId: string): AsyncGenerator<Participant[]> {
  return pagesOfParticipants(core.db.read, { taskId, ...CAME });
}

/** Does something to a worker's record in one wave, by default their latest, and returns it as it then is. */
export async function withParticipant(
  core: Core,
  { task, workerId, wave }: { task: string; workerId: string; wave?: number },
  decide?: (draft: Draft, participant: Participant) => void,
): Promise<ParticipantView> {
  const taskId = await taskIdOf(core, task);
  const workerKey = workerKeyOf(workerId);
  const entered = wave === undefined ? "this task" : `wave ${wave} of this task`;
  const unknown = new Refusal("not_found", `No worker with the id "${workerId}" has entered ${entered}. Check the id.`);
  const { pool, result: id } = await core.pools.run(taskId, {
    needs: { workerKey },
    decide(draft) {
      const records = draft.recordsOf(workerKey).filter(({ origin }) => !TOOK_PART.origin.notIn.includes(origin));
      const participant = latestRecord(records.filter((record) => record.wave === (wave ?? record.wave)));
      if (!participant) throw unknown;
      decide?.(draft, participant);
      return participant.id;
    },
  });
  const [part] = await loadParts(core, taskId, [pool.participants.get(id)]);
  if (!part) throw unknown;
  return participantView(part);
}
