import { alertEndOf, alertStartOf, callStateOf, setCallState } from "../dispatch/alerts.ts";
import type { Draft } from "../engine/draft.ts";
import { toMs, type Fire, type Participant, type Stay } from "../engine/model.ts";
import { updateParticipant } from "./participant.ts";
import { endStay, isOnline } from "./stay.ts";

export function countedMisses({ task, now }: Pick<Draft, "task" | "now">, { misses }: Participant): readonly number[] {
  if (misses.length === 0) return misses;
  const since = Math.max(now - toMs(task.settings.missExpirySeconds), task.missesClearedAt);
  return misses.filter((missedAt) => missedAt > since);
}

function countMiss(draft: Draft, stay: Stay): void {
  const misses = [...countedMisses(draft, draft.participantOf(stay)), draft.now];
  const { maxMisses } = updateParticipant(draft, stay, { misses }).terms;
  if (maxMisses > 0 && misses.length >= maxMisses) endStay(draft, stay, "missed");
}

/** Online and being paid, whether in the pool or still at the consent page. */
function isExpectedAtScreen(stay: Stay): boolean {
  return isOnline(stay) && stay.phase !== "break";
}

/**
 * An alert that runs out while seats are open is a miss, unless the worker had less time than the others (they came
 * just before the fire expired) or the server was away for part of it.
 */
export function applyAlertDeadline(draft: Draft, fire: Fire, stay: Stay): void {
  const startedAt = alertStartOf(draft, fire, stay);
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
  if (checkEverySeconds === null || draft.task.paused || !isExpectedAtScreen(stay) || isBusy(draft, fire, stay)) {
    if (stay.checkEndsAt !== null) draft.stays.update(stay, { checkEndsAt: null });
  } else if (draft.dueOrWakeBy(stay.checkEndsAt ?? stay.answeredAt + toMs(checkEverySeconds))) {
    draft.stays.update(stay, { checkEndsAt: draft.now + toMs(alertSeconds) });
    if (stay.checkEndsAt !== null) countMiss(draft, stay);
  }
}

function isBusy(draft: Draft, fire: Fire | undefined, stay: Stay): boolean {
  if (stay.attentiveUntil !== null) return true;
  return fire !== undefined && (callStateOf(fire, stay) === "held" || alertStartOf(draft, fire, stay) !== null);
}

/** The worker is at the screen: that answers a check, and earns another alert for a call they missed. */
export function confirmPresence(draft: Draft, stay: Stay): void {
  if (!isExpectedAtScreen(stay)) return;
  draft.stays.update(stay, {
    answeredAt: draft.now,
    checkEndsAt: null,
    ...(stay.callState === "missed" && { callState: null, readySince: draft.now }),
  });
}
