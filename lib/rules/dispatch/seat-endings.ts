import { Refusal } from "../../contract/errors.ts";
import { DAY_SECONDS } from "../../contract/fields.ts";
import type { HeartbeatReply, SeatOutcome, SeatState } from "../../contract/fires.ts";
import { LIMITS } from "../../contract/limits.ts";
import type { Outcome } from "../../contract/participants.ts";
import { countGroup, countOutcome, maxFailuresOf, pauseRule } from "../groups/progress.ts";
import type { Draft } from "../model/draft.ts";
import { isContinuous, isStopped, stopFire } from "../model/fire-states.ts";
import type { Participant } from "../model/participant.ts";
import { toMs, type Fire, type Seat } from "../model/records.ts";
import { keepToAllowance } from "../money/allowance.ts";
import { isOverBudget } from "../money/budget.ts";
import { earn } from "../money/earnings.ts";
import { returnToPool } from "../people/admission.ts";
import { updateParticipant } from "../people/participant.ts";
import type { WorkerHistory } from "../people/refusals.ts";

// What becomes of a tracked seat, and what that means for its fire and its group.

const DEFAULT_MAX_ATTEMPTS = 3;
/** A hidden tab's timers may run only once a minute. */
const HEARTBEAT_MS = 90_000;
const REWRITE_MS = 10_000;
/** Long enough for the task's next page to load and speak up. */
const LEAVING_MS = 10_000;
/** Leaving a continuous task this soon suggests that its page is broken. */
const EARLY_LEAVE_MS = 30_000;

function refillsSeats({ options }: Fire): boolean {
  return (options.onDropout ?? "replace") === "replace";
}

/** A page that reports too much must not cost its worker the outcome. */
function keptOf(info: unknown): string {
  const json = JSON.stringify(info);
  return json.length <= LIMITS.seatInfoLength ? json : JSON.stringify({ tooLarge: json.length });
}

/** The task page's report. Repeating it changes nothing; contradicting a closed seat is refused. */
export function finishSeat(draft: Draft, seat: Seat, outcome: SeatOutcome, info: unknown): Seat {
  if (seat.state === outcome || seat.state === "released") return seat;
  if (seat.state !== "working") throw seatClosed(seat);
  const { mode, broken } = draft.fires.get(seat.fireId);
  if (mode !== "ask") draft.seats.update(seat, { info: info === undefined ? null : keptOf(info) });
  else if (outcome !== "failed")
    throw new Refusal("conflict", "This seat has a question, which only an answer completes.");
  return closeSeat(draft, seat, outcome === "failed" && broken ? "released" : outcome);
}

/** Where closed tabs are noticed, silence after a first heartbeat means that the worker has left. */
export function hearFromSeat(draft: Draft, seat: Seat, leaving: boolean): HeartbeatReply {
  const dissolved = seat.state === "released";
  if (seat.state !== "working" && !dissolved) throw seatClosed(seat);
  const fire = draft.fires.get(seat.fireId);
  const noticed = !dissolved && (isContinuous(fire) || fire.options.noticeClosedTab === true);
  const heardUntil = draft.now + (leaving ? LEAVING_MS : HEARTBEAT_MS);
  // A question's page calls every few seconds, to learn whether it is still wanted.
  const isFresh = fire.mode === "ask" && !leaving && heardUntil - (seat.heardUntil ?? 0) < REWRITE_MS;
  if (noticed && !isFresh) draft.seats.update(seat, { heardUntil });
  if (refillsSeats(fire)) return { watched: noticed };
  return { watched: !dissolved, group: { dropouts: fire.failed, remaining: fire.working + fire.completed, dissolved } };
}

/**
 * Ends the seats whose time is up or whose page has gone, and dissolves broken groups. One who had lost a partner is not
 * blamed. Of partners whose time is up together, nobody can tell who left whom, so the requester decides on each.
 */
export function applySeatDeadlines(draft: Draft): void {
  const endings = draft.seats
    .filter(({ state }) => state === "working")
    .map((seat) => [seat, endingOf(draft, seat, draft.fires.get(seat.fireId))] as const);
  for (const [seat, state] of endings) if (state) closeSeat(draft, seat, state);
}

function endingOf(draft: Draft, seat: Seat, { options, broken }: Fire): SeatState | null {
  if (broken && options.onDropout === "dissolve") return "released";
  // A page that could not reach the server gets the chance to report first.
  const notBefore = seat.takenAt < draft.moment.upSince ? draft.moment.upSince + LEAVING_MS : 0;
  const timedOut = draft.dueOrWakeBy(Math.max(seat.takenAt + toMs(options.timeLimitSeconds ?? DAY_SECONDS), notBefore));
  const left = seat.heardUntil !== null && draft.dueOrWakeBy(Math.max(seat.heardUntil, notBefore));
  if (!timedOut && !left) return null;
  return broken ? "released" : timedOut ? "timedOut" : "left";
}

function seatClosed(seat: Seat): Refusal {
  const what = seat.state === "timedOut" ? "passed its time limit" : `already ended as "${seat.state}"`;
  return new Refusal("seat_closed", `This seat has ${what}, so its token no longer works.`);
}

/** Ends a working seat. Its place is put up for someone else, unless the fire is done or the group does not refill. */
export function closeSeat(draft: Draft, seat: Seat, state: SeatState): Seat {
  const before = draft.fires.get(seat.fireId);
  const hasServed = state === "left" && isContinuous(before) && draft.now - seat.takenAt >= EARLY_LEAVE_MS;
  const failed = state !== "completed" && state !== "released" && !hasServed;
  const extraCents = seat.extraCents + recordOutcome(draft, seat, state);
  const fire = draft.fires.update(before, {
    working: before.working - 1,
    completed: before.completed + Number(state === "completed"),
    failed: before.failed + Number(failed),
    failureStreak: failed ? before.failureStreak + 1 : 0,
  });
  if (refillsSeats(fire)) {
    if (failed || fire.keepFilledUntil !== null) vacate(draft, fire, seat, state, failed);
  } else {
    if (state !== "released") countOutcome(draft, fire, failed);
    if (failed) breakGroup(draft, fire, state);
  }
  const closed = draft.seats.update(seat, { state, extraCents, endedAt: draft.now });
  keepToAllowance(draft, draft.fires.get(fire.id));
  return closed;
}

/** A worker who met a broken page has done their part, though not the paid work. A skip is no worse than leaving. */
const OUTCOMES: Partial<Record<SeatState, Outcome>> = {
  completed: "finished",
  released: "lostPartner",
  fatal: "brokenPage",
  failed: "taskFailed",
  timedOut: "taskTimedOut",
  left: "taskLeft",
  skipped: "left",
};

/** Returns the seat's pay. */
function recordOutcome(draft: Draft, seat: Seat, state: SeatState): number {
  const before = draft.participantOf(seat);
  const isAsk = draft.fires.get(seat.fireId).mode === "ask";
  const isPaid = state === "completed" || state === "released";
  const payCents = isPaid ? earn(draft, before, seat.id, "seat", before.terms.seatPayCents) : 0;
  const isLatest = before.seatId === seat.id || (isAsk && state !== "skipped");
  const ended: Partial<Participant> = {
    working: before.working - 1,
    ...(isLatest && { seatId: seat.id, seatState: state }),
    extraCents: before.extraCents + payCents,
    ...(state === "skipped" && { seats: before.seats - 1, endReason: "left" }),
  };
  updateParticipant(draft, seat, ended, isAsk && state === "released" ? "cutShort" : OUTCOMES[state]);
  return payCents;
}

function breakGroup(draft: Draft, fire: Fire, state: SeatState): void {
  if (!fire.broken) countGroup(draft, fire, -1);
  draft.fires.update(fire, { broken: true, sent: fire.sent - 1 });
  if (state === "fatal") giveUp(draft, fire, FATAL);
}

function vacate(
  draft: Draft,
  before: Fire,
  { number, attempt: attempted }: Seat,
  state: SeatState,
  failed: boolean,
): void {
  const attempt = failed ? attempted + 1 : 1;
  const fire = draft.fires.update(before, {
    sent: before.sent - 1,
    vacancies: [...before.vacancies, { number, attempt }],
  });
  if (isStopped(fire)) return;
  const reason = whyGiveUp(fire, state, attempt);
  if (reason !== null) {
    giveUp(draft, fire, reason);
    return;
  }
  const isOver = isContinuous(fire) && fire.keepFilledUntil === null;
  if (fire.state === "filled" && !isOver) draft.fires.update(fire, { state: "queued" });
  // The new seat must not cost those who wait their places.
  if (!isOver && isOverBudget(draft))
    stopFire(draft, draft.fires.get(fire.id), "failed", "The budget cannot cover another seat.");
}

const FATAL = "The task page reported a fatal error.";

function whyGiveUp(fire: Fire, state: SeatState, nextAttempt: number): string | null {
  const { maxAttempts = DEFAULT_MAX_ATTEMPTS } = fire.options;
  const maxFailures = maxFailuresOf(fire.options);
  if (state === "fatal") return FATAL;
  if (nextAttempt > maxAttempts) return `One place failed on all its attempts (${maxAttempts}).`;
  if (fire.failureStreak >= maxFailures) return `Too many seats failed in a row (${maxFailures}).`;
  return null;
}

function giveUp(draft: Draft, fire: Fire, reason: string): void {
  if (fire.options.byRule && !isStopped(fire)) pauseRule(draft);
  stopFire(draft, fire, "failed", reason);
}

/** Takes a task page's report. With `returnToPool` its worker gets a new stay. */
export function finishAndReturn(
  draft: Draft,
  before: Seat,
  outcome: SeatOutcome,
  info: unknown,
  history: WorkerHistory,
): Seat {
  const seat = finishSeat(draft, before, outcome, info);
  return seat !== before && draft.settings.returnToPool ? returnToPool(draft, seat, history) : seat;
}
