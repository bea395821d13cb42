import type { Approval } from "../../rules/money/approvals.ts";
import type { Payment, Payout } from "../../rules/money/payouts.ts";
import type { Recruiter } from "../../rules/recruiting/places.ts";
import type * as Row from "../generated/sqlite/client.ts";

function time(at: bigint | null): number | null {
  return at === null ? null : Number(at);
}

export function toPayout(row: Row.Payout): Payout {
  const method = row.method as Payout["method"];
  const times = { nextRunAt: time(row.nextRunAt), checkAt: time(row.checkAt), upTo: time(row.upTo) };
  return { ...row, method, ...times, createdAt: Number(row.createdAt) };
}

export function toApproval(row: Row.Approval): Approval {
  const { state, reason } = row as Pick<Approval, "state" | "reason">;
  return { ...row, state, reason, changedAt: Number(row.changedAt) };
}

export function toPayment(row: Row.Payment): Payment {
  return { ...row, state: row.state as Payment["state"], sentAt: time(row.sentAt), checkAt: time(row.checkAt) };
}

export function toRecruiter(row: Row.Recruiter): Recruiter {
  const { state, activity, studyState } = row as Pick<Recruiter, "state" | "activity" | "studyState">;
  return { ...row, state, activity, studyState, nextRunAt: time(row.nextRunAt) };
}
