import type { AnswerRequest } from "../../contract/asks.ts";
import type { Draft } from "../model/draft.ts";
import type { Seat } from "../model/seat.ts";
import { returnToPool } from "../people/admission.ts";
import { updateParticipant } from "../people/participant.ts";
import type { WorkerHistory } from "../people/refusals.ts";
import { takeAnswer } from "./answers.ts";

/**
 * Takes an answer, and puts its worker back in the pool: always after a skip, and otherwise with `returnToPool`. One who
 * was cut short goes back only now that their page has called, so that no stay is opened for a closed tab.
 */
export function answerAndReturn(draft: Draft, before: Seat, request: AnswerRequest, history: WorkerHistory): Seat {
  const seat = takeAnswer(draft, before, request);
  const isNews = seat !== before || (seat.state === "released" && draft.participantOf(seat).stayId === seat.id);
  if (!isNews || !(seat.state === "skipped" || draft.settings.returnToPool)) return seat;
  const returned = returnToPool(draft, seat, history);
  // They meant to wait on, and it is the pool that has no more use for them.
  if (seat.state === "skipped" && returned.nextStayId === null && !history.banned) {
    updateParticipant(draft, seat, { endReason: "dismissed" }, "dismissed");
  }
  return returned;
}
