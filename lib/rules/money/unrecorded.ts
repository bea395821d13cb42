import type { Payment } from "./payouts.ts";

// A restored backup has forgotten the bonuses that were sent after it was taken, but Prolific still shows them.
// Bonuses have no ids there, so they are matched with payments by their amounts, one to one.

export interface ShownSubmission {
  readonly id: string;
  readonly bonuses: readonly number[];
  /** What Prolific paid for screening the worker out, which it may list among the bonuses. */
  readonly screenOutCents: number | null;
}

export interface ShownBonus {
  readonly submissionId: string;
  readonly cents: number;
}

/** A part of a queued payment that `bonus` may have paid already. */
export interface Hold extends Pick<Payment, "cents" | "adjustmentCents" | "foundCents"> {
  readonly bonus: ShownBonus;
}

export interface Split {
  readonly payment: Payment;
  readonly holds: readonly Hold[];
  /** What is still to be sent, which may be nothing. */
  readonly rest: Pick<Payment, "cents" | "adjustmentCents">;
}

/** The amount of the bonus that a payment explains. A held one explains its bonus whatever was decided. */
function explainedCents({ foundCents, ordinal, state, cents }: Payment): number | null {
  const wasSent = ordinal !== null && state !== "failed" && state !== "queued";
  return foundCents ?? (wasSent ? cents : null);
}

/** Each amount takes away one bonus of its size. */
function without(bonuses: readonly ShownBonus[], amounts: readonly (number | null)[]): ShownBonus[] {
  const left = [...bonuses];
  for (const cents of amounts) {
    const index = left.findIndex((bonus) => bonus.cents === cents);
    if (index !== -1) left.splice(index, 1);
  }
  return left;
}

/** The bonuses on one worker's submissions that nothing explains. A payment by hand may be on any of them. */
export function unrecordedBonuses(
  submissions: readonly ShownSubmission[],
  payments: readonly Payment[],
  byHandCents: readonly number[],
): ShownBonus[] {
  const left = submissions.flatMap(({ id, bonuses, screenOutCents }) => {
    const shown = bonuses.map((cents) => ({ submissionId: id, cents: Math.round(cents) }));
    const explained = payments.filter(({ submissionId }) => submissionId === id).map(explainedCents);
    return without(shown, [screenOutCents, ...explained]);
  });
  return without(left, byHandCents).filter(({ cents }) => cents > 0);
}

/**
 * Takes the amount of each bonus off one worker's queued payments, as far as they reach. A bonus goes first to a
 * payment of just its amount. Only the payments that change are returned.
 */
export function splitOff(queued: readonly Payment[], bonuses: readonly ShownBonus[]): Split[] {
  const splits = queued.map((payment) => ({
    payment,
    holds: [] as Hold[],
    rest: { cents: payment.cents, adjustmentCents: payment.adjustmentCents },
  }));
  const hold = (bonus: ShownBonus, from: typeof splits): void => {
    let leftCents = bonus.cents;
    for (const split of from) {
      const cents = Math.min(leftCents, split.rest.cents);
      if (cents === 0) continue;
      // Adjustments stay with what is sent, so that a hold which is owed again frees as few of them as it can.
      const restCents = split.rest.cents - cents;
      const adjustmentCents = Math.max(0, split.rest.adjustmentCents - restCents);
      split.holds.push({ bonus, cents, adjustmentCents, foundCents: leftCents === bonus.cents ? bonus.cents : null });
      split.rest = { cents: restCents, adjustmentCents: split.rest.adjustmentCents - adjustmentCents };
      leftCents -= cents;
    }
  };
  const unequal: ShownBonus[] = [];
  for (const bonus of bonuses) {
    const equal = splits.find(({ rest }) => rest.cents === bonus.cents);
    if (equal) hold(bonus, [equal]);
    else unequal.push(bonus);
  }
  for (const bonus of unequal) hold(bonus, splits);
  return splits.filter(({ holds }) => holds.length > 0);
}
