// How a tracked seat ends, and what its worker gets.
import { Refusal } from "../../contract/errors.ts";
import type { Outcome } from "../../contract/participants.ts";
import type { SeatState } from "../../contract/seats.ts";
import type { Draft } from "../model/draft.ts";
import type { Fire } from "../model/records.ts";
import { hasTaskPage, isContinuous, isTrackedGroup } from "../model/fire-states.ts";
import type { Participant } from "../model/participant.ts";
import type { Seat } from "../model/seat.ts";
import { keepToAllowance } from "../money/allowance.ts";
import { isOverBudget } from "../money/budget.ts";
import { earn } from "../money/earnings.ts";
import { holdPayoff } from "../money/payoffs.ts";
import { updateParticipant } from "../people/participant.ts";
import { followEnding } from "./vacancies.ts";

/** Leaving a continuous task this soon suggests that its page is broken. */
const EARLY_LEAVE_MS = 30_000;

/** A worker who met a broken page has done their part. */
const OUTCOMES: Partial<Record<SeatState, Outcome>> = {
  completed: "finished",
  released: "lostPartner",
  fatal: "brokenPage",
  failed: "taskFailed",
  timedOut: "taskTimedOut",
  left: "taskLeft",
};

/** A broken page releases a member's partners with pay, so the one who happens to report it first is paid too. */
export function paysForBrokenPage(fire: Fire): boolean {
  return isTrackedGroup(fire) && fire.places > 1;
}

/** How a kind of fire has a seat count in its worker's record, where its state alone would say otherwise. */
export interface Verdict {
  readonly outcome?: Outcome;
  /** It is as if they had left the pool, and never had the seat. */
  readonly leavesNoTrace?: boolean;
}

/** Ends a working seat. Its place is put up for someone else, unless the fire is done or the group does not refill. */
export function closeSeat(
  draft: Draft,
  seat: Seat,
  state: SeatState,
  endedBy: Seat["endedBy"] = "server",
  verdict: Verdict = {},
): Seat {
  const before = draft.fires.get(seat.fireId);
  const hasServed = state === "left" && isContinuous(before) && draft.now - seat.takenAt >= EARLY_LEAVE_MS;
  const failed = state !== "completed" && state !== "released" && !hasServed;
  const closed = recordEnd(draft, seat, { state, endedBy, endedAt: draft.now }, verdict);
  const fire = draft.fires.update(before, {
    working: before.working - 1,
    completed: before.completed + Number(state === "completed"),
    failed: before.failed + Number(failed),
    failureStreak: failed ? before.failureStreak + 1 : state === "released" ? before.failureStreak : 0,
  });
  followEnding(draft, fire, closed, failed);
  keepToAllowance(draft, draft.fires.get(fire.id));
  return closed;
}

/** Pays a seat that was taken for a dropout's after all. Its place is not given back, and its group stays as it is. */
export function putRight(draft: Draft, seat: Seat, state: "completed" | "released"): Seat {
  const righted = recordEnd(draft, seat, { state });
  const fire = draft.fires.get(seat.fireId);
  draft.fires.update(fire, {
    failed: Math.max(0, fire.failed - 1),
    completed: fire.completed + Number(state === "completed"),
  });
  if (!isOverBudget(draft)) return righted;
  throw new Refusal("over_budget", "The task's budget cannot cover this seat's pay. Raise the budget first.");
}

function recordEnd(draft: Draft, seat: Seat, end: Pick<Seat, "state"> & Partial<Seat>, verdict: Verdict = {}): Seat {
  const { state } = end;
  const { leavesNoTrace = false, outcome = leavesNoTrace ? "left" : OUTCOMES[state] } = verdict;
  const before = draft.participantOf(seat);
  const fire = draft.fires.get(seat.fireId);

  const isPaid = state === "completed" || state === "released" || (state === "fatal" && paysForBrokenPage(fire));
  const payCents = isPaid ? earn(draft, before, seat.id, "seat", before.terms.seatPayCents) : 0;
  const isLatest = before.seatId === seat.id || (!hasTaskPage(fire) && !leavesNoTrace);
  const ended: Partial<Participant> = {
    working: before.working - Number(seat.state === "working"),
    ...(isLatest && { seatId: seat.id, seatState: state }),
    extraCents: before.extraCents + payCents,
    ...(leavesNoTrace && { seats: before.seats - 1, endReason: "left" }),
  };
  updateParticipant(draft, seat, ended, outcome);
  return holdPayoff(draft, draft.seats.update(seat, { ...end, extraCents: seat.extraCents + payCents }));
}
