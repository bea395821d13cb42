import type { PayoutPreview, SubmissionVerdict } from "../../contract/pay.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { submissionsOf } from "../../platforms/prolific/submissions.ts";
import type { Participant } from "../../rules/model/records.ts";
import { needsReview, verdictOn, type Case, type Submission } from "../../rules/money/approvals.ts";
import { standingOf } from "../../rules/model/standing.ts";
import type { Queries } from "../../store/database.ts";
import { toParticipant } from "../../store/pool/rows.ts";
import { slicesOf } from "../../support/slices.ts";
import { KEYS_PER_QUERY } from "./chunks.ts";

// Sets a study's submissions beside the task's participants. The preview and the payout both go by it.

const PREVIEWED_PER_OUTCOME = 100;

export interface TaskStudy {
  readonly taskId: string;
  readonly studyId: string;
}

export async function readSubmissions(q: Queries, api: ProlificApi, of: TaskStudy): Promise<Submission[]> {
  const where = { taskId: of.taskId, submissionId: { not: null } };
  const entered = await q.participant.findMany({ where, select: { submissionId: true } });
  const expectedIds = entered.flatMap(({ submissionId }) => submissionId ?? []);
  return submissionsOf(api, of.studyId, expectedIds);
}

/** Each person who has one of these submissions, by their key. Under the task's lock it is exact. */
export async function loadCases(
  q: Queries,
  { taskId, studyId }: TaskStudy,
  submissions: readonly Submission[],
): Promise<Map<string, Case>> {
  const byWorker = new Map<string, Submission[]>();
  for (const each of submissions) byWorker.set(each.workerKey, [...(byWorker.get(each.workerKey) ?? []), each]);

  const cases = new Map<string, Case>();
  for await (const keys of slicesOf([...byWorker.keys()], KEYS_PER_QUERY)) {
    const rows = await q.participant.findMany({ where: { taskId, workerKey: { in: keys } } });
    const participants = new Map(rows.map((row) => [row.workerKey, toParticipant(row)]));
    const ordered = await q.approval.findMany({
      where: {
        participantId: { in: rows.map((row) => row.id) },
        state: { in: ["sending", "sent"] },
        payout: { studyId },
      },
    });
    for (const key of keys) {
      const participant = participants.get(key);
      const theirs = ordered.filter(({ participantId }) => participantId === participant?.id);
      cases.set(key, {
        participant: participant && cameThrough(participant, studyId) ? participant : undefined,
        submissions: byWorker.get(key) ?? [],
        orderedIds: theirs.flatMap(({ submissionId }) => submissionId ?? []),
      });
    }
  }
  return cases;
}

/** A reward that was earned in an earlier study buys no approval in this one. A submission's id settles it by itself. */
function cameThrough({ submissionId, terms }: Participant, studyId: string): boolean {
  return submissionId !== null || (terms.study?.studyId ?? studyId) === studyId;
}

function verdictsOn(person: Case): SubmissionVerdict[] {
  const standing = person.participant && standingOf(person.participant);
  return person.submissions.flatMap((submission) => {
    const verdict = verdictOn(submission, person);
    if (verdict.outcome === "approved" || (verdict.outcome === "review" && !needsReview(submission, person))) return [];
    return {
      workerId: person.participant?.workerId ?? submission.workerId,
      submissionId: submission.id,
      outcome: verdict.outcome,
      reason: verdict.outcome === "review" ? verdict.reason : null,
      ending: standing?.ending ?? null,
    };
  });
}

export type ApprovalsPreview = Pick<PayoutPreview, "approvals" | "pendingApprovals" | "leftForReview" | "submissions">;

export async function previewApprovals(q: Queries, api: ProlificApi, of: TaskStudy): Promise<ApprovalsPreview> {
  const cases = await loadCases(q, of, await readSubmissions(q, api, of));
  const verdicts = [...cases.values()].flatMap(verdictsOn);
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
