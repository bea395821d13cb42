import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { holdsPlace, isUnderWay, type ListedSubmission, type Study } from "../../platforms/prolific/replies.ts";
import type { Places, Recruiter } from "../../rules/money/recruiting.ts";
import type { Queries } from "../../store/database.ts";

/** Someone who has not opened the link this long after starting is not counted on any more. */
const ON_THE_WAY_MS = 5 * 60_000;

/** A study as Prolific had it a moment ago. */
export interface Reading {
  readonly study: Study;
  readonly submissions: readonly ListedSubmission[];
}

export async function readStudy(api: ProlificApi, studyId: string): Promise<Reading> {
  const study = await api.getStudy(studyId);
  return { study, submissions: study.status === "UNPUBLISHED" ? [] : await api.listSubmissions(studyId) };
}

/** Matches submissions with stays and their base pay. It runs under the task's lock, so nobody is counted twice. */
export async function countPlaces(
  tx: Queries,
  { taskId, earlierPlaces }: Pick<Recruiter, "taskId" | "earlierPlaces">,
  { study, submissions }: Reading,
  now: number,
): Promise<Places> {
  const rows = await tx.$queryRaw<{ submissionId: string; booked: bigint | number }[]>`
    SELECT s."submissionId", COUNT(l."id") AS "booked"
    FROM "Stay" s LEFT JOIN "LedgerEntry" l ON l."id" = s."id" || ':base'
    WHERE s."taskId" = ${taskId} AND s."submissionId" IS NOT NULL GROUP BY s."submissionId"`;
  const arrived = new Map(rows.map((row) => [row.submissionId, row.booked > 0]));
  const taken = submissions.filter(holdsPlace);
  const isExpected = (submission: ListedSubmission): boolean =>
    isUnderWay(submission) &&
    !arrived.has(submission.id) &&
    now - (Date.parse(submission.started_at ?? "") || now) < ON_THE_WAY_MS;
  return {
    total: study.total_available_places,
    taken: taken.length,
    booked: taken.filter(({ id }) => arrived.get(id)).length,
    onTheWay: taken.filter(isExpected).length,
    earlier: earlierPlaces,
  };
}
