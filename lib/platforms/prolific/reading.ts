import type { StudyFigures } from "../../rules/recruiting/places.ts";
import type { StudyPhase } from "../../rules/recruiting/study-control.ts";
import type { ProlificApi } from "./api.ts";
import { currencyOf } from "./currency.ts";
import type { ListedSubmission, Study } from "./replies.ts";
import { stageOf } from "./submissions.ts";

/** With fewer finishers than this, their median says less than the requester's estimate. */
const FINISHERS_FOR_A_MEDIAN = 3;

/** A study as Prolific had it a moment ago. */
export interface Reading {
  readonly study: Study;
  readonly submissions: readonly ListedSubmission[];
  readonly currency: string | null;
}

/** The status is read before and after the list, so that the two agree and a pause made meanwhile is not missed. */
export async function readStudy(api: ProlificApi, studyId: string): Promise<Reading> {
  let study = await api.getStudy(studyId);
  const currency = await currencyOf(api, study);
  while (study.status !== "UNPUBLISHED") {
    const { status } = study;
    const submissions = await api.listSubmissions(studyId);
    study = await api.getStudy(studyId);
    if (study.status === status) return { study, submissions, currency };
  }
  return { study, submissions: [], currency };
}

function hasFinished(submission: ListedSubmission): boolean {
  return ["submitted", "approved"].includes(stageOf(submission));
}

/** Prolific shows a study that filled and one that was stopped alike. Only the first has a finisher in every place. */
export function phaseOf({ study, submissions }: Reading): StudyPhase {
  switch (study.status) {
    case "UNPUBLISHED":
      return "draft";
    case "ACTIVE":
      return "open";
    case "PAUSED":
      return "paused";
    case "AWAITING REVIEW":
    case "COMPLETED":
      return submissions.filter(hasFinished).length >= study.total_available_places ? "full" : "ended";
    default:
      return "publishing";
  }
}

/** The time by which Prolific judges the hourly rate: the median of those who finished, and until then the estimate. */
function usualSecondsOf({ study, submissions }: Reading): number | null {
  const takenMs = submissions
    .filter((each) => hasFinished(each) && !each.return_requested)
    .map((each) => Date.parse(each.completed_at ?? "") - Date.parse(each.started_at ?? ""))
    .filter((ms) => ms >= 0)
    .sort((a, b) => a - b);
  const medianMs = takenMs.length >= FINISHERS_FOR_A_MEDIAN ? takenMs[Math.floor(takenMs.length / 2)] : undefined;
  if (medianMs !== undefined) return Math.round(medianMs / 1_000);
  return study.estimated_completion_time ? Math.round(study.estimated_completion_time * 60) : null;
}

export function figuresOf(reading: Reading): StudyFigures {
  const { reward, maximum_allowed_time: limitMinutes } = reading.study;
  const limitSeconds = limitMinutes ? Math.round(limitMinutes * 60) : null;
  return { rewardCents: Math.ceil(reward), usualSeconds: usualSecondsOf(reading), limitSeconds };
}
