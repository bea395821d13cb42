import type { DueReason } from "../../contract/due.ts";
import { isTakingPart, isUnsettled, type Participant } from "../model/participant.ts";
import type { Task } from "../model/records.ts";
import { waveOf } from "../model/waves.ts";
import { standingOf } from "./standing.ts";

/** What is known beyond the participant's own record. */
export interface DueFacts {
  /** The server has a token with which to read and pay Prolific. */
  readonly canReadProlific: boolean;
  /** A payout is seeing to their submission. */
  readonly isBeingApproved: boolean;
}

const BY_STAGE: Partial<Record<NonNullable<Participant["submissionStage"]>, DueReason>> = {
  underWay: "notBack",
  timedOut: "timedOut",
  rejected: "rejected",
  missing: "noSubmission",
  unreadable: "unconfirmed",
};

/** With a plain link there is a reward only if it has a price. */
export function hasRewardToFollow(task: Task, participant: Participant): boolean {
  if (participant.origin === "simulated") return false;
  return Boolean(participant.terms.basePayCents) || (waveOf(task, participant).platform?.kind ?? "link") !== "link";
}

/** Why a participant's reward is still due, or null if it is not. */
export function whyRewardIsDue(task: Task, participant: Participant, known: DueFacts): DueReason | null {
  const { platform } = waveOf(task, participant);
  if (!hasRewardToFollow(task, participant)) return null;
  if (participant.claim === "undecided") return isTakingPart(participant) ? null : "undecided";
  if (!isUnsettled(participant)) return null;
  if (platform?.kind === "connect" && platform.partialUrl && standingOf(participant).wayOut === "unused")
    return "partial";
  if (platform?.kind !== "prolific" || !known.canReadProlific) return "unconfirmed";
  return known.isBeingApproved ? "approving" : (BY_STAGE[participant.submissionStage ?? "submitted"] ?? "toApprove");
}
