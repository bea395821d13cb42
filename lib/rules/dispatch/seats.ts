import { Refusal } from "../../contract/errors.ts";
import { DAY_SECONDS } from "../../contract/fields.ts";
import type { SeatOutcome, SeatState } from "../../contract/fires.ts";
import type { Draft } from "../engine/draft.ts";
import { isStopped, stopFire } from "./fire-states.ts";
import { toMs, type Fire, type Seat, type Stay } from "../engine/model.ts";
import { earn } from "../money/earnings.ts";
import { updateParticipant } from "../people/participant.ts";
import { endStay } from "../people/stay.ts";

const DEFAULT_MAX_ATTEMPTS = 3;
const DEFAULT_MAX_FAILURES = 10;
/** A hidden tab's timers may run only once a minute. */
const HEARTBEAT_MS = 90_000;
/** Long enough for the task's next page to load and speak up. */
const LEAVING_MS = 10_000;
/** Leaving a continuous task this soon suggests that its page is broken. */
const EARLY_LEAVE_MS = 30_000;

/** Sends the worker: ends the stay, and gives it a vacated place or the next new one. */
export function takeSeat(draft: Draft, { id: fireId }: Pick<Fire, "id">, stay: Stay): void {
  const fire = draft.fires.get(fireId);
  const [place = { number: fire.sent + 1, attempt: 1 }, ...vacancies] = fire.vacancies;
  const participant = draft.participantOf(stay);
  const { responseMs } = stay;
  const quick = responseMs !== null && responseMs <= participant.terms.quickBonusMs;
  const extraCents = quick ? earn(draft, participant, stay.id, "quick", participant.terms.quickBonusCents) : 0;
  const tracked = fire.options.track === true;
  const state = tracked ? "working" : "sent";

  updateParticipant(draft, stay, {
    seats: participant.seats + 1,
    working: participant.working + Number(tracked),
    seatId: stay.id,
    seatState: state,
    seatedIn: [...participant.seatedIn, fireId],
    extraCents: participant.extraCents + extraCents,
  });
  endStay(draft, stay, "sent");
  draft.seats.put({
    id: stay.id,
    taskId: fire.taskId,
    fireId,
    workerId: stay.workerId,
    workerKey: stay.workerKey,
    ...place,
    state,
    responseMs,
    extraCents,
    takenAt: draft.now,
    heardUntil: null,
    endedAt: null,
    info: null,
    nextStayId: null,
  });
  const sent = fire.sent + 1;
  draft.fires.update(fire, {
    sent,
    vacancies,
    working: fire.working + Number(tracked),
    state: sent === fire.places ? "filled" : fire.state,
  });
}

/** The task page's report. Repeating it changes nothing; contradicting a closed seat is refused. */
export function finishSeat(draft: Draft, seat: Seat, outcome: SeatOutcome, info: unknown): Seat {
  if (seat.state === outcome) return seat;
  if (seat.state !== "working") throw seatClosed(seat);
  draft.seats.update(seat, { info: info === undefined ? null : JSON.stringify(info) });
  return closeSeat(draft, seat, outcome);
}

/** Once a continuous task's page has sent a heartbeat, silence means that the worker has left. */
export function hearFromSeat(draft: Draft, seat: Seat, leaving: boolean): boolean {
  if (seat.state !== "working") throw seatClosed(seat);
  if (draft.fires.get(seat.fireId).options.keepFilledSeconds === undefined) return false;
  draft.seats.update(seat, { heardUntil: draft.now + (leaving ? LEAVING_MS : HEARTBEAT_MS) });
  return true;
}

export function applySeatDeadlines(draft: Draft, seat: Seat): void {
  const { timeLimitSeconds = DAY_SECONDS } = draft.fires.get(seat.fireId).options;
  // A page that could not reach the server gets the chance to report first.
  const notBefore = seat.takenAt < draft.moment.upSince ? draft.moment.upSince + LEAVING_MS : 0;
  if (draft.dueOrWakeBy(Math.max(seat.takenAt + toMs(timeLimitSeconds), notBefore))) {
    closeSeat(draft, seat, "timedOut");
  } else if (seat.heardUntil !== null && draft.dueOrWakeBy(Math.max(seat.heardUntil, notBefore))) {
    closeSeat(draft, seat, "left");
  }
}

function seatClosed(seat: Seat): Refusal {
  const what = seat.state === "timedOut" ? "passed its time limit" : `already ended as "${seat.state}"`;
  return new Refusal("seat_closed", `This seat has ${what}, so its token no longer works.`);
}

/** Ends a working seat, and puts its place up for someone else unless the fire is done or should stop. */
export function closeSeat(draft: Draft, seat: Seat, state: SeatState): Seat {
  const before = draft.fires.get(seat.fireId);
  const failed = state === "left" ? draft.now - seat.takenAt < EARLY_LEAVE_MS : state !== "completed";
  const vacated = failed || before.keepFilledUntil !== null;
  const attempt = failed ? seat.attempt + 1 : 1;
  const fire = draft.fires.update(before, {
    working: before.working - 1,
    completed: before.completed + Number(state === "completed"),
    failed: before.failed + Number(failed),
    failureStreak: failed ? before.failureStreak + 1 : 0,
    ...(vacated && { sent: before.sent - 1, vacancies: [...before.vacancies, { number: seat.number, attempt }] }),
  });
  if (vacated && !isStopped(fire)) {
    const reason = whyGiveUp(fire, state, attempt);
    if (reason !== null) stopFire(draft, fire, "failed", reason);
    else if (fire.state === "filled") requeue(draft, fire);
  }
  const extraCents = seat.extraCents + recordOutcome(draft, seat, state);
  return draft.seats.update(seat, { state, extraCents, endedAt: draft.now });
}

/** Returns the seat's pay. A worker who met a broken page has done their part, though not the paid work. */
function recordOutcome(draft: Draft, seat: Seat, state: SeatState): number {
  const before = draft.participantOf(seat);
  const payCents = state === "completed" ? earn(draft, before, seat.id, "seat", before.terms.seatPayCents) : 0;
  updateParticipant(draft, seat, {
    working: before.working - 1,
    seatState: before.seatId === seat.id ? state : before.seatState,
    completed: before.completed || state === "completed" || state === "fatal",
    extraCents: before.extraCents + payCents,
  });
  return payCents;
}

function requeue(draft: Draft, fire: Fire): void {
  const over = fire.options.keepFilledSeconds !== undefined && fire.keepFilledUntil === null;
  if (!over) draft.fires.update(fire, { state: "queued" });
}

function whyGiveUp(fire: Fire, state: SeatState, nextAttempt: number): string | null {
  const { maxAttempts = DEFAULT_MAX_ATTEMPTS, maxFailures = DEFAULT_MAX_FAILURES } = fire.options;
  if (state === "fatal") return "The task page reported a fatal error.";
  if (nextAttempt > maxAttempts) return `One place failed on all its attempts (${maxAttempts}).`;
  if (fire.failureStreak >= maxFailures) return `Too many seats failed in a row (${maxFailures}).`;
  return null;
}
