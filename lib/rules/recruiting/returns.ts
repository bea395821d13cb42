import { closeSeat } from "../dispatch/seat-endings.ts";
import { Draft } from "../model/draft.ts";
import { updateParticipant } from "../people/participant.ts";
import { endStay } from "../people/stay.ts";

/** Whoever has returned their submission has gone. Their seat is given to another, and their wait pay is kept. */
export function applyReturns(draft: Draft, submissionIds: ReadonlySet<string>): void {
  for (const participant of draft.participants.filter(({ live }) => live)) {
    if (participant.submissionId === null || !submissionIds.has(participant.submissionId)) continue;
    updateParticipant(draft, participant, { withheld: true });
    if (participant.waiting) endStay(draft, { id: participant.stayId }, "left");
    const seats = draft.seats.filter((seat) => seat.state === "working" && seat.workerKey === participant.workerKey);
    for (const seat of seats) closeSeat(draft, seat, "failed");
  }
}
