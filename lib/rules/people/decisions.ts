import { Refusal } from "../../contract/errors.ts";
import { Draft } from "../model/draft.ts";
import { isActive, isUnsettled, unbookedCents, type Participant } from "../model/participant.ts";
import { isOverBudget } from "../money/budget.ts";
import { updateParticipant } from "./participant.ts";
import { standingOf } from "./standing.ts";

// What the requester decides about a person's reward.

export function grantReward(draft: Draft, participant: Participant): void {
  if (participant.claim === "earned") return;
  const wasSetAside = isActive(participant) || unbookedCents(participant) === 0;
  // A screen-out that is marked as paid was the end of the submission, so the rest is owed. With no price it stays due.
  const wasScreenedOut = participant.claim === "screenOut" && participant.settlement === "hand";
  const rest: Partial<Participant> = participant.terms.basePayCents
    ? { submissionStage: "screenedOut" }
    : { settlement: null };
  updateParticipant(draft, participant, { claim: "earned", ...(wasScreenedOut && rest) });
  if (!wasSetAside && isOverBudget(draft)) {
    throw new Refusal("over_budget", "The task's budget cannot cover this reward. Raise the budget first.");
  }
}

export function withholdReward(draft: Draft, participant: Participant): void {
  const { reward } = standingOf(participant);
  if (reward === "earned")
    throw new Refusal("conflict", "This worker has earned the reward, and it is theirs to keep.");
  if (reward === "open") throw new Refusal("conflict", "This worker is still taking part. Decide once they are done.");
  if (reward === "undecided") updateParticipant(draft, participant, { claim: "withheld" });
}

/** Ends a claim that the platform has not been seen to pay, and says whether there was one. */
export function settleReward(draft: Draft, participant: Participant, settlement: "hand" | "owed"): boolean {
  if (!isUnsettled(participant)) return false;
  const after = updateParticipant(draft, participant, { settlement });
  if (settlement === "hand" || after.rewardCents > 0) return true;
  throw new Refusal(
    "conflict",
    `The reward of "${participant.workerId}" has no price, so it cannot be owed. Add an adjustment, and mark it as paid.`,
  );
}
