import type { Task } from "../../rules/model/records.ts";
import type { ProlificApi } from "./api.ts";
import { orRefusal, ProlificError } from "./errors.ts";
import type { Study } from "./replies.ts";

/** What a study pays in, or null if Prolific will not say. A study need not name it, but its workspace has one. */
export async function currencyOf(api: ProlificApi, study: Study): Promise<string | null> {
  const named = [study.presentment_currency_code, study.currency_code].find(Boolean);
  if (named || !study.project) return named ?? null;
  const currency = await orRefusal(api.getProjectCurrency(study.project));
  return currency instanceof ProlificError ? null : currency;
}

/** Prolific takes amounts without a currency, so it would pay a task's dollars as pounds. */
export function currencyProblem({ settings: { currency } }: Task, paidIn: string | null): string | null {
  if (paidIn === null || paidIn === currency) return null;
  return `The Prolific study pays in ${paidIn}, but this task counts in ${currency}.`;
}
