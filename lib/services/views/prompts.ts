import type { AlertClosedReason, AlertKind } from "../../contract/socket.ts";
import { alertOf, callerOf, openingsOf } from "../../rules/dispatch/alerts.ts";
import { holdEndOf } from "../../rules/dispatch/dispatcher.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Fire, Stay } from "../../rules/model/records.ts";

/** What the open fires ask of one worker. */
export interface Prompt {
  readonly kind: "alert" | "held" | "offer";
  /** The one that they are first in line for. */
  readonly fire: Fire;
  /** The one that the page knows the prompt by. An alert keeps it when that fire fills and another wants the worker. */
  readonly fireId: string;
  readonly endsAt: number;
  readonly tracked: boolean;
}

export function promptFor(pool: Draft, stay: Stay, openings = openingsOf(pool)): Prompt | null {
  if (stay.endedAt !== null || openings.fires.length === 0) return null;
  const tracked = openings.allTracked;
  const caller = stay.callState === "offered" || stay.callState === "held" ? callerOf(pool, stay) : undefined;
  if (caller) {
    const kind = stay.callState === "held" ? "held" : "offer";
    return { kind, fire: caller, fireId: caller.id, endsAt: holdEndOf(caller, stay), tracked };
  }
  const alert = alertOf(pool, stay, openings);
  return alert && { kind: "alert", fire: alert.fire, fireId: alert.fire.id, endsAt: alert.endsAt, tracked };
}

export function alertKindOf({ fire: { mode } }: Prompt): AlertKind {
  return mode === "instant" || mode === "ask" ? "race" : mode;
}

/**
 * What a page that shows `shown` is to show from now on, and whether it must be told. An alert stays up with its one
 * countdown while any place is open, unless what it said would no longer be true.
 */
export function nextPrompt(
  shown: Prompt | null,
  wanted: Prompt | null,
  now: number,
): [next: Prompt | null, isNews: boolean] {
  if (!shown || !wanted || shown.kind !== wanted.kind) return [wanted, shown !== wanted];
  const isSameCall = shown.fire.id === wanted.fire.id && shown.fire.call === wanted.fire.call;
  if (wanted.kind !== "alert") {
    const hasMoved = wanted.kind === "held" && (shown.fire.held !== wanted.fire.held || shown.endsAt !== wanted.endsAt);
    return [wanted, !isSameCall || hasMoved];
  }
  const isOver = now >= shown.endsAt && wanted.endsAt > shown.endsAt;
  if (isOver || (shown.fire.mode === "ready") !== (wanted.fire.mode === "ready")) return [wanted, true];
  const next = { ...wanted, fireId: shown.fireId };
  if (wanted.endsAt < shown.endsAt || (shown.tracked && !wanted.tracked)) return [next, true];
  return [{ ...next, endsAt: shown.endsAt, tracked: shown.tracked }, false];
}

/** Why a prompt that the worker was shown no longer stands. */
export function whyClosed(pool: Draft, shown: Prompt, stay: Stay): AlertClosedReason {
  const fire = pool.fires.find(shown.fire.id);
  if (fire?.state === "expired") return "expired";
  if (fire?.state === "cancelled" || fire?.state === "failed") return "cancelled";
  if (fire?.state === "filled") return "full";
  if (stay.callState === "missed") return "missed";
  return pool.task.paused ? "paused" : "closed";
}

/** The fire has filled without this worker, so that their claim of it would change nothing and be answered `full`. */
export function isLost(pool: Draft, { fireId }: Prompt, stay: Stay): boolean {
  const isIdle = stay.callState === null && stay.checkEndsAt === null && !stay.quiet;
  return isIdle && pool.fires.find(fireId)?.state === "filled";
}
