// What a worker's page says of its question, and their way back to the pool.
import { type AnswerRequest, comparable } from "../../contract/asks.ts";
import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../model/draft.ts";
import type { Seat } from "../model/seat.ts";
import { returnToPool } from "../people/admission.ts";
import { countedMisses, updateParticipant } from "../people/participant.ts";
import type { WorkerHistory } from "../people/refusals.ts";
import { closeSeat } from "../seats/endings.ts";
import { type Reply, isAnswered } from "./answers.ts";
import { expectNoLonger } from "./at-hand.ts";
import { countUnanswered, endAsk, hasEnded, isLapsed } from "./endings.ts";
import { noteAnswer } from "./pace.ts";

/** A page that calls later than this after its seat ended has been left open, or found again in the browser's history. */
const LATE_RETURN_MS = 5 * 60_000;

/** Takes a worker's answer, or their skip. One that comes after the seat has ended changes nothing. */
function takeAnswer(draft: Draft, seat: Seat, { answer, report }: AnswerRequest): Seat {
  const fire = draft.fires.get(seat.fireId);
  const { ask } = fire.options;
  if (!ask) throw new Refusal("conflict", "This seat has no question. Report its outcome instead.");
  if (seat.state !== "working") return seat;

  const keep = (reply: Reply): Seat => draft.seats.update(seat, { info: JSON.stringify(reply) });
  if (answer === null || report) {
    // A page may skip by itself once its ask has ended, so that shows nobody to be there, and earns nothing.
    if (hasEnded(fire)) countUnanswered(draft, seat);
    const verdict = { leavesNoTrace: true, ...(hasEnded(fire) && { outcome: "missed" as const }) };
    return closeSeat(draft, report ? keep({ reported: true }) : seat, "skipped", "page", verdict);
  }

  const given = ask.choices ? ask.choices.find((choice) => comparable(choice) === comparable(answer)) : answer;
  if (given === undefined) throw new Refusal("invalid_request", "answer: is not one of the choices.");
  noteAnswer(draft, fire, seat);
  updateParticipant(draft, seat, { unanswered: 0 });
  if (hasEnded(fire)) return closeSeat(draft, seat, "released", "page", { outcome: "cutShort" });

  const simulated = draft.participantOf(seat).origin === "simulated" || undefined;
  const closed = closeSeat(draft, keep({ answer: given, order: fire.completed + 1, simulated }), "completed", "page");
  // At once, since the next answer may be in the same commit.
  if (isAnswered(ask, draft.seatsOf(fire))) endAsk(draft, fire, "filled", null);
  return closed;
}

/** They had no answer to give, so their wait goes on as if they had never had the question. */
function isUnspent(draft: Draft, seat: Seat): boolean {
  return seat.state === "skipped" || isLapsed(draft, seat);
}

function waitsOn(draft: Draft, seat: Seat): boolean {
  return (
    isUnspent(draft, seat) || (draft.settings.returnToPool && ["completed", "released", "left"].includes(seat.state))
  );
}

/** The seat ended with no word from its page, and that page may yet bring its worker back to the pool. */
function awaitsCall(draft: Draft, seat: Seat): boolean {
  const { id, endedBy, endedAt, heardAgainAt } = seat;
  const isRecent = draft.now - (endedAt ?? 0) < LATE_RETURN_MS;
  const isUnheard = endedBy !== "page" && heardAgainAt === null && draft.participantOf(seat).stayId === id;
  return isUnheard && isRecent && waitsOn(draft, seat);
}

/**
 * Whether the seat's page is given the question. After the seat has ended, that is what lets a page which was reloaded,
 * or never saw the question, find its next wait.
 */
export function showsQuestion(draft: Draft, seat: Seat): boolean {
  const next = seat.nextStayId === null ? undefined : draft.stays.find(seat.nextStayId);
  return seat.state === "working" || awaitsCall(draft, seat) || next?.phase === "entering";
}

/**
 * Takes an answer, and puts its worker back in the pool: always after a skip or a lapse, and otherwise with `returnToPool`. One whose
 * seat had ended goes back only now that their page has called, so that no stay is opened for a closed tab.
 */
export function answerAndReturn(draft: Draft, before: Seat, request: AnswerRequest, history: WorkerHistory): Seat {
  let seat = takeAnswer(draft, before, request);
  if (before.state !== "working") {
    if (!awaitsCall(draft, seat)) return seat;
    seat = draft.seats.update(seat, { heardAgainAt: draft.now });
    if (request.answer !== null) updateParticipant(draft, seat, { unanswered: 0 });
    expectNoLonger(draft, seat);
  }
  if (!waitsOn(draft, seat)) return seat;

  const returned = returnToPool(draft, seat, history);
  if (isUnspent(draft, seat) && returned.nextStayId === null && !history.banned) {
    // They meant to wait on. Unless their misses keep them out, it is the pool that has no more use for them.
    const participant = draft.participantOf(seat);
    const { maxMisses } = participant.terms;
    const reason = maxMisses > 0 && countedMisses(draft, participant).length >= maxMisses ? "missed" : "dismissed";
    updateParticipant(draft, seat, { endReason: reason }, reason);
  }
  return returned;
}
