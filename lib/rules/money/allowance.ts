import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../model/draft.ts";
import { isContinuous, stopFire, wantsWorkers } from "../model/fire-states.ts";
import type { Fire, Task } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import { feeFactor, withFees } from "./budget.ts";
import { highestPayoffCents } from "./payoffs.ts";

// A key's daily cap spans tasks, and a command sees only one. So each of the key's fires takes an allowance out of the
// cap when it is ordered, never spends more than that, and gives the rest back when it finishes.

/** One who is replaced keeps their quick bonus, so there is room for this many more of those in each tracked place. */
const REPLACEMENTS = 2;

/** A key's daily cap, and what its other fires have left of it. */
export interface Cap {
  readonly keyId: string;
  readonly leftCents: number;
}

function centsOf({ extraCents, payoffCents, heldCents }: Seat): number {
  return extraCents + (payoffCents ?? heldCents ?? 0);
}

/** Seat pay, quick bonuses and payoffs, with fees. A payoff that is still open counts as what is set aside for it. */
export function costOf({ settings }: Pick<Task, "settings">, seats: readonly Seat[]): number {
  return withFees(
    settings,
    seats.reduce((sum, seat) => sum + centsOf(seat), 0),
  );
}

/** A seat may go to whoever costs most: one who is here, or one who enters on the terms of the day. */
function pricesOf(draft: Draft, { options, mode }: Fire): { quickCents: number; seatCents: number } {
  const tally = draft.tally();
  const quickCents = Math.max(tally.quickPrices.highest(), draft.settings.quickBonusCents);
  const payCents = options.track ? Math.max(tally.seatPrices.highest(), draft.settings.seatPayCents) : 0;
  return { quickCents, seatCents: quickCents + payCents + (mode === "ask" ? 0 : highestPayoffCents(draft, tally)) };
}

function wantedCents(draft: Draft, fire: Fire): number {
  const { quickCents, seatCents } = pricesOf(draft, fire);
  if (isContinuous(fire) && seatCents > 0) return Infinity;
  const replacements = fire.options.track ? REPLACEMENTS : 0;
  return withFees(draft.settings, fire.places * (seatCents + replacements * quickCents));
}

/** What the fire costs if all who work complete, and every open place is taken. */
function commitmentOf(draft: Draft, fire: Fire): number {
  const promised = (seat: Seat): number =>
    seat.state === "working" ? draft.participantOf(seat).terms.seatPayCents : 0;
  const seatsCents = draft.seatsOf(fire).reduce((sum, seat) => sum + centsOf(seat) + promised(seat), 0);
  return withFees(draft.settings, seatsCents + (fire.places - fire.sent) * pricesOf(draft, fire).seatCents);
}

/** A fire for "all" holds the whole rest of the cap until it has been counted. */
export function takeAllowance(draft: Draft, fire: Fire, { keyId, leftCents }: Cap): Fire {
  if (fire.mode === "ready") return fire;
  const neededCents = commitmentOf(draft, fire);
  if (neededCents > leftCents) {
    throw new Refusal(
      "over_budget",
      `This could cost ${neededCents} cents, and the key has ${leftCents} left of its daily cap. ` +
        "Ask for fewer workers, or wait: what the key spent stops counting after 24 hours.",
    );
  }
  const keyCents = fire.options.all ? leftCents : Math.min(leftCents, wantedCents(draft, fire));
  return draft.fires.update(fire, { keyId, keyCents });
}

/** How many seats an uncounted fire's allowance covers. */
export function allowedSeats(draft: Draft, fire: Fire): number {
  const seatCents = fire.keyId === null ? 0 : pricesOf(draft, fire).seatCents;
  if (seatCents === 0) return Infinity;
  const count = Math.round(fire.keyCents / (seatCents * feeFactor(draft.settings)));
  return withFees(draft.settings, count * seatCents) <= fire.keyCents ? count : count - 1;
}

/** Gives back what a fire cannot need, now that it has been counted or has finished. */
export function trimAllowance(draft: Draft, fire: Fire): void {
  if (fire.keyId === null) return;
  const isOver = fire.finishedAt !== null;
  const keyCents = isOver ? costOf(draft, draft.seatsOf(fire)) : Math.min(fire.keyCents, wantedCents(draft, fire));
  draft.fires.update(fire, { keyCents });
}

/** Stops a fire that replacements, or a rise in pay, would take past its allowance. */
export function keepToAllowance(draft: Draft, fire: Fire): void {
  if (fire.keyId === null || !wantsWorkers(fire) || commitmentOf(draft, fire) <= fire.keyCents) return;
  stopFire(draft, fire, "failed", "What was set aside from the key's daily cap does not cover another seat.");
}
