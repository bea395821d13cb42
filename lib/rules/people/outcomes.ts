import type { Ending, Outcome } from "../../contract/participants.ts";
import type { EndReason } from "../../contract/stays.ts";
import { CLAIMS, hasEarnedReward, type Claim, type Participant, type Result } from "../model/participant.ts";
import type { Task } from "../model/records.ts";
import { screenOutCentsOf, waveOf } from "../model/waves.ts";

// The one ranking of what can happen to a person. Their ending, their claim, their way out and the flow follow from it.

export const ENDING_OF: Record<Outcome, Ending> = {
  finished: "completed",
  lostPartner: "completed",
  cutShort: "completed",
  brokenPage: "completed",
  sent: "sent",
  dismissed: "unused",
  maxWait: "unused",
  platformTimeLimit: "unused",
  closingTime: "unused",
  budget: "unused",
  taskFailed: "failed",
  taskTimedOut: "failed",
  taskLeft: "failed",
  left: "left",
  disconnected: "left",
  switchedTask: "left",
  breakTooLong: "left",
  alreadyTookPart: "left",
  stepsUnfinished: "left",
  neverConnected: "left",
  declinedConsent: "declined",
  failedTutorial: "screenedOut",
  screenedOut: "screenedOut",
  tagFull: "screenedOut",
  noSound: "screenedOut",
  missed: "removed",
  banned: "removed",
  notAllowed: "removed",
};

/** From worst to best. Of two outcomes with the same rank, the later stands. */
const RANKS = ["neverCame", "unrewarded", "failed", "leftRewarded", "unused", "sent", "completed", "finished"] as const;

function rankOf(outcome: Outcome, isRewarded: boolean): number {
  const ending = ENDING_OF[outcome];
  if (outcome === "finished") return RANKS.indexOf("finished");
  if (outcome === "neverConnected") return RANKS.indexOf("neverCame");
  if (ending === "left" && isRewarded) return RANKS.indexOf("leftRewarded");
  return RANKS.indexOf(RANKS.find((rank) => rank === ending) ?? "unrewarded");
}

/** The task turned them away for who they are. */
export function isScreenOut(reason: Outcome | EndReason): boolean {
  return reason === "screenedOut" || reason === "tagFull";
}

function claimFor(task: Task, participant: Participant, outcome: Outcome): Claim {
  const { terms, readyAt, waitedMs, submissionStage } = participant;
  const ending = ENDING_OF[outcome];
  if (ending === "completed" || ending === "unused") return "earned";
  if (ending === "sent") return "atTask";
  if (outcome === "neverConnected") return "unearned";
  // To return the submission gives up whatever has not been earned by then.
  const isKept = submissionStage !== "returned";
  if (isKept && terms.alwaysRewarded && ending !== "declined") return "earned";
  if (ending === "failed") return isKept ? "undecided" : "withheld";
  if (isKept && isScreenOut(outcome) && screenOutCentsOf(task, waveOf(task, participant)) !== null) return "screenOut";
  const hasWaited = outcome !== "stepsUnfinished" && readyAt !== null && waitedMs >= terms.rewardAfterMs;
  return ending === "left" && hasWaited ? "earned" : "unearned";
}

/** The participant's outcome and claim once this has happened too. Neither is ever lowered. */
export function resultAfter(task: Task, participant: Participant, outcome: Outcome): Omit<Result, "settlement"> {
  const { outcome: best, claim } = participant;
  if (best === null || rankOf(outcome, false) >= rankOf(best, hasEarnedReward(participant))) {
    const gained = claimFor(task, participant, outcome);
    return { outcome, claim: CLAIMS.indexOf(gained) > CLAIMS.indexOf(claim) ? gained : claim };
  }
  // Coming back and leaving must not be a way round an untracked task. Being let go, or sent to another, is no such trick.
  const isLetGo = ENDING_OF[outcome] === "unused" || ENDING_OF[outcome] === "failed";
  return { outcome: best, claim: claim === "atTask" && isLetGo ? "earned" : claim };
}
