// What the requester does to those who are at the task.
import { Refusal } from "../../contract/errors.ts";
import type { MessageReply, MessageRequest, SeatDecision } from "../../contract/seats.ts";
import type { Draft } from "../model/draft.ts";
import { hasTaskPage } from "../model/fire-states.ts";
import { isDropout, type Seat } from "../model/seat.ts";
import { closeSeat, putRight } from "./endings.ts";
import { presenceAt } from "./presence.ts";
import { needsAnswer } from "./reports.ts";

/** The requester's word in place of the task page's. It stands, whatever else has happened in the group. */
export function decideSeat(draft: Draft, seat: Seat, state: SeatDecision): Seat {
  if (seat.state === state) return seat;
  const hasPage = hasTaskPage(draft.fires.get(seat.fireId));
  if (!hasPage && state === "completed") throw needsAnswer();
  if (seat.state === "working") return closeSeat(draft, seat, state, "requester");
  if (isDropout(seat) && seat.endedBy !== "requester" && state !== "failed" && hasPage)
    return putRight(draft, seat, state);
  throw new Refusal(
    "conflict",
    `An ended seat can be changed only to pay a supposed dropout, and this one is "${seat.state}"${seat.endedBy === "requester" ? " by your own word" : ""}.`,
  );
}

/** Leaves a message on each working seat that is meant, for its page to fetch. A null one takes the last down. */
export function sendMessage(draft: Draft, { message, seatId, groupId }: MessageRequest): MessageReply {
  const seats = draft.seats.filter(
    ({ id, fireId, state }) =>
      state === "working" &&
      id === (seatId ?? id) &&
      fireId === (groupId ?? fireId) &&
      hasTaskPage(draft.fires.get(fireId)),
  );
  if (seats.length === 0 && (seatId ?? groupId) !== undefined) {
    throw new Refusal("not_found", `Nobody is working in that ${seatId ? "seat" : "group"} of this task any more.`);
  }
  const kept = message === null ? null : { id: draft.moment.newId(), text: message };
  for (const seat of seats) draft.seats.update(seat, { message: kept });
  return { seats: seats.length, here: seats.filter((seat) => presenceAt(seat, draft.now) === "here").length };
}
