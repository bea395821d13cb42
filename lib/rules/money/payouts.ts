import type { PaymentState, PayoutMethod, PayoutView } from "../../contract/pay.ts";
import { HOUR_MS } from "../../contract/wages.ts";

/** One order to pay what a task owes. */
export interface Payout {
  readonly id: string;
  readonly taskId: string;
  /** Counts the task's payouts, from 1. */
  readonly number: number;
  readonly method: PayoutMethod;
  readonly studyId: string | null;
  /** Its approvals are still to be listed. */
  readonly approving: boolean;
  /** Approvals that have no row of their own, as in stored format 1. */
  readonly approved: number;
  readonly feeCents: number;
  readonly problem: string | null;
  /** Tries in a row that Prolific did not serve. */
  readonly failures: number;
  /** Null once nothing is left to send. */
  readonly nextRunAt: number | null;
  /** When to look at the study for its approvals next. Null once all are settled. */
  readonly checkAt: number | null;
  /** The time of the preview that was confirmed. Nobody who entered later is approved. */
  readonly upTo: number | null;
  readonly createdAt: number;
}

// queued → sending → sent → paid        Prolific's pay call is made between `sending` and `sent`, and only there.
//    ↓        ↓  ↘    ↓   ↗
//  failed ← ─ ┴ ─ ─ unclear             byHand → paid or failed
//
// queued → unclear, if Prolific shows a bonus that may have paid it already: see unrecorded.ts.

/** One worker's part of a payout, or a piece of that part. Unless it has `failed`, its amount is no longer owed. */
export interface Payment {
  readonly id: string;
  readonly payoutId: string;
  readonly taskId: string;
  readonly workerId: string;
  readonly workerKey: string;
  readonly cents: number;
  /** How much of `cents` is adjustments. Unless it fails, those can no longer be taken back. */
  readonly adjustmentCents: number;
  readonly state: PaymentState;
  readonly submissionId: string | null;
  readonly batchId: string | null;
  /** It has arrived once its submission shows this many bonuses of its amount. */
  readonly ordinal: number | null;
  /** The amount of the unrecorded bonus over which it was held. Of several held over one bonus, the first has it. */
  readonly foundCents: number | null;
  readonly problem: string | null;
  readonly sentAt: number | null;
  /** When to look for it on Prolific next. */
  readonly checkAt: number | null;
}

/** Prolific moves money within minutes. After this long, a bonus that does not show is for a person to judge. */
const UNCLEAR_AFTER_MS = { sending: 15 * 60_000, sent: HOUR_MS } as const;
const MIN_CHECK_MS = 2_000;
/** About 17 minutes of trying. Then what is unsent is owed again, so that it can be paid some other way. */
const MAX_FAILURES = 10;
const LONGEST_PAUSE_MS = 600_000;

/** `150` is "1.50". Whole numbers throughout, so that no amount meets a binary fraction. */
export function majorUnits(cents: number): string {
  return `${Math.trunc(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
}

function timesShown(bonuses: readonly number[], cents: number): number {
  return bonuses.filter((bonus) => Math.round(bonus) === cents).length;
}

/** Bonuses have no ids, so a new one is told from its equals by counting those that show and those on their way. */
export function nextOrdinal(bonuses: readonly number[], cents: number, earlierOrdinals: readonly number[]): number {
  return Math.max(timesShown(bonuses, cents), ...earlierOrdinals) + 1;
}

export function hasArrived(
  { cents, ordinal }: Pick<Payment, "cents" | "ordinal">,
  bonuses: readonly number[],
): boolean {
  return ordinal !== null && timesShown(bonuses, cents) >= ordinal;
}

/** What becomes of a payment that was looked for and not seen. The looks grow rarer with its age. */
export function afterNotSeen(payment: Payment, now: number): Pick<Payment, "state" | "checkAt" | "problem"> {
  const { state, problem } = payment;
  const sentAt = payment.sentAt ?? now;
  const checkAt = now + Math.min(HOUR_MS, Math.max(MIN_CHECK_MS, Math.round((now - sentAt) / 2)));
  if (state !== "sending" && state !== "sent") return { state, problem, checkAt };
  const unclearAt = sentAt + UNCLEAR_AFTER_MS[state];
  if (now < unclearAt) return { state, problem, checkAt: Math.min(checkAt, unclearAt) };
  const cause = state === "sent" ? "Prolific took the order." : (problem ?? "The server stopped while it was sending.");
  return { state: "unclear", problem: `${cause} The bonus has not been seen on the submission.`, checkAt };
}

/** It does not wait for those who had not reached Prolific when it began, who may take hours. */
export function payoutState(
  payout: Payout,
  payments: Record<PaymentState, number>,
  { approvalsUnderWay, givenUp }: Record<"approvalsUnderWay" | "givenUp", number>,
): PayoutView["state"] {
  if (payout.nextRunAt !== null) return "sending";
  if (payments.unclear > 0) return "unclear";
  if (payments.sending + payments.sent + approvalsUnderWay > 0) return "confirming";
  if (payments.byHand > 0) return "byHand";
  if (givenUp > 0) return "failed";
  return payments.paid === 0 && (payments.failed > 0 || payout.problem !== null) ? "failed" : "done";
}

export interface Balance {
  readonly owedCents: number;
  readonly sentCents: number;
  readonly unclearCents: number;
  readonly paidCents: number;
}

/** Splits what has been earned by how far its payments have come. */
export function balanceOf(earnedCents: number, cents: Partial<Record<PaymentState, number>>): Balance {
  const { queued = 0, sending = 0, sent = 0, byHand = 0, unclear = 0, paid = 0 } = cents;
  const sentCents = queued + sending + sent + byHand;
  return { owedCents: earnedCents - sentCents - unclear - paid, sentCents, unclearCents: unclear, paidCents: paid };
}

const FURTHEST_FIRST: PaymentState[] = ["paid", "unclear", "sent", "sending", "byHand", "queued"];

/** A payment is for a worker, not a wave. Their oldest earnings count as paid first: this is the part between two sums. */
export function paymentsBetween(
  cents: Partial<Record<PaymentState, number>>,
  fromCents: number,
  toCents: number,
): Partial<Record<PaymentState, number>> {
  let end = 0;
  return Object.fromEntries(
    FURTHEST_FIRST.map((state) => {
      const start = end;
      end += cents[state] ?? 0;
      return [state, Math.max(0, Math.min(end, toCents) - Math.max(start, fromCents))];
    }),
  );
}

/** What is owed to a worker, and how much of that is adjustments. */
export type Owed = Pick<Payment, "cents" | "adjustmentCents">;

/** `claimed` sums the payments that have not failed. */
export function owedOf(earned: Owed, claimed: Owed): Owed {
  const cents = earned.cents - claimed.cents;
  return { cents, adjustmentCents: Math.max(0, Math.min(cents, earned.adjustmentCents - claimed.adjustmentCents)) };
}

/** Over less than a minute a rate says nothing. */
export function centsPerHour(cents: number, ms: number): number | null {
  return ms < 60_000 ? null : Math.floor((cents * HOUR_MS) / ms);
}

/** Doubles from a second, unless Prolific asked for longer. */
export function backOffMs(failures: number, retryAfterMs: number, longestMs: number): number {
  return Math.ceil(Math.min(longestMs, Math.max(retryAfterMs, 1_000 * 2 ** (failures - 1))));
}

/** When a payout tries again, or null if it gives up. One that got something sent starts counting afresh. */
export function afterSetback(
  payout: Pick<Payout, "failures">,
  { progressed, retryAfterMs }: { progressed: boolean; retryAfterMs: number },
  now: number,
): Pick<Payout, "failures" | "nextRunAt"> | null {
  const failures = progressed ? 1 : payout.failures + 1;
  if (failures > MAX_FAILURES) return null;
  return { failures, nextRunAt: now + backOffMs(failures, retryAfterMs, LONGEST_PAUSE_MS) };
}
