import type { PayoutPreview, SubmissionVerdict } from "../../contract/pay.ts";
import type { Participant } from "../../rules/model/participant.ts";
import { needsReview, verdictOn, type Case, type Submission } from "../../rules/money/approvals.ts";
import { standingOf } from "../../rules/people/standing.ts";
import type { Queries } from "../../store/database.ts";
import { loadParticipants } from "../../store/pool/history.ts";
import { slicesOf } from "../../support/slices.ts";
import { KEYS_PER_QUERY } from "./chunks.ts";
import { byCase, caseKeyOf } from "./sightings.ts";

// Sets a task's submissions beside its participants. The preview and the payout both go by it.

const PREVIEWED_PER_OUTCOME = 100;

/** Each person who has one of these submissions, once for each wave. Under the task's lock it is exact. */
export async function loadCases(q: Queries, taskId: string, submissions: readonly Submission[]): Promise<Case[]> {
  const participants = new Map<string, Participant>();
  const ordered = new Map<string, string[]>();
  for await (const keys of slicesOf([...new Set(submissions.map(({ workerKey }) => workerKey))], KEYS_PER_QUERY)) {
    const records = await loadParticipants(q, taskId, keys);
    for (const record of records) participants.set(caseKeyOf(record), record);
    const where = { participantId: { in: records.map(({ id }) => id) }, state: { in: ["sending", "sent"] } };
    for (const { participantId, submissionId } of await q.approval.findMany({ where })) {
      if (submissionId) ordered.set(participantId, [...(ordered.get(participantId) ?? []), submissionId]);
    }
  }
  return [...byCase(submissions)].map(([key, theirs]) => {
    const participant = participants.get(key);
    return { participant, submissions: theirs, orderedIds: ordered.get(participant?.id ?? "") ?? [] };
  });
}

function verdictsOn(person: Case): SubmissionVerdict[] {
  const standing = person.participant && standingOf(person.participant);
  return person.submissions.flatMap((submission) => {
    const verdict = verdictOn(submission, person);
    if (verdict.outcome === "approved" || verdict.outcome === "owed") return [];
    if (verdict.outcome === "review" && !needsReview(submission, person)) return [];
    return {
      workerId: person.participant?.workerId ?? submission.workerId,
      wave: submission.wave,
      submissionId: submission.id,
      outcome: verdict.outcome,
      reason: verdict.outcome === "review" ? verdict.reason : submission.stage === "timedOut" ? "timedOut" : null,
      ending: standing?.ending ?? null,
    };
  });
}

export type ApprovalsPreview = Pick<PayoutPreview, "approvals" | "pendingApprovals" | "leftForReview" | "submissions">;

export async function previewApprovals(
  q: Queries,
  taskId: string,
  submissions: readonly Submission[],
): Promise<ApprovalsPreview> {
  const verdicts = (await loadCases(q, taskId, submissions)).flatMap(verdictsOn);
  const having = (outcome: SubmissionVerdict["outcome"]): SubmissionVerdict[] =>
    verdicts.filter((each) => each.outcome === outcome);
  const [approve, pending, review] = [having("approve"), having("pending"), having("review")];
  // Those who await a decision come first, so that a long list does not hide them.
  review.sort((a, b) => Number(b.reason === "undecided") - Number(a.reason === "undecided"));
  return {
    approvals: approve.length,
    pendingApprovals: pending.length,
    leftForReview: review.length,
    submissions: [approve, pending, review].flatMap((list) => list.slice(0, PREVIEWED_PER_OUTCOME)),
  };
}
