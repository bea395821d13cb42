// A payoff is what a seat wins in the task itself. The page's figure is only a claim, since the worker holds the seat's
// token. The budget sets money aside from the moment that the seat is taken until the requester has decided.
import { Refusal } from "../../contract/errors.ts";
import { formatMoney } from "../../contract/words.ts";
import type { Draft } from "../model/draft.ts";
import { hasTaskPage } from "../model/fire-states.ts";
import type { Participant } from "../model/participant.ts";
import type { Fire, Task } from "../model/records.ts";
import { isDropout, type Seat } from "../model/seat.ts";
import type { Tally } from "../model/tally.ts";
import { book } from "./earnings.ts";

type Claim = Pick<Seat, "claimedCents" | "maxPayoffCents">;

/** The most that a seat taken now can win. A cap that was raised while they waited counts too. */
export function payoffCapOf({ settings }: Draft, fire: Fire, { terms, origin }: Participant): number {
  if (!hasTaskPage(fire) || origin === "simulated") return 0;
  return Math.max(terms.maxPayoffCents ?? 0, settings.maxPayoffCents ?? 0);
}

/** The most that the payoff of a seat which is still open could come to. */
export function highestPayoffCents({ settings }: Draft, tally: Tally): number {
  return Math.max(tally.payoffPrices.highest(), settings.maxPayoffCents ?? 0);
}

/** What accepting the seat's claim would pay, or null if it has none to accept. */
export function acceptableCents(task: Pick<Task, "settings">, seat: Claim): number | null {
  return seat.claimedCents === null ? null : Math.min(seat.claimedCents, mostPayoffCents(task, seat));
}

function centsToHold(seat: Seat): number | null {
  const { maxPayoffCents, claimedCents, payoffCents } = seat;
  if (maxPayoffCents === 0 || payoffCents !== null) return null;
  if (claimedCents !== null) return Math.min(claimedCents, maxPayoffCents);
  return isDropout(seat) ? null : maxPayoffCents;
}

/** Brings what is set aside into line with the seat. Call it whenever its state, claim or payoff has changed. */
export function holdPayoff(draft: Draft, seat: Seat): Seat {
  const heldCents = centsToHold(seat);
  if (heldCents === seat.heldCents) return seat;
  const { count, cents } = draft.task.heldPayoffs;
  draft.updateTask({
    heldPayoffs: {
      count: count + Number(heldCents !== null) - Number(seat.heldCents !== null),
      cents: cents + (heldCents ?? 0) - (seat.heldCents ?? 0),
    },
  });
  return draft.seats.update(seat, { heldCents });
}

/** Keeps the first figure that the seat's page reports. */
export function claimPayoff(draft: Draft, seat: Seat, claimedCents: number | undefined): Seat {
  if (claimedCents === undefined || seat.claimedCents !== null) return seat;
  return holdPayoff(draft, draft.seats.update(seat, { claimedCents }));
}

/** The most that the requester may book for a seat: its own cap, or the task's if that has been raised since. */
export function mostPayoffCents({ settings }: Pick<Task, "settings">, seat: Claim): number {
  return Math.max(seat.maxPayoffCents, settings.maxPayoffCents ?? 0);
}

/**
 * Books the requester's figure for a seat, or the difference from their last. It cannot go below `sentCents`,
 * which payouts have taken on. Returns the difference.
 */
export function bookPayoff(draft: Draft, seat: Seat, cents: number, { sentCents }: { sentCents: number }): number {
  if (cents === seat.payoffCents) return 0;
  const money = (amount: number): string => formatMoney(amount, draft.settings.currency);
  const whose = `The payoff of "${seat.workerId}"`;
  const mostCents = mostPayoffCents(draft, seat);
  const change = cents - (seat.payoffCents ?? 0);
  if (cents > mostCents) {
    const cap = mostCents > 0 ? `the most that a seat can win, ${money(mostCents)}` : "this task allows";
    throw new Refusal("invalid_request", `${whose}, ${money(cents)}, is more than ${cap}. Raise maxPayoffCents first.`);
  }
  if (cents < sentCents) {
    throw new Refusal("conflict", `${whose} cannot go below ${money(sentCents)}, which is in a payout.`);
  }
  const { workerId, workerKey, wave, payoffCents } = draft.participantOf(seat);
  if (change !== 0) {
    const id = `${seat.payoffCents === null ? seat.id : draft.moment.newId()}:payoff`;
    book(draft, { id, stayId: seat.id, workerId, workerKey, wave, kind: "payoff", cents: change, reason: null });
    draft.participants.update({ id: seat.participantId }, { payoffCents: payoffCents + change });
  }
  holdPayoff(draft, draft.seats.update(seat, { payoffCents: cents }));
  return change;
}
