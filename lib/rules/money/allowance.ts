// A key's daily cap spans tasks. Each of the key's fires holds what it could cost, takes more when it needs that and the
// cap has it, and gives back the rest when it finishes. Sums are in mills, or thousandths of a cent, so that the fees on
// many small fires add up exactly.
import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../model/draft.ts";
import { hasTaskPage, stopFire, wantsWorkers } from "../model/fire-states.ts";
import type { Fire, Task } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import { feeFactor, withFees } from "./budget.ts";
import { highestPayoffCents } from "./payoffs.ts";

export const MILLS_PER_CENT = 1_000;

function millsOf({ settings }: Draft, cents: number): number {
  return Math.round(cents * MILLS_PER_CENT * feeFactor(settings));
}

/** Seat pay, quick bonuses and payoffs. A payoff that is still open counts as what is set aside for it. */
function centsOf(seats: readonly Seat[]): number {
  return seats.reduce((sum, seat) => sum + seat.extraCents + (seat.payoffCents ?? seat.heldCents ?? 0), 0);
}

/** With fees. */
export function costOf({ settings }: Pick<Task, "settings">, seats: readonly Seat[]): number {
  return withFees(settings, centsOf(seats));
}

/** A seat may go to whoever costs most: one who is here, or one who enters on the terms of the day. */
export function pricesOf(draft: Draft, fire: Fire): { quickCents: number; seatCents: number } {
  const tally = draft.tally();
  const quickCents = Math.max(tally.quickPrices.highest(), draft.settings.quickBonusCents);
  const payCents = fire.options.track ? Math.max(tally.seatPrices.highest(), draft.settings.seatPayCents) : 0;
  return { quickCents, seatCents: quickCents + payCents + (hasTaskPage(fire) ? highestPayoffCents(draft, tally) : 0) };
}

/** What the fire costs if all who work complete, and every open place is taken. */
function commitmentOf(draft: Draft, fire: Fire): number {
  const seats = draft.seatsOf(fire);
  const working = seats.filter(({ state }) => state === "working");
  const promisedCents = working.reduce((sum, seat) => sum + draft.participantOf(seat).terms.seatPayCents, 0);
  const openCents = wantsWorkers(fire) ? (fire.places - fire.sent) * pricesOf(draft, fire).seatCents : 0;
  return millsOf(draft, centsOf(seats) + promisedCents + openCents);
}

/** What the key's cap has left, with what this draft has taken and given back. */
function leftOfCap(draft: Draft, keyId: string): number {
  const own = [...draft.fires.changed.values()].filter((fire) => fire.keyId === keyId);
  const taken = own.reduce((sum, { id, keyMills }) => sum + keyMills - (draft.fires.before(id)?.keyMills ?? 0), 0);
  return Math.max(0, (draft.moment.capLeftMills?.(keyId) ?? 0) - taken);
}

/** How many seats the cap covers of a fire that has sent nobody. */
export function allowedSeats(draft: Draft, fire: Fire): number {
  const seatMills = fire.keyId === null ? 0 : millsOf(draft, pricesOf(draft, fire).seatCents);
  if (fire.keyId === null || seatMills === 0) return Infinity;
  return Math.floor((fire.keyMills + leftOfCap(draft, fire.keyId)) / seatMills);
}

/** Takes a new fire out of a key's cap, or refuses. One for "all" is for as many as the cap covers. */
export function takeAllowance(draft: Draft, ordered: Fire, keyId: string): void {
  let fire = draft.fires.update(ordered, { keyId });
  if (fire.options.all) {
    const count = Math.min(fire.count, Math.max(1, allowedSeats(draft, fire)));
    fire = draft.fires.update(fire, { count, places: count });
  }
  const [keyMills, leftMills] = [commitmentOf(draft, fire), leftOfCap(draft, keyId)];
  if (keyMills > leftMills) {
    const [needed, left] = [Math.ceil(keyMills / MILLS_PER_CENT), Math.floor(leftMills / MILLS_PER_CENT)];
    throw new Refusal(
      "over_budget",
      `This could cost ${needed} cents, and the key has ${left} left of its daily cap. ` +
        "Ask for fewer workers, or wait: what the key spent stops counting after 24 hours.",
    );
  }
  draft.fires.update(fire, { keyMills });
}

/** Has a fire hold just what it needs, now that it has been counted or has finished. */
export function resetAllowance(draft: Draft, fire: Fire): void {
  if (fire.keyId !== null) draft.fires.update(fire, { keyMills: commitmentOf(draft, fire) });
}

/** Takes more of the cap for a replacement, or after a rise in pay. A fire for which there is no more is stopped. */
export function keepToAllowance(draft: Draft, fire: Fire): void {
  if (fire.keyId === null || !wantsWorkers(fire) || (fire.blocked && fire.afterId === null)) return;
  const keyMills = commitmentOf(draft, fire);
  if (keyMills <= fire.keyMills) return;
  if (keyMills - fire.keyMills <= leftOfCap(draft, fire.keyId)) draft.fires.update(fire, { keyMills });
  else stopFire(draft, fire, "failed", "The key's daily cap does not cover another seat.");
}

/** Adds pay that a seat has come to earn after it ended, or refuses. */
export function addToAllowance(draft: Draft, { id }: Fire, cents: number): void {
  const fire = draft.fires.get(id);
  if (fire.keyId === null) return;
  const mills = millsOf(draft, cents);
  if (mills > leftOfCap(draft, fire.keyId))
    throw new Refusal("over_budget", "The key's daily cap does not cover this seat.");
  draft.fires.update(fire, { keyMills: fire.keyMills + mills });
}
