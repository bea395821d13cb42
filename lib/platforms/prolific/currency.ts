import type { Task } from "../../rules/engine/model.ts";
import type { Study } from "./replies.ts";

/** Prolific takes amounts without a currency, so it would pay a task's dollars as pounds. */
export function currencyProblem({ settings: { currency } }: Task, { currency_code: paidIn }: Study): string | null {
  if (!paidIn || paidIn === currency) return null;
  return `The Prolific study pays in ${paidIn}, but this task counts in ${currency}.`;
}
