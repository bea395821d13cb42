import type { Prisma } from "../../store/generated/sqlite/client.ts";
// What seats have won in the task itself, from the requester's decision to the ledger.
import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { SeatView } from "../../contract/seats.ts";
import type { OpenPayoffs, PayoffsReply, PayoffsRequest } from "../../contract/payoffs.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import type { Seat } from "../../rules/model/seat.ts";
import { isOverBudget } from "../../rules/money/budget.ts";
import { acceptableCents, bookPayoff } from "../../rules/money/payoffs.ts";
import type { Queries } from "../../store/database.ts";
import { loadParticipantsById } from "../../store/pool/history.ts";
import { toSeat } from "../../store/pool/rows.ts";
import { isoTime } from "../../support/clock.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask, taskIdOf } from "../pool/tasks.ts";
import { seatView, type Paging } from "../views/requester.ts";

/** The seats that have ended, or were never tracked, and whose payoff awaits a decision. */
export function awaitingPayoff(taskId: string): Prisma.SeatWhereInput {
  return { taskId, heldCents: { gte: 0 }, state: { not: "working" } };
}

export async function listPayoffs(core: Core, taskName: string, { offset, limit }: Paging): Promise<OpenPayoffs> {
  const { task, now } = await lookAtTask(core, taskName);
  const { seat } = core.db.read;
  const where = awaitingPayoff(task.id);
  const rows = await seat.findMany({
    where,
    orderBy: [{ workerKey: "asc" }, { id: "asc" }],
    skip: offset,
    take: limit,
  });
  const claimed = await seat.aggregate({
    where: { ...where, claimedCents: { not: null } },
    _count: true,
    _sum: { heldCents: true },
  });
  return {
    items: rows.map((row) => seatView(toSeat(row), now)),
    total: await seat.count({ where }),
    claims: claimed._count,
    claimedCents: claimed._sum.heldCents ?? 0,
    upTo: isoTime(now),
  };
}

/** A question wins nothing, so its seat is left out. */
function seatedStays(taskId: string, workerKeys: string[]): Prisma.StayWhereInput {
  return { taskId, workerKey: { in: workerKeys }, seat: { fire: { mode: { not: "ask" } } } };
}

/** Oldest first. A worker's id stands for the last of theirs. */
export async function seatsOfWorkers(q: Queries, taskId: string, workerKeys: string[]): Promise<Seat[]> {
  const stays = await q.stay.findMany({
    where: seatedStays(taskId, workerKeys),
    select: { seat: true },
    orderBy: { number: "asc" },
  });
  return stays.flatMap(({ seat }) => (seat ? toSeat(seat) : []));
}

export async function listWorkerSeats(
  core: Core,
  taskName: string,
  { workerId, offset, limit }: Paging & { workerId: string },
): Promise<Page<SeatView>> {
  const { task, now } = await lookAtTask(core, taskName);
  const { stay } = core.db.read;
  const where = seatedStays(task.id, [workerKeyOf(workerId)]);
  const stays = await stay.findMany({
    where,
    select: { seat: true },
    orderBy: { number: "desc" },
    skip: offset,
    take: limit,
  });
  const items = stays.flatMap(({ seat }) => (seat ? seatView(toSeat(seat), now) : []));
  return { items, total: await stay.count({ where }) };
}

type Figure = readonly [seat: Seat, cents: number];

async function namedFigures(tx: Queries, taskId: string, { payoffs = [] }: PayoffsRequest): Promise<Figure[]> {
  const keys = payoffs.flatMap(({ workerId }) => (workerId === undefined ? [] : workerKeyOf(workerId)));
  const latest = new Map((await seatsOfWorkers(tx, taskId, keys)).map((seat) => [seat.workerKey, seat]));
  const where = { id: { in: payoffs.flatMap(({ seatId }) => seatId ?? []) }, fire: { mode: { not: "ask" } } };
  const byId = new Map((await tx.seat.findMany({ where })).map((row) => [row.id, toSeat(row)]));
  const figures = new Map<string, Figure>();
  for (const { workerId, seatId = "", cents } of payoffs) {
    const seat = workerId === undefined ? byId.get(seatId) : latest.get(workerKeyOf(workerId));
    if (seat?.taskId !== taskId) {
      const what = workerId === undefined ? `No seat has the id "${seatId}"` : `"${workerId}" has had no seat`;
      throw new Refusal("not_found", `${what} in this task. Check the id. Nothing was booked.`);
    }
    if ((figures.get(seat.id)?.[1] ?? cents) !== cents) {
      throw new Refusal("invalid_request", `payoffs: has two different figures for "${seat.workerId}".`);
    }
    figures.set(seat.id, [seat, cents]);
  }
  return [...figures.values()];
}

async function otherFigures(tx: Queries, taskId: string, request: PayoffsRequest, named: Figure[]): Promise<Figure[]> {
  const { acceptClaims, restWonNothing, upTo } = request;
  if (!acceptClaims && !restWonNothing) return [];
  const namedIds = new Set(named.map(([{ id }]) => id));
  const seats = (await tx.seat.findMany({ where: awaitingPayoff(taskId) })).map(toSeat);
  return seats.flatMap((seat): Figure[] => {
    if (namedIds.has(seat.id) || (upTo && (seat.endedAt ?? seat.takenAt) > Date.parse(upTo))) return [];
    const claimedCents = acceptableCents(seat);
    return (claimedCents === null ? restWonNothing : acceptClaims) ? [[seat, claimedCents ?? 0]] : [];
  });
}

/** The ids of those seats whose booked payoff a payout may have taken on. */
export async function inPayouts(tx: Queries, taskId: string, seats: readonly Seat[]): Promise<Set<string>> {
  const ids = new Set<string>();
  for (const { id, workerKey } of seats) {
    const ofWorker = { taskId, workerKey };
    const booked = await tx.ledgerEntry.aggregate({
      where: { ...ofWorker, stayId: id, kind: "payoff" },
      _min: { createdAt: true },
    });
    const payout = { createdAt: { gte: booked._min.createdAt ?? 0 } };
    if (await tx.payment.count({ where: { ...ofWorker, state: { not: "failed" }, payout } })) ids.add(id);
  }
  return ids;
}

export async function bookPayoffs(core: Core, taskName: string, request: PayoffsRequest): Promise<PayoffsReply> {
  const taskId = await taskIdOf(core, taskName);
  const { result } = await core.pools.run(taskId, {
    async prepare(tx) {
      const named = await namedFigures(tx, taskId, request);
      const figures = [...named, ...(await otherFigures(tx, taskId, request, named))];
      const lowered = named.flatMap(([seat, cents]) => (cents < (seat.payoffCents ?? 0) ? [seat] : []));
      const participants = await loadParticipantsById(tx, [...new Set(figures.map(([seat]) => seat.participantId))]);
      return { figures, participants, sentIds: await inPayouts(tx, taskId, lowered) };
    },
    decide(draft, { prepared: { figures, participants, sentIds } }) {
      draft.recall({ seats: figures.map(([seat]) => seat), participants });
      const promisedCents = (): number => draft.task.earnedCents + draft.task.heldPayoffs.cents;
      const promisedBefore = promisedCents();
      const changed = figures.filter(([{ payoffCents }, cents]) => payoffCents !== cents);
      let cents = 0;
      for (const [{ id }, figure] of changed)
        cents += bookPayoff(draft, draft.seats.get(id), figure, { isInPayout: sentIds.has(id) });
      if (promisedCents() > promisedBefore && isOverBudget(draft)) {
        throw new Refusal("over_budget", "These payoffs are more than the task's budget has left. Raise it first.");
      }
      return { booked: changed.length, cents };
    },
  });
  return result;
}
