// How an ask ends, and what becomes of those who still have its question.
import { countMiss } from "../dispatch/misses.ts";
import type { Draft } from "../model/draft.ts";
import { stopFire } from "../model/fire-states.ts";
import type { Fire } from "../model/records.ts";
import type { Seat } from "../model/seat.ts";
import { updateParticipant } from "../people/participant.ts";
import { closeSeat } from "../seats/endings.ts";
import { expectBack } from "./at-hand.ts";
import { deadlineMsOf, paceFor, whyTooShort } from "./pace.ts";

/** After an ask has ended, an answer is still paid for this long. */
const LAST_CALL_MS = 10_000;
/** Someone who has left this many questions in a row unanswered no longer gets the benefit of the doubt. */
const DOUBTED_AFTER = 2;
/** Someone who has had a question for this long, and lets the last call go by, has walked away. */
const WALKED_AWAY_MS = 60_000;

export function hasEnded({ endedAt, finishedAt }: Fire): boolean {
  return (endedAt ?? finishedAt) !== null;
}

/** Null until the ask has ended. An answer that could not reach the server gets the whole time again. */
export function lastCallEndsAt({ moment }: Draft, { endedAt }: Fire): number | null {
  return endedAt === null ? null : Math.max(endedAt, moment.upSince) + LAST_CALL_MS;
}

/** The seat's last call went by, and left no trace in its worker's record. */
export function isLapsed(draft: Draft, seat: Seat): boolean {
  return seat.state === "timedOut" && draft.participantOf(seat).seatId !== seat.id;
}

/** An ask's time runs from when it was made, wherever it is in the queue, because its asker is waiting. */
export function applyAskDeadlines(draft: Draft): void {
  for (const fire of draft.fires.filter(({ mode, finishedAt }) => mode === "ask" && finishedAt === null)) {
    const deadline = fire.createdAt + deadlineMsOf(fire);
    if (fire.endedAt !== null) {
      if (draft.dueOrWakeBy(lastCallEndsAt(draft, fire))) for (const seat of answering(draft, fire)) lapse(draft, seat);
    } else if (fire.state === "filled" && fire.working === 0) {
      continue;
    } else if (draft.dueOrWakeBy(deadline)) {
      endAsk(draft, fire, "expired", whyUnanswered(draft, fire));
    } else if (!fire.blocked && draft.dueOrWakeBy(deadline - paceFor(draft, deadlineMsOf(fire)).leastMs + 1)) {
      draft.fires.update(fire, {
        blocked: true,
        ...(fire.state === "open" && { state: "queued", alertingSince: null }),
      });
    }
  }
}

function answering(draft: Draft, fire: Fire): Seat[] {
  return draft.seatsOf(fire).filter(({ state }) => state === "working");
}

function whyUnanswered(draft: Draft, fire: Fire): string {
  if (draft.task.paused && fire.sent < fire.places) return "The task was paused.";
  if (fire.sent >= fire.places) return "Those who took it did not answer in time.";
  const tooFew =
    "Too few workers took it while there was time to answer. Ask less often, allow longer, or recruit more.";
  return (fire.openedAt === null ? whyTooShort(draft, deadlineMsOf(fire)) : null) ?? tooFew;
}

/** Those who had only just got the question are paid for it at once. The others have a last call. */
export function endAsk(draft: Draft, { id }: Fire, state: "filled" | "expired", reason: string | null): void {
  stopFire(draft, draft.fires.get(id), state, reason);
  const fire = draft.fires.update({ id }, { endedAt: draft.now });
  const { soonMs } = paceFor(draft, deadlineMsOf(fire));
  for (const seat of answering(draft, fire)) {
    const { unanswered } = draft.participantOf(seat);
    if (draft.now - seat.takenAt > soonMs || unanswered >= DOUBTED_AFTER) continue;
    updateParticipant(draft, seat, { unanswered: unanswered + 1 });
    expectBack(draft, closeSeat(draft, seat, "released", "server", { outcome: "cutShort" }));
  }
}

/** One more question has closed without this worker's answer. Once that is a habit, it is a miss. */
export function countUnanswered(draft: Draft, seat: Seat): void {
  const { unanswered } = draft.participantOf(seat);
  updateParticipant(draft, seat, { unanswered: unanswered + 1 });
  if (unanswered >= DOUBTED_AFTER) countMiss(draft, seat);
}

/** They let the last call go by, which earns nothing. If they may still be there, it is held against them no further. */
function lapse(draft: Draft, seat: Seat): void {
  const mayBeThere = draft.now - Math.max(seat.takenAt, draft.moment.upSince) < WALKED_AWAY_MS;
  countUnanswered(draft, seat);
  if (!mayBeThere) closeSeat(draft, seat, "timedOut");
  else expectBack(draft, closeSeat(draft, seat, "timedOut", "server", { leavesNoTrace: true, outcome: "missed" }));
}
