import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../model/draft.ts";
import type { Participant } from "../model/records.ts";
import { standingOf, unbookedCents } from "../model/standing.ts";
import { isOverBudget } from "../money/budget.ts";
import { updateParticipant } from "./participant.ts";

// What the requester decides about a person's reward.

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
