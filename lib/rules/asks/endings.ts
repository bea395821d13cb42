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

/** Null until the ask has ended. */
export function lastCallEndsAt({ endedAt }: Fire): number | null {
  return endedAt === null ? null : endedAt + LAST_CALL_MS;
}

export function hasWalkedAway({ state, takenAt, endedAt }: Seat, now: number): boolean {
  return (state === "working" || state === "timedOut") && (endedAt ?? now) - takenAt >= WALKED_AWAY_MS;
}

/** An ask's time runs from when it was made, wherever it is in the queue, because its asker is waiting. */
export function applyAskDeadlines(draft: Draft): void {
  for (const fire of draft.fires.filter(({ mode, finishedAt }) => mode === "ask" && finishedAt === null)) {
    const deadline = fire.createdAt + deadlineMsOf(fire);
    if (fire.endedAt !== null) {
      if (draft.dueOrWakeBy(lastCallEndsAt(fire))) for (const seat of answering(draft, fire)) lapse(draft, seat);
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

/** They let the last call go by. That is unpaid, and once it is a habit it is a miss. */
export function lapse(draft: Draft, seat: Seat, endedBy: Seat["endedBy"] = "server"): Seat {
  const { unanswered } = draft.participantOf(seat);
  const isGone = hasWalkedAway(seat, draft.now);
  updateParticipant(draft, seat, { unanswered: unanswered + 1 });
  if (unanswered >= DOUBTED_AFTER) countMiss(draft, seat);
  const closed = closeSeat(draft, seat, "timedOut", endedBy, { leavesNoTrace: !isGone });
  if (endedBy === "server" && !isGone) expectBack(draft, closed);
  return closed;
}
