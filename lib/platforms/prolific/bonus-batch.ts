import type { BonusBatch } from "./replies.ts";

/** Fees and tax add about half at most. What this guards against, a slip of units, would add a hundredfold. */
const MOST_TOTAL_PER_CENT = 2;

/** Why a prepared batch must not be paid, if it is not for our amount. Only its total is sure to be in the reply. */
export function batchProblem(batch: BonusBatch, cents: number): string | null {
  const { total_amount: total, fees, vat } = batch;
  const amount = batch.amount ?? (fees != null && vat != null ? total - fees - vat : null);
  if (amount !== null) {
    if (Math.round(amount) === cents) return null;
    return `Prolific prepared ${Math.round(amount)} cents in place of ${cents}, so nothing was paid.`;
  }
  if (total >= cents && total <= cents * MOST_TOTAL_PER_CENT) return null;
  return `Prolific would charge ${total} cents with fees for bonuses of ${cents}, so nothing was paid.`;
}
