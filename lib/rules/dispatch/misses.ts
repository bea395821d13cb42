import type { Draft } from "../model/draft.ts";
import { startsAt } from "../model/order.ts";
import { toMs, type Stay } from "../model/records.ts";
import { countedMisses, updateParticipant } from "../people/participant.ts";
import { endStay, isResponsive } from "../people/stay.ts";
import { alertOf, nextPlaceFor, setCallState } from "./alerts.ts";

function countMiss(draft: Draft, stay: Stay): void {
  const misses = [...countedMisses(draft, draft.participantOf(stay)), draft.now];
  const { maxMisses } = updateParticipant(draft, stay, { misses }).terms;
  if (maxMisses > 0 && misses.length >= maxMisses) endStay(draft, stay, "missed");
}

/** Online and being paid, whether in the pool or still at the consent page. */
function isExpectedAtScreen(stay: Stay): boolean {
  return isResponsive(stay) && stay.phase !== "break";
}

/**
 * An alert that runs out while seats are open is a miss, unless the worker had less time than the others (they came
 * just before the fire expired) or the server was away for part of it.
 */
export function applyAlertDeadline(draft: Draft, stay: Stay): void {
  const alert = stay.quiet ? null : alertOf(draft, stay);
  if (!alert || !draft.dueOrWakeBy(alert.endsAt)) return;
  const { fire, startedAt, endsAt } = alert;
  setCallState(draft, stay, "missed", fire, { lapsedTurn: draft.task.sequence });
  const fullMs = toMs(Math.min(draft.settings.alertSeconds, fire.options.expiresInSeconds));
  if (endsAt - startedAt >= fullMs && startedAt >= draft.moment.upSince) countMiss(draft, stay);
}

/** "Still there?" is asked of idle workers only. Unanswered, it is a miss, and is asked again at once. */
export function applyPresenceCheck(draft: Draft, stay: Stay): void {
  const { checkEverySeconds, alertSeconds } = draft.settings;
  // One who is being asked keeps the question through a stall.
  if (stay.quiet) return;
  if (checkEverySeconds === null) {
    if (stay.checkEndsAt !== null) draft.stays.update(stay, { checkEndsAt: null });
    return;
  }
  // The countdown to a start time says that they may do something else.
  const freeUntil = stay.phase === "waiting" ? (startsAt(draft) ?? 0) : 0;
  if (!draft.dueOrWakeBy(freeUntil) || draft.task.paused || !isExpectedAtScreen(stay) || isBusy(draft, stay)) {
    if (stay.checkEndsAt !== null) draft.stays.update(stay, { checkEndsAt: null });
  } else if (draft.dueOrWakeBy(stay.checkEndsAt ?? Math.max(stay.answeredAt, freeUntil) + toMs(checkEverySeconds))) {
    draft.stays.update(stay, { checkEndsAt: draft.now + toMs(alertSeconds) });
    const askedAt = stay.checkEndsAt === null ? -Infinity : stay.checkEndsAt - toMs(alertSeconds);
    if (askedAt >= Math.max(draft.moment.upSince, stay.readySince)) countMiss(draft, stay);
  }
}

function isBusy(draft: Draft, stay: Stay): boolean {
  return stay.attentiveUntil !== null || stay.callState === "held" || alertOf(draft, stay) !== null;
}

/** They let an alert run out, and could still have a place by saying that they are back. */
export function hasMissedCall(draft: Draft, stay: Stay): boolean {
  return stay.callState === "missed" && (nextPlaceFor(draft, stay)?.turn ?? Infinity) <= stay.lapsedTurn;
}

/** The worker is at the screen: that answers a check, and earns another alert for a call they missed. */
export function confirmPresence(draft: Draft, stay: Stay): void {
  if (!isExpectedAtScreen(stay)) return;
  const wasAway = stay.callState === "missed" || stay.callState === "ignored";
  draft.stays.update(stay, {
    answeredAt: draft.now,
    checkEndsAt: null,
    ...(wasAway && { callState: null, lapsedTurn: 0, readySince: draft.now }),
  });
}
