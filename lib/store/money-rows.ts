import type { Payment, Payout } from "../rules/money/payouts.ts";
import type { Recruiter } from "../rules/money/recruiting.ts";
import type * as Row from "./generated/sqlite/client.ts";

function time(at: bigint | null): number | null {
  return at === null ? null : Number(at);
}

export function toPayout(row: Row.Payout): Payout {
  const method = row.method as Payout["method"];
  return { ...row, method, nextRunAt: time(row.nextRunAt), createdAt: Number(row.createdAt) };
}

export function toPayment(row: Row.Payment): Payment {
  return { ...row, state: row.state as Payment["state"], sentAt: time(row.sentAt), checkAt: time(row.checkAt) };
}

export function toRecruiter(row: Row.Recruiter): Recruiter {
  const { state, activity } = row as Pick<Recruiter, "state" | "activity">;
  return { ...row, state, activity, nextRunAt: time(row.nextRunAt) };
}
