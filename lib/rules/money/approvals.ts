import type { ApprovalState, ReviewReason } from "../../contract/pay.ts";
import { HOUR_MS } from "../../contract/wages.ts";
import { hasEarnedReward, isTakingPart, isUnsettled, type Participant, type Stage } from "../model/participant.ts";

// An approval pays the study's reward and cannot be undone. Everything that decides one is in this file.

export interface Submission {
  readonly id: string;
  readonly workerId: string;
  readonly workerKey: string;
  readonly stage: Stage;
  readonly wave: number;
  /** What its study pays, and the code with which the researcher can complete it, where Prolific says. */
  readonly rewardCents: number | null;
  readonly researcherCode: string | null;
}

// pending → sending → sent → approved        The order is given between `sending` and `sent`. It is safe to repeat.
//    └─────────┴────────┴──→ owed, or review

/** A payout's promise to approve one participant's submission. */
export interface Approval {
  readonly id: string;
  readonly payoutId: string;
  readonly participantId: string;
  /** It follows the participant while `pending`, and is fixed from then on. Null once they are erased. */
  readonly submissionId: string | null;
  readonly state: ApprovalState;
  /** They had not arrived when the payout began, so it is done without them. */
  readonly late: boolean;
  readonly reason: ReviewReason | null;
  readonly problem: string | null;
  readonly changedAt: number;
}

export const UNSETTLED: ApprovalState[] = ["pending", "sending", "sent"];

/** No submission can stay under way for a day. */
const GIVE_UP_AFTER_MS = 25 * HOUR_MS;
/** Prolific carries out an order to approve within minutes, or not at all. */
const SHOWS_WITHIN_MS = 15 * 60_000;
/** Someone who has not reached Prolific this long after their part ended is not on their way there. */
const GONE_AFTER_MS = 5 * 60_000;
const CHECK_MS = { least: 2_000, most: 60_000, mostIfAsked: 600_000 };

export type Verdict =
  | { readonly outcome: "approve" | "pending" | "approved" | "owed" }
  | { readonly outcome: "review"; readonly reason: ReviewReason };

/** All that is known of one person in one wave. */
export interface Case {
  readonly participant: Participant | undefined;
  readonly submissions: readonly Submission[];
  /** Submissions of theirs that the platform has been told to approve, whether or not that shows yet. */
  readonly orderedIds: readonly string[];
  /** When their latest stay or seat ended. */
  readonly endedAt?: number;
}

function review(reason: ReviewReason): Verdict {
  return { outcome: "review", reason };
}

/**
 * The submission that a person is paid on: the one that they entered with, unless that is unfinished and another of
 * theirs can still be paid. Prolific would pay one that awaits review by itself in the end.
 */
export function presentSubmission({
  participant,
  submissions,
}: {
  participant: Pick<Participant, "submissionId"> | undefined;
  submissions: readonly Submission[];
}): Submission | undefined {
  const own = submissions.find(({ id }) => id === participant?.submissionId);
  if (!participant || (participant.submissionId !== null && !own)) return undefined;
  const newestAt = (stage: Stage): Submission | undefined =>
    own?.stage === stage ? own : submissions.findLast((each) => each.stage === stage);
  if (own && !["underWay", "returned", "timedOut"].includes(own.stage)) return own;
  return newestAt("submitted") ?? newestAt("underWay") ?? own ?? submissions.at(-1);
}

/** To `approve` a submission that timed out is to complete it for its owner, or else to owe them the reward. */
export function verdictOn(submission: Submission, person: Case): Verdict {
  const { id, stage } = submission;
  const { participant } = person;
  if (stage === "approved") return { outcome: "approved" };
  if (!participant) return review("neverEntered");
  const paidIds = person.submissions.filter((each) => each.stage === "approved").map((each) => each.id);
  const isSecond = [...paidIds, ...person.orderedIds].some((other) => other !== id);
  if (isSecond || submission !== presentSubmission(person)) return review("otherSubmission");
  if (participant.settlement === "platform") return { outcome: "approved" };
  if (participant.settlement === "owed" && stage !== "submitted") return { outcome: "owed" };
  if (participant.settlement !== null) return review("paidOtherwise");
  if (stage === "timedOut" && isUnsettled(participant)) return { outcome: "approve" };
  if (stage !== "underWay" && stage !== "submitted") return review(stage === "screenedOut" ? "rejected" : stage);
  if (stage === "submitted" && hasEarnedReward(participant)) return { outcome: "approve" };
  if (isTakingPart(participant) || isUnsettled(participant)) return { outcome: "pending" };
  return review(participant.claim === "undecided" ? "undecided" : "notEarned");
}

/** A submission that was given up needs a person only if its owner has a claim that is not paid. */
export function needsReview(submission: Submission, person: Case): boolean {
  if (submission.stage === "submitted") return true;
  if (!person.participant || submission !== presentSubmission(person)) return false;
  return submission.stage === "underWay" ? person.participant.settlement === null : isUnsettled(person.participant);
}

/** They have earned the reward and gone away. One who was sent to an untracked task may still be at it. */
function hasWalkedAway({ participant, endedAt = Infinity }: Case, now: number): boolean {
  return participant?.claim === "earned" && !isTakingPart(participant) && now >= endedAt + GONE_AFTER_MS;
}

type Step = Pick<Approval, "state" | "reason" | "submissionId">;

/** How a new payout lists the person, if it is to pay them. One whom it cannot pay is listed too, so that it says so. */
export function firstStepOf(person: Case): (Step & Pick<Approval, "late">) | null {
  const submission = presentSubmission(person);
  if (!person.participant) return null;
  if (!submission) {
    const { submissionId, submissionStage } = person.participant;
    const reason = submissionStage === "missing" ? "noSubmission" : "refused";
    return isUnsettled(person.participant) ? { submissionId, late: false, state: "review", reason } : null;
  }
  const verdict = verdictOn(submission, person);
  const listed = { submissionId: submission.id, late: verdict.outcome === "pending" };
  if (verdict.outcome === "approve" || verdict.outcome === "pending")
    return { ...listed, state: "pending", reason: null };
  if (verdict.outcome !== "review" || !isUnsettled(person.participant)) return null;
  return { ...listed, state: "review", reason: verdict.reason };
}

/** What becomes of an unsettled approval, now that the study has been read again. */
export function stepOf(approval: Approval, person: Case, now: number): Step {
  const { state, changedAt } = approval;
  const submission =
    state === "pending" ? presentSubmission(person) : person.submissions.find(({ id }) => id === approval.submissionId);
  const submissionId = submission?.id ?? approval.submissionId;
  const giveUp = (reason: ReviewReason): Step => ({ state: "review", reason, submissionId });
  const moveTo = (next: ApprovalState): Step => ({ state: next, reason: null, submissionId });

  if (!submission && person.participant?.submissionStage === "unreadable")
    return isOverdue(approval, now) ? giveUp("refused") : { state, reason: approval.reason, submissionId };
  if (!submission) return giveUp("otherSubmission");
  const verdict = verdictOn(submission, person);
  if (verdict.outcome === "approved" || verdict.outcome === "owed") return moveTo(verdict.outcome);
  if (state === "sent" && ["submitted", "underWay", "timedOut"].includes(submission.stage)) {
    return now < changedAt + SHOWS_WITHIN_MS ? moveTo("sent") : giveUp("refused");
  }
  if (verdict.outcome === "review") return giveUp(verdict.reason);
  if (verdict.outcome === "approve") return moveTo("sending");
  // If Prolific will not complete it, it is left to time out.
  const mayComplete = submission.researcherCode !== null && approval.reason !== "refused";
  if (mayComplete && hasWalkedAway(person, now)) return moveTo("sending");
  return isOverdue(approval, now) ? giveUp("neverArrived") : { ...moveTo("pending"), reason: approval.reason };
}

export function isOverdue({ changedAt }: Approval, now: number): boolean {
  return now >= changedAt + GIVE_UP_AFTER_MS;
}

/** The looks at a study grow rarer while nothing changes, and any change makes them frequent again. */
export function nextCheckAt(changedAt: number, now: number, retryAfterMs = 0): number {
  const pauseMs = Math.min(CHECK_MS.most, Math.max(CHECK_MS.least, (now - changedAt) / 4));
  return now + Math.ceil(Math.max(pauseMs, Math.min(CHECK_MS.mostIfAsked, retryAfterMs)));
}
