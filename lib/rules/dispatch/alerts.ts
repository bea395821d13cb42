import type { Draft } from "../engine/draft.ts";
import { whyIneligible } from "./eligibility.ts";
import { toMs, type CallState, type Fire, type Stay } from "../engine/model.ts";

// An alert is not stored. It follows from the open fire and the stay, so alerting everyone writes one row.

/** The worker's part in the fire's present call. What they did in earlier calls has no bearing. */
export function callStateOf(fire: Fire, stay: Stay): CallState | null {
  return stay.call === fire.call ? stay.callState : null;
}

export function setCallState(draft: Draft, fire: Fire, stay: Stay, callState: CallState, more?: Partial<Stay>): Stay {
  return draft.stays.update(stay, { call: fire.call, callState, callAt: draft.now, ...more });
}

/** When this worker's alert for the open fire began, or null if they have none. */
export function alertStartOf(draft: Draft, fire: Fire, stay: Stay): number | null {
  if (fire.state !== "open" || fire.alertingSince === null || whyIneligible(draft, fire, stay) !== null) return null;
  const callState = callStateOf(fire, stay);
  const since = Math.max(fire.alertingSince, stay.readySince);
  if (callState === "invited") return Math.max(since, stay.callAt);
  return callState === null && fire.options.alertCount === undefined ? since : null;
}

export function alertEndOf(draft: Draft, fire: Fire, startedAt: number): number {
  return Math.min(startedAt + toMs(draft.settings.alertSeconds), fire.expiresAt ?? Infinity);
}
