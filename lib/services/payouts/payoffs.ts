// What seats have won in the task itself, from the requester's decision to the ledger.
import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { SeatView } from "../../contract/seats.ts";
import type { OpenPayoffs, PayoffsReply, PayoffsRequest } from "../../contract/payoffs.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import { CUT_SHORT, type Seat } from "../../rules/model/seat.ts";
import { isOverBudget } from "../../rules/money/budget.ts";
import { acceptableCents, bookPayoff } from "../../rules/money/payoffs.ts";
import type { Queries } from "../../store/database.ts";
import type { Prisma } from "../../store/generated/sqlite/client.ts";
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
  const claims = await seat.findMany({
    where: { ...where, claimedCents: { not: null } },
    select: { claimedCents: true, maxPayoffCents: true },
  });
  return {
    items: rows.map((row) => seatView(toSeat(row), now)),
    total: await seat.count({ where }),
    claims: claims.length,
    claimedCents: claims.reduce((sum, claim) => sum + (acceptableCents(task, claim) ?? 0), 0),
    cutShort: await seat.count({ where: { ...where, claimedCents: null, state: { in: CUT_SHORT } } }),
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

/** A seat that was cut short and claims nothing is settled with the claims, so that dropouts cost no clicks. */
async function otherSeats(tx: Queries, taskId: string, request: PayoffsRequest, named: Figure[]): Promise<Seat[]> {
  const { acceptClaims, restWonNothing, upTo } = request;
  if (!acceptClaims && !restWonNothing) return [];
  const namedIds = new Set(named.map(([{ id }]) => id));
  const seats = (await tx.seat.findMany({ where: awaitingPayoff(taskId) })).map(toSeat);
  return seats.filter((seat) => {
    if (namedIds.has(seat.id) || (upTo && (seat.endedAt ?? seat.takenAt) > Date.parse(upTo))) return false;
    return seat.claimedCents === null ? restWonNothing === true || CUT_SHORT.includes(seat.state) : acceptClaims;
  });
}

/** How much of a seat's booked payoff the worker's payouts may have taken on. */
export async function centsInPayouts(tx: Queries, { id, taskId, workerKey, payoffCents }: Seat): Promise<number> {
  const ofWorker = { taskId, workerKey };
  const payments = await tx.payment.findMany({
    where: { ...ofWorker, state: { not: "failed" } },
    select: { payout: { select: { createdAt: true, upTo: true } } },
  });
  const entries = await tx.ledgerEntry.findMany({ where: { ...ofWorker, stayId: id, kind: "payoff" } });
  // A payout takes what was booked up to its preview, less what was taken back before it was confirmed.
  const taken = payments.map(({ payout: { createdAt, upTo } }) =>
    entries
      .filter((entry) => (entry.cents < 0 ? entry.createdAt < createdAt : entry.createdAt <= (upTo ?? createdAt)))
      .reduce((sum, { cents }) => sum + cents, 0),
  );
  return Math.min(payoffCents ?? 0, Math.max(0, ...taken));
}

export async function bookPayoffs(core: Core, taskName: string, request: PayoffsRequest): Promise<PayoffsReply> {
  const taskId = await taskIdOf(core, taskName);
  const { result } = await core.pools.run(taskId, {
    async prepare(tx) {
      const named = await namedFigures(tx, taskId, request);
      const others = await otherSeats(tx, taskId, request, named);
      const seats = [...named.map(([seat]) => seat), ...others];
      const participants = await loadParticipantsById(tx, [...new Set(seats.map((seat) => seat.participantId))]);
      const sent = new Map<string, number>();
      for (const [seat, cents] of named)
        if (cents < (seat.payoffCents ?? 0)) sent.set(seat.id, await centsInPayouts(tx, seat));
      return { named, others, seats, participants, sent };
    },
    decide(draft, { prepared: { named, others, seats, participants, sent } }) {
      draft.recall({ seats, participants });
      const figures = [...named, ...others.map((seat): Figure => [seat, acceptableCents(draft, seat) ?? 0])];
      const promisedCents = (): number => draft.task.earnedCents + draft.task.heldPayoffs.cents;
      const promisedBefore = promisedCents();
      const changed = figures.filter(([{ payoffCents }, cents]) => payoffCents !== cents);
      let cents = 0;
      for (const [{ id }, figure] of changed)
        cents += bookPayoff(draft, draft.seats.get(id), figure, { sentCents: sent.get(id) ?? 0 });
      if (promisedCents() > promisedBefore && isOverBudget(draft)) {
        throw new Refusal("over_budget", "These payoffs are more than the task's budget has left. Raise it first.");
      }
      return { booked: changed.length, cents };
    },
  });
  return result;
}
