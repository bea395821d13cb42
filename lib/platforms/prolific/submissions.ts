import { workerKeyOf } from "../../rules/model/records.ts";
import type { Stage, Submission } from "../../rules/money/approvals.ts";
import type { ProlificApi } from "./api.ts";
import { orRefusal, ProlificError } from "./errors.ts";
import type { ListedSubmission } from "./replies.ts";

const STAGES: Readonly<Partial<Record<string, Stage>>> = {
  "AWAITING REVIEW": "submitted",
  APPROVED: "approved",
  "PARTIALLY APPROVED": "approved",
  RETURNED: "returned",
  "TIMED-OUT": "timedOut",
  REJECTED: "rejected",
  "SCREENED OUT": "rejected",
};

/** A status that is not known here decides nothing, like that of a submission which is still under way. */
export function stageOf({ status }: { status: string }): Stage {
  return STAGES[status] ?? "underWay";
}

/**
 * All of a study's submissions. Nothing says whether a quota study's list includes those of its children, so an
 * expected submission that is missing is looked up, and its study is listed too if it turns out to be a child.
 */
export async function submissionsOf(
  api: ProlificApi,
  studyId: string,
  expectedIds: readonly string[],
): Promise<Submission[]> {
  const ours: ListedSubmission[] = await api.listSubmissions(studyId);
  const listedStudies = new Set([studyId]);
  const seen = new Set(ours.map(({ id }) => id));
  for (const id of expectedIds) {
    if (seen.has(id)) continue;
    const missing = await orRefusal(api.getSubmission(id));
    if (missing instanceof ProlificError || listedStudies.has(missing.study_id)) continue;
    listedStudies.add(missing.study_id);
    // Another study is listed as well, which spares a look-up for each of its participants.
    const siblings = await orRefusal(api.listSubmissions(missing.study_id));
    for (const sibling of siblings instanceof ProlificError ? [] : siblings) {
      if (missing.parent_study_id === studyId && !seen.has(sibling.id)) ours.push(sibling);
      seen.add(sibling.id);
    }
  }
  return ours.map((each) => ({
    id: each.id,
    workerId: each.participant_id,
    workerKey: workerKeyOf(each.participant_id),
    stage: stageOf(each),
  }));
}
