// What the end of a seat means for its fire: a place to fill again, a broken group, or a page to give up on.
import type { SeatState } from "../../contract/seats.ts";
import { countGroup, countOutcome, maxFailuresOf, pauseRule, seatsAtWork } from "../groups/progress.ts";
import type { Draft } from "../model/draft.ts";
import {
  isContinuous,
  isEnough,
  isFallback,
  isStopped,
  isTrackedGroup,
  refillsSeats,
  stopFire,
} from "../model/fire-states.ts";
import type { Fire } from "../model/records.ts";
import { remains, type Seat } from "../model/seat.ts";
import { isOverBudget } from "../money/budget.ts";

const DEFAULT_MAX_ATTEMPTS = 3;
export const FATAL = "The task page reported a fatal error.";

export function followEnding(draft: Draft, fire: Fire, seat: Seat, failed: boolean): void {
  const isLost = failed || (seat.state === "released" && fire.mode === "together");
  if (seat.state !== "released" && (!refillsSeats(fire) || !failed)) countOutcome(draft, fire, failed);
  if (refillsSeats(fire)) {
    if (isLost || fire.keepFilledUntil !== null) vacate(draft, fire, seat, isLost);
  } else if (isLost) {
    breakIfShort(draft, draft.fires.update(fire, { sent: fire.sent - Number(failed) }));
    if (seat.state === "fatal") giveUp(draft, fire, seat, FATAL, true);
  }
}

function breakIfShort(draft: Draft, fire: Fire): void {
  if (fire.broken || isEnough(fire, draft.seatsOf(fire).filter(remains))) return;
  countGroup(draft, fire, -1);
  draft.fires.update(fire, { broken: true });
}

/** A group that replaces its dropouts is judged once a place will stay empty. */
export function breakUnfilledGroups(draft: Draft): void {
  const isUnfilled = (fire: Fire): boolean =>
    fire.vacancies.length > 0 && !fire.broken && fire.finishedAt === null && isStopped(fire) && isTrackedGroup(fire);
  for (const fire of draft.fires.filter(isUnfilled)) breakIfShort(draft, fire);
}

function vacate(draft: Draft, before: Fire, seat: Seat, isLost: boolean): void {
  const { number, attempt: attempted, state } = seat;
  const attempt = isLost ? attempted + 1 : 1;
  const fire = draft.fires.update(before, {
    sent: before.sent - 1,
    vacancies: [...before.vacancies, { number, attempt }],
  });
  if (isStopped(fire)) return;
  const reason = whyGiveUp(fire, state, attempt);
  if (reason !== null) {
    giveUp(draft, fire, seat, reason, state === "fatal" || fire.failed > seatsAtWork(draft));
    return;
  }
  const isOver = isContinuous(fire) && fire.keepFilledUntil === null;
  if (fire.state === "filled" && !isOver) draft.fires.update(fire, { state: "queued" });
  // The new seat must not cost those who wait their places.
  if (!isOver && isOverBudget(draft))
    stopFire(draft, draft.fires.get(fire.id), "failed", "The budget cannot cover another seat.");
}

function whyGiveUp({ options, failureStreak, working }: Fire, state: SeatState, nextAttempt: number): string | null {
  const { maxAttempts = DEFAULT_MAX_ATTEMPTS } = options;
  const maxFailures = maxFailuresOf(options);
  if (state === "fatal") return FATAL;
  if (nextAttempt > maxAttempts) return `One place failed on all its attempts (${maxAttempts}).`;
  // In a long task the first to end are all dropouts. That says little of the page while more than that work on.
  const isTelling = options.maxFailures !== undefined || failureStreak > working;
  return failureStreak >= maxFailures && isTelling ? `Too many seats failed in a row (${maxFailures}).` : null;
}

function giveUp(draft: Draft, fire: Fire, seat: Seat, reason: string, isPageBroken: boolean): void {
  if (fire.options.byRule && isPageBroken && !isStopped(fire)) pauseRule(draft, reason, seat);
  if (isFallback(fire) && seat.state === "fatal") pauseRule(draft, "The fallback page reported a fatal error.", seat);
  stopFire(draft, fire, "failed", reason);
}
