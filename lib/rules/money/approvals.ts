import type { ApprovalState, ReviewReason } from "../../contract/pay.ts";
import { HOUR_MS } from "../../contract/wages.ts";
import type { Participant } from "../model/records.ts";
import { standingOf } from "../model/standing.ts";

// An approval pays the study's reward and cannot be undone. Everything that decides one is in this file.

/** How far a submission has come on its platform. Only a `submitted` one can be approved. */
export type Stage = "underWay" | "submitted" | "approved" | "returned" | "timedOut" | "rejected";

export interface Submission {
  readonly id: string;
  readonly workerId: string;
  readonly workerKey: string;
  readonly stage: Stage;
}

// pending → sending → sent → approved        The order is given between `sending` and `sent`. It is safe to repeat.
//    └─────────┴────────┴──→ review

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
const CHECK_MS = { least: 2_000, most: 60_000, mostIfAsked: 600_000 };

export type Verdict =
  | { readonly outcome: "approve" | "pending" | "approved" }
  | { readonly outcome: "review"; readonly reason: ReviewReason };

/** All that is known of one person in one study. */
export interface Case {
  readonly participant: Participant | undefined;
  readonly submissions: readonly Submission[];
  /** Submissions of theirs that the platform has been told to approve, whether or not that shows yet. */
  readonly orderedIds: readonly string[];
}

function review(reason: ReviewReason): Verdict {
  return { outcome: "review", reason };
}

/** The submission that they entered with. If their link named none, it is the newest that they have not given up. */
export function presentSubmission({ participant, submissions }: Case): Submission | undefined {
  if (!participant) return undefined;
  if (participant.submissionId !== null) return submissions.find(({ id }) => id === participant.submissionId);
  return submissions.findLast(({ stage }) => stage !== "returned" && stage !== "timedOut") ?? submissions.at(-1);
}

export function verdictOn(submission: Submission, person: Case): Verdict {
  const { id, stage } = submission;
  if (stage === "approved") return { outcome: "approved" };
  if (!person.participant) return review("neverEntered");
  const paidIds = person.submissions.filter((each) => each.stage === "approved").map((each) => each.id);
  const isSecond = [...paidIds, ...person.orderedIds].some((other) => other !== id);
  if (isSecond || submission !== presentSubmission(person)) return review("otherSubmission");
  if (stage !== "underWay" && stage !== "submitted") return review(stage);
  const { reward } = standingOf(person.participant);
  if (reward === "undecided") return review("undecided");
  if (reward === "none") return review("notEarned");
  return { outcome: reward === "earned" && stage === "submitted" ? "approve" : "pending" };
}

/** A submission that was given up needs a person only if its owner has earned a reward and has no other way to it. */
export function needsReview(submission: Submission, person: Case): boolean {
  if (submission.stage === "submitted") return true;
  if (!person.participant || submission !== presentSubmission(person)) return false;
  if (submission.stage === "underWay") return true;
  const isPaid = person.submissions.some(({ stage }) => stage === "approved");
  return submission.stage !== "rejected" && !isPaid && standingOf(person.participant).rewarded;
}

type Step = Pick<Approval, "state" | "reason" | "submissionId">;

/** What becomes of an unsettled approval, now that the study has been read again. */
export function stepOf(approval: Approval, person: Case, now: number): Step {
  const { state, changedAt } = approval;
  const submission =
    state === "pending" ? presentSubmission(person) : person.submissions.find(({ id }) => id === approval.submissionId);
  const submissionId = submission?.id ?? approval.submissionId;
  const giveUp = (reason: ReviewReason): Step => ({ state: "review", reason, submissionId });
  const moveTo = (next: ApprovalState): Step => ({ state: next, reason: null, submissionId });

  if (!submission) return giveUp("otherSubmission");
  const verdict = verdictOn(submission, person);
  if (verdict.outcome === "approved") return moveTo("approved");
  if (state === "sent" && submission.stage === "submitted") {
    return now < changedAt + SHOWS_WITHIN_MS ? moveTo("sent") : giveUp("refused");
  }
  if (verdict.outcome === "review") return giveUp(verdict.reason);
  if (verdict.outcome === "approve") return moveTo("sending");
  return isOverdue(approval, now) ? giveUp("neverArrived") : moveTo("pending");
}

export function isOverdue({ changedAt }: Approval, now: number): boolean {
  return now >= changedAt + GIVE_UP_AFTER_MS;
}

/** The looks at a study grow rarer while nothing changes, and any change makes them frequent again. */
export function nextCheckAt(changedAt: number, now: number, retryAfterMs = 0): number {
  const pauseMs = Math.min(CHECK_MS.most, Math.max(CHECK_MS.least, (now - changedAt) / 4));
  return now + Math.ceil(Math.max(pauseMs, Math.min(CHECK_MS.mostIfAsked, retryAfterMs)));
}
