import {
  MOST_NAMED,
  type MatchedPayoff,
  type PayoffFileOptions,
  type PayoffPreview,
} from "../../contract/payoff-files.ts";
import { workerKeyOf, type Task } from "../../rules/model/records.ts";
import type { Seat } from "../../rules/model/seat.ts";
import { mostPayoffCents } from "../../rules/money/payoffs.ts";
import type { Queries } from "../../store/database.ts";
import { toSeat } from "../../store/pool/rows.ts";
import { slicesOf } from "../../support/slices.ts";
import { groupIdIn, twoAmounts, type PayoffRow } from "../lists/payoff-file.ts";
import { readPayoffFile } from "../lists/read.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { awaitingPayoff, centsInPayouts, seatsOfWorkers } from "./payoffs.ts";

// What a file of payoffs would book, beside the claims and what is booked already.

const ROWS_AT_ONCE = 500;

type Row = PayoffRow & { readonly cents: number };

interface Match {
  readonly seat: Seat;
  readonly isLatestOfSeveral: boolean;
}

/** What a tool may call a seat: its id, Empirica's key, or the label of the oTree recipe from before the kit. */
function namesOf({ id, fireId, number, condition, workerId }: Seat): string[] {
  return [id, `${fireId}.${workerId}`, `${fireId}.${number}.${condition ?? ""}.${workerId}`].map(workerKeyOf);
}

/** The seats that these ids stand for, by the id's key. */
async function findSeats(q: Queries, taskId: string, ids: string[]): Promise<Map<string, Match>> {
  const found = new Map<string, Match>();
  for (const seat of await seatsOfWorkers(q, taskId, ids.map(workerKeyOf))) {
    found.set(seat.workerKey, { seat, isLatestOfSeveral: found.has(seat.workerKey) });
  }
  const fire = { mode: { not: "ask" } };
  const named = [
    ...(await q.seat.findMany({ where: { id: { in: ids.map((id) => id.toUpperCase()) }, fire } })),
    ...(await q.seat.findMany({ where: { fireId: { in: ids.flatMap((id) => groupIdIn(id) ?? []) }, fire } })),
  ];
  for (const seat of named.filter((each) => each.taskId === taskId).map(toSeat)) {
    for (const name of namesOf(seat)) found.set(name, { seat, isLatestOfSeveral: false });
  }
  return found;
}

function compare(task: Task, row: Row, { seat, isLatestOfSeveral }: Match, isInPayout: boolean): MatchedPayoff {
  const { workerId, state, claimedCents, payoffCents } = seat;
  const cents = Math.max(0, row.cents);
  const mostCents = mostPayoffCents(task, seat);
  const differsFrom = (other: number | null): boolean => other !== null && other !== cents;
  const notes: MatchedPayoff["notes"] = [];
  if (row.cents < 0) notes.push("negative");
  if (differsFrom(claimedCents)) notes.push("differsFromClaim");
  if (differsFrom(payoffCents)) notes.push("differsFromBooked");
  if (isLatestOfSeveral) notes.push("latestOfSeveral");
  let obstacle: MatchedPayoff["obstacle"] = null;
  if (state === "working") obstacle = "working";
  else if (isInPayout) obstacle = "inPayout";
  else if (cents > mostCents && cents !== payoffCents) obstacle = "aboveCap";
  return {
    line: row.line,
    workerId,
    seatId: seat.id,
    claimedCents,
    state,
    cents,
    payoffCents,
    mostCents,
    obstacle,
    notes,
  };
}

async function match(q: Queries, task: Task, rows: Row[]): Promise<{ matched: MatchedPayoff[]; unmatched: Row[] }> {
  const bySeat = new Map<string, MatchedPayoff>();
  const unmatched: Row[] = [];
  for await (const slice of slicesOf(rows, ROWS_AT_ONCE)) {
    const seats = await findSeats(
      q,
      task.id,
      slice.map(({ id }) => id),
    );
    for (const row of slice) {
      const found = seats.get(workerKeyOf(row.id));
      if (!found) {
        unmatched.push(row);
        continue;
      }
      const { seat } = found;
      const cents = Math.max(0, row.cents);
      const isLowered = cents < (seat.payoffCents ?? 0);
      const payoff = compare(task, row, found, isLowered && cents < (await centsInPayouts(q, seat)));
      // One row may name the seat, and another its worker.
      const earlier = bySeat.get(seat.id);
      if (!earlier) bySeat.set(seat.id, payoff);
      else if (earlier.cents !== payoff.cents) throw twoAmounts(seat.workerId, [earlier.line, row.line]);
    }
  }
  return { matched: [...bySeat.values()], unmatched };
}

export async function previewPayoffs(
  core: Core,
  taskName: string,
  bytes: Buffer,
  options: PayoffFileOptions,
): Promise<PayoffPreview> {
  const { task } = await lookAtTask(core, taskName);
  const { rows, ...reading } = await readPayoffFile(bytes, { ...options, currency: task.settings.currency });
  const withAmount = rows.filter((row): row is Row => row.cents !== null);
  const { matched, unmatched } = await match(core.db.read, task, withAmount);
  const inFile = new Set(matched.map(({ seatId }) => seatId));
  const awaiting = await core.db.read.seat.findMany({
    where: awaitingPayoff(task.id),
    select: { id: true, workerId: true, claimedCents: true },
    orderBy: { workerKey: "asc" },
  });
  const absent = awaiting.flatMap(({ id, ...seat }) => (inFile.has(id) ? [] : [{ ...seat, seatId: id }]));
  const bookable = matched.filter(({ obstacle }) => obstacle === null);
  return {
    ...reading,
    matched,
    totalCents: bookable.reduce((sum, { cents }) => sum + cents, 0),
    addedCents: bookable.reduce((sum, { cents, payoffCents }) => sum + cents - (payoffCents ?? 0), 0),
    withoutAmount: rows.length - withAmount.length,
    unmatched: { items: unmatched.slice(0, MOST_NAMED), total: unmatched.length },
    absent: { items: absent.slice(0, MOST_NAMED), total: absent.length },
  };
}
