import type { Ending, RewardState } from "../../contract/participants.ts";
import { hasEarnedReward, isTakingPart, type Participant } from "../model/participant.ts";
import type { Task } from "../model/records.ts";
import { ENDING_OF, resultAfter } from "./outcomes.ts";

/**
 * `completion` and `unused` are worth the reward, and `screenOut` a part of it. `review` awaits the requester's decision.
 * `noConsent` and `return` tell the platform that they did not take part. With `task` the task page sends them on, and
 * with `bonus` there is nothing to collect from the platform, since the reward is owed instead.
 */
export type WayOut = "completion" | "unused" | "screenOut" | "review" | "noConsent" | "return" | "task" | "bonus";

export interface Standing {
  /** Both are null while they wait, or work in a seat. */
  readonly ending: Ending | null;
  readonly wayOut: WayOut | null;
  readonly reward: RewardState;
  readonly rewarded: boolean;
}

/** How a person's recorded result reads. The entry link, receipts, approvals and exports all ask this. */
export function standingOf(participant: Participant): Standing {
  const ending = isTakingPart(participant) ? null : ENDING_OF[participant.outcome ?? "neverConnected"];
  const rewarded = hasEarnedReward(participant);
  const unearned = participant.claim === "undecided" ? "undecided" : "none";
  const reward = rewarded ? "earned" : ending === null ? "open" : unearned;
  return { ending, reward, rewarded, wayOut: ending && wayOutOf(participant, ending) };
}

/** Their standing if they left their open stay after being paid this long for it. */
export function standingIfLeft(task: Task, participant: Participant, paidMs: number): Standing {
  const gone = { ...participant, waiting: false, waitedMs: participant.waitedMs + paidMs };
  return standingOf({ ...gone, ...resultAfter(task, gone, "left") });
}

function wayOutOf({ claim, settlement, terms, submissionStage }: Participant, ending: Ending): WayOut {
  if (settlement === "owed" && terms.rewardPaidBy !== "requester") return "bonus";
  if (claim === "earned" && submissionStage === "screenedOut") return "bonus";
  if (claim === "earned")
    return ending === "completed" || ending === "sent" || ending === "failed" ? "completion" : "unused";
  if (claim === "atTask") return "task";
  if (claim === "screenOut") return "screenOut";
  if (claim === "undecided") return "review";
  return ending === "declined" ? "noConsent" : "return";
}
