import type { AlertClosedReason } from "../../contract/socket.ts";
import { alertEndOf, alertStartOf, callStateOf } from "../../rules/dispatch/alerts.ts";
import type { Draft } from "../../rules/engine/draft.ts";
import type { Fire, Stay } from "../../rules/engine/model.ts";

/** What the open fire asks of one worker. */
export interface Prompt {
  readonly kind: "alert" | "held" | "offer";
  readonly fire: Fire;
  readonly endsAt: number;
}

export function promptFor(pool: Draft, fire: Fire | undefined, stay: Stay): Prompt | null {
  if (!fire || stay.endedAt !== null) return null;
  const callState = callStateOf(fire, stay);
  if (callState === "offered") return { kind: "offer", fire, endsAt: 0 };
  if (callState === "held") return { kind: "held", fire, endsAt: fire.expiresAt ?? pool.now };
  const startedAt = alertStartOf(pool, fire, stay);
  return startedAt === null ? null : { kind: "alert", fire, endsAt: alertEndOf(pool, fire, startedAt) };
}

export function isSamePrompt(a: Prompt | null, b: Prompt | null): boolean {
  if (!a || !b) return a === b;
  if (a.kind !== b.kind || a.fire.call !== b.fire.call || a.endsAt !== b.endsAt) return false;
  return a.kind !== "held" || a.fire.held === b.fire.held;
}

/** Why a prompt that the worker was shown no longer stands. */
export function whyClosed(pool: Draft, shown: Prompt, stay: Stay): AlertClosedReason {
  const fire = pool.fires.find(shown.fire.id);
  if (fire?.state === "expired") return "expired";
  if (fire?.state === "cancelled" || fire?.state === "failed") return "cancelled";
  if (fire?.state === "filled") return "full";
  if (callStateOf(shown.fire, stay) === "missed") return "missed";
  return pool.task.paused ? "paused" : "closed";
}
