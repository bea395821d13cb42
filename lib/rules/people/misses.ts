import { alertEndOf, alertStartOf, callStateOf, setCallState } from "../dispatch/alerts.ts";
import type { Draft } from "../engine/draft.ts";
import { toMs, type Fire, type Stay } from "../engine/model.ts";
import { endStay, isAvailable } from "./stay.ts";

export function countedMisses({ task, now }: Pick<Draft, "task" | "now">, stay: Stay): readonly number[] {
  if (stay.misses.length === 0) return stay.misses;
  const since = Math.max(now - toMs(task.settings.missExpirySeconds), task.missesClearedAt);
  return stay.misses.filter((missedAt) => missedAt > since);
}

export function hasTooManyMisses(draft: Draft, stay: Stay): boolean {
  const { maxMisses } = draft.settings;
  return maxMisses > 0 && countedMisses(draft, stay).length >= maxMisses;
}

function countMiss(draft: Draft, stay: Stay): void {
  const missed = draft.stays.update(stay, { misses: [...countedMisses(draft, stay), draft.now] });
  if (hasTooManyMisses(draft, missed)) endStay(draft, missed, "missed");
}

/**
 * An alert that runs out while seats are open is a miss, unless the worker had less time than the others (they came
 * just before the fire expired) or the server was away for part of it.
 */
export function applyAlertDeadline(draft: Draft, fire: Fire, stay: Stay): void {
  const startedAt = alertStartOf(fire, stay);
  if (startedAt === null) return;
  const endsAt = alertEndOf(draft, fire, startedAt);
  if (!draft.dueOrWakeBy(endsAt)) return;
  setCallState(draft, fire, stay, "missed");
  const fullMs = toMs(Math.min(draft.settings.alertSeconds, fire.options.expiresInSeconds));
  if (endsAt - startedAt >= fullMs && startedAt >= draft.moment.upSince) countMiss(draft, stay);
}

/** "Still there?" is asked of idle workers only. Unanswered, it is a miss, and is asked again at once. */
export function applyPresenceCheck(draft: Draft, fire: Fire | undefined, stay: Stay): void {
  const { checkEverySeconds, alertSeconds } = draft.settings;
  if (checkEverySeconds === null || draft.task.paused || !isAvailable(stay) || isBusy(fire, stay)) {
    if (stay.checkEndsAt !== null) draft.stays.update(stay, { checkEndsAt: null });
  } else if (draft.dueOrWakeBy(stay.checkEndsAt ?? stay.answeredAt + toMs(checkEverySeconds))) {
    draft.stays.update(stay, { checkEndsAt: draft.now + toMs(alertSeconds) });
    if (stay.checkEndsAt !== null) countMiss(draft, stay);
  }
}

function isBusy(fire: Fire | undefined, stay: Stay): boolean {
  if (stay.attentiveUntil !== null) return true;
  return fire !== undefined && (callStateOf(fire, stay) === "held" || alertStartOf(fire, stay) !== null);
}

/** The worker is at the screen: that answers a check, and earns another alert for a call they missed. */
export function confirmPresence(draft: Draft, stay: Stay): void {
  if (!isAvailable(stay)) return;
  draft.stays.update(stay, {
    answeredAt: draft.now,
    checkEndsAt: null,
    ...(stay.callState === "missed" && { callState: null, readySince: draft.now }),
  });
}
