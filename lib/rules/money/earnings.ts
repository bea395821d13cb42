import { waitPayCents } from "../../contract/wages.ts";
import type { Draft } from "../model/draft.ts";
import type { Participant } from "../model/participant.ts";
import type { LedgerEntry, LedgerKind, Stay } from "../model/records.ts";

/** The paid time of an open stay if it were to end at `at`: from its first connection, without breaks, capped. */
export function paidMsAt(stay: Stay, at: number): number {
  if (stay.startedAt === null) return 0;
  const until = Math.min(at, stay.breakSince ?? at);
  return Math.max(0, Math.min(until - stay.startedAt - stay.breakMs, stay.maxWaitMs));
}

/** The last moment that is certainly paid. A gap is paid only once the worker is back. */
export function presentUntil(stay: Stay, now: number): number {
  return stay.connectionId === null || stay.quiet ? stay.seenAt : now;
}

export function earnedSoFar(stay: Stay, now: number): { paidMs: number; payCents: number } {
  if (stay.endedAt !== null) return { paidMs: stay.paidMs, payCents: stay.payCents };
  const paidMs = paidMsAt(stay, presentUntil(stay, now));
  return { paidMs, payCents: waitPayCents(paidMs, stay.payCentsPerHour, stay.prepaidShares) };
}

/** Enters what was earned in a stay in the ledger, and returns the amount. */
export function earn(
  draft: Draft,
  { workerId, workerKey, wave }: Participant,
  stayId: string,
  kind: Extract<LedgerKind, "wait" | "seat" | "quick">,
  cents: number,
): number {
  if (cents === 0) return 0;
  book(draft, { id: `${stayId}:${kind}`, stayId, workerId, workerKey, wave, kind, cents, reason: null });
  return cents;
}

/** The only way into the ledger, so that the task's totals always match it. A rehearsal has none. */
export function book(draft: Draft, entry: Omit<LedgerEntry, "taskId" | "createdAt">): void {
  const { id: taskId, origin, baseCents, earnedCents } = draft.task;
  if (origin === "rehearsal") return;
  draft.record({ ...entry, taskId, createdAt: draft.now });
  draft.updateTask(
    entry.kind === "base" ? { baseCents: baseCents + entry.cents } : { earnedCents: earnedCents + entry.cents },
  );
}
