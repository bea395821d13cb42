// What a task page says of its own seat: that its worker is there, or how the task ended.
import { Refusal } from "../../contract/errors.ts";
import { LIMITS } from "../../contract/limits.ts";
import type { Heartbeat, SeatOutcome } from "../../contract/seats.ts";
import type { Draft } from "../model/draft.ts";
import { hasTaskPage, isContinuous } from "../model/fire-states.ts";
import { isDropout, type Seat } from "../model/seat.ts";
import { addToAllowance } from "../money/allowance.ts";
import { claimPayoff } from "../money/payoffs.ts";
import { returnToPool } from "../people/admission.ts";
import type { WorkerHistory } from "../people/refusals.ts";
import { isBlameless } from "./blame.ts";
import { closeSeat, putRight } from "./endings.ts";
import { isNews, isStale, recordHeartbeat } from "./presence.ts";
import { gapShownBy, learnFromReport, noteEveryPage, noteGap } from "./script.ts";
import { situationOf } from "./situation.ts";

export interface SeatReport {
  readonly outcome: SeatOutcome;
  readonly info?: unknown;
  readonly payoffCents?: number | undefined;
}

/** A page that reports too much must not cost its worker the outcome. */
function keptOf(info: unknown): string {
  const json = JSON.stringify(info);
  return json.length <= LIMITS.seatInfoLength ? json : JSON.stringify({ tooLarge: json.length });
}

export function seatClosed(seat: Seat): Refusal {
  const what = seat.state === "timedOut" ? "passed its time limit" : `already ended as "${seat.state}"`;
  return new Refusal("seat_closed", `This seat has ${what}, so its token no longer works.`);
}

export function needsAnswer(): Refusal {
  return new Refusal("conflict", "This seat has a question, which only an answer completes.");
}

/** Whether a report stands on this seat as it now is. One that contradicts a closed seat does not. */
export function isTaken(seat: Seat, { outcome }: SeatReport): boolean {
  return seat.state === outcome || seat.state === "released";
}

/** Takes the task page's report, as far as the seat still can. Repeating it changes nothing. */
export function finishSeat(draft: Draft, before: Seat, report: SeatReport): Seat {
  const hasPage = hasTaskPage(draft.fires.get(before.fireId));
  if (before.state === "working") {
    if (!hasPage && report.outcome !== "failed") throw needsAnswer();
    // The claim comes first, so that the money for it is never free for a replacement.
    return endByReport(draft, hasPage ? keepReport(draft, before, report) : before, report.outcome);
  }
  const seat = hearAgain(draft, before, report);
  // What was set aside for a dropout's payoff may have gone to others by now.
  if (!hasPage || !isTaken(seat, report) || isDropout(seat)) return seat;
  const isRepeat = before.state === report.outcome;
  return keepReport(draft, seat, isRepeat ? { ...report, info: undefined } : report);
}

function keepReport(draft: Draft, seat: Seat, { info, payoffCents }: SeatReport): Seat {
  const isFirst = seat.info === null && info !== undefined;
  return claimPayoff(draft, isFirst ? draft.seats.update(seat, { info: keptOf(info) }) : seat, payoffCents);
}

function endByReport(draft: Draft, seat: Seat, outcome: SeatOutcome): Seat {
  const isExcused = outcome === "failed" && isBlameless(draft, seat, "report");
  learnFromReport(draft, seat, outcome);
  return closeSeat(draft, seat, isExcused ? "released" : outcome, "page");
}

/**
 * With `returnToPool` the worker gets a new stay too. One who was released gets it only now that their page has called,
 * so that no stay is opened for a closed tab.
 */
export function finishAndReturn(draft: Draft, before: Seat, report: SeatReport, history: WorkerHistory): Seat {
  const seat = finishSeat(draft, before, report);
  const isNews =
    seat.state !== before.state || (seat.state === "released" && draft.participantOf(seat).stayId === seat.id);
  return isNews && draft.settings.returnToPool ? returnToPool(draft, seat, history) : seat;
}

/** Whether the heartbeat would change anything. Those that would not are answered with no transaction. */
export function changesSeat(draft: Draft, seat: Seat, beat: Heartbeat): boolean {
  if (seat.state !== "working") return seat.state === "left" && seat.heardAgainAt === null && !beat.leaving;
  if (isStale(seat, beat)) return false;
  return isNews(seat, beat, draft.now) || isExcusedAfter(draft, seat, beat) !== seat.excused;
}

/** The reply to a page that shows notices makes the promise of pay for leaving, or takes it down. */
function isExcusedAfter(draft: Draft, seat: Seat, { notices, leaving }: Heartbeat): boolean {
  return notices && !leaving ? situationOf(draft, seat) !== null : seat.excused;
}

export function hearFromSeat(draft: Draft, before: Seat, beat: Heartbeat): Seat {
  if (!changesSeat(draft, before, beat)) return before;
  if (before.state !== "working") return hearAgain(draft, before, undefined, beat);
  const fire = draft.fires.get(before.fireId);
  const gap = gapShownBy(draft, before, beat);
  if (gap) noteGap(draft, fire, gap);
  else if (beat.everyPage) noteEveryPage(draft, fire);
  const seat = recordHeartbeat(draft, before, beat);
  return draft.seats.update(seat, { excused: isExcusedAfter(draft, seat, beat) });
}

/**
 * Someone who was judged gone speaks up. If a page without the script misled us, and it was we who chose to go by the
 * script, they are paid at once. Any other case is the requester's to put right.
 */
function hearAgain(draft: Draft, before: Seat, report?: SeatReport, beat?: Heartbeat): Seat {
  const fire = draft.fires.get(before.fireId);
  if (before.state !== "left" || before.heardAgainAt !== null || !hasTaskPage(fire)) return before;
  const seat = draft.seats.update(before, { heardAgainAt: draft.now });
  const gap = report?.outcome === "failed" ? undefined : gapShownBy(draft, seat, beat);
  if (!gap) return seat;
  noteGap(draft, fire, gap);
  if (fire.options.noticeClosedTab || (isContinuous(fire) && !fire.options.noticeWhenSafe)) return seat;
  try {
    return draft.attempt(() => {
      const righted = putRight(draft, seat, report?.outcome === "completed" ? "completed" : "released");
      addToAllowance(draft, fire, righted.extraCents - seat.extraCents + (righted.heldCents ?? 0));
      return righted;
    });
  } catch (error) {
    if (error instanceof Refusal) return seat;
    throw error;
  }
}
