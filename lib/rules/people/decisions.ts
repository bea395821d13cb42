import { Refusal } from "../../contract/errors.ts";
import { closeSeat } from "../dispatch/outcomes.ts";
import type { Draft } from "../engine/draft.ts";
import type { Participant } from "../engine/model.ts";
import { isOverBudget } from "../money/budget.ts";
import { unbookedCents, updateParticipant } from "./participant.ts";
import { standingOf } from "./standing.ts";
import { endStay } from "./stay.ts";

// What others decide about a person's reward: the requester, or the person themselves on their platform.

export function grantReward(draft: Draft, participant: Participant): void {
  if (participant.rewarded) return;
  const wasSetAside = participant.live || unbookedCents(participant) === 0;
  updateParticipant(draft, participant, { rewarded: true });
  if (!wasSetAside && isOverBudget(draft)) {
    throw new Refusal("over_budget", "The task's budget cannot cover this reward. Raise the budget first.");
  }
}

export function withholdReward(draft: Draft, participant: Participant): void {
  const { reward } = standingOf(participant);
  if (reward === "earned")
    throw new Refusal("conflict", "This worker has earned the reward, and it is theirs to keep.");
  if (reward === "open") throw new Refusal("conflict", "This worker is still taking part. Decide once they are done.");
  if (reward === "undecided") updateParticipant(draft, participant, { withheld: true });
}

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
