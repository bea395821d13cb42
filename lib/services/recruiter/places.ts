import type { Reading } from "../../platforms/prolific/reading.ts";
import { holdsPlace, isUnderWay, type ListedSubmission } from "../../platforms/prolific/replies.ts";
import type { Places, Recruiter } from "../../rules/recruiting/places.ts";
import type { Queries } from "../../store/database.ts";

/** Someone who has not opened the link this long after starting is not counted on any more. */
const ON_THE_WAY_MS = 5 * 60_000;
/** Prolific keeps a reserved place this long, and only then does its taker have to start. */
const RESERVED_MS = 10 * 60_000;

/** Matches submissions with participants. It runs under the task's lock, so nobody is counted twice. */
export async function countPlaces(
  tx: Queries,
  { taskId, earlierPlaces }: Pick<Recruiter, "taskId" | "earlierPlaces">,
  { study, submissions }: Reading,
  now: number,
): Promise<Places> {
  const participants = await tx.participant.findMany({
    where: { taskId, submissionId: { not: null } },
    select: { submissionId: true, live: true, basePaid: true },
  });
  const isCounted = new Map(participants.map(({ submissionId, live, basePaid }) => [submissionId, live || basePaid]));
  const taken = submissions.filter(holdsPlace);
  const uncounted = taken.filter(({ id }) => !isCounted.get(id));
  // One who has submitted all the same is paid by Prolific unless the researcher steps in.
  const givenUp = uncounted.filter((submission) => isCounted.has(submission.id) && isUnderWay(submission));
  const isExpected = (submission: ListedSubmission): boolean => {
    const patienceMs = submission.status === "RESERVED" ? RESERVED_MS : ON_THE_WAY_MS;
    const sinceMs = now - (Date.parse(submission.started_at ?? "") || now);
    return isUnderWay(submission) && !isCounted.has(submission.id) && sinceMs < patienceMs;
  };
  return {
    total: study.total_available_places,
    taken: taken.length,
    unclaimed: uncounted.length - givenUp.length,
    givenUp: givenUp.length,
    onTheWay: taken.filter(isExpected).length,
    earlier: earlierPlaces,
  };
}

export function returnedIds({ submissions }: Reading): Set<string> {
  return new Set(submissions.filter(({ status }) => status === "RETURNED").map(({ id }) => id));
}
