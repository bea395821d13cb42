import { Refusal } from "../../contract/errors.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { currencyProblem } from "../../platforms/prolific/currency.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import type { ListedSubmission } from "../../platforms/prolific/replies.ts";
import type { Core } from "../pool/core.ts";
import { workerKeyOf, type Task } from "../../rules/engine/model.ts";
import type { Payout } from "../../rules/money/payouts.ts";
import { chunksOf, mapFewAtOnce } from "./chunks.ts";

/** A study that cannot be read is no reason to hold back wages: the bonus calls then speak for themselves. */
export async function checkCurrency(api: ProlificApi, task: Task, studyId: string): Promise<void> {
  const study = await orRefusal(api.getStudy(studyId));
  const problem = study instanceof ProlificError ? null : currencyProblem(task, study);
  if (problem) throw new Refusal("conflict", `${problem} Convert the amounts, and pay them by hand.`);
}

/** Submissions that await review, from workers who took part here and are done. The rest are for a person to judge. */
export async function approvable(
  core: Core,
  taskId: string,
  submissions: readonly ListedSubmission[],
): Promise<ListedSubmission[]> {
  const awaiting = submissions.filter(({ status }) => status === "AWAITING REVIEW");
  const found: ListedSubmission[] = [];
  for (const chunk of chunksOf(awaiting, 500)) {
    const stays = await core.db.read.stay.findMany({
      where: { taskId, workerKey: { in: chunk.map((each) => workerKeyOf(each.participant_id)) } },
      select: { workerKey: true, submissionId: true, startedAt: true, endReason: true },
    });
    const tookPart = ({ id, participant_id }: ListedSubmission): boolean =>
      stays
        .filter((stay) => stay.workerKey === workerKeyOf(participant_id) && (stay.submissionId ?? id) === id)
        .some(
          ({ startedAt, endReason }) => startedAt !== null && endReason !== null && endReason !== "declinedConsent",
        );
    found.push(...chunk.filter(tookPart));
  }
  return found;
}

/** Approving is idempotent, so after a crash it simply goes on. Returns what Prolific refused, if anything. */
export async function approveSubmissions(
  core: Core,
  api: ProlificApi,
  payout: Payout,
  submissions: readonly ListedSubmission[],
): Promise<string | null> {
  const where = { id: payout.id };
  const outcomes = await mapFewAtOnce(await approvable(core, payout.taskId, submissions), async ({ id }) => {
    const outcome = await orRefusal(api.approve(id));
    if (outcome instanceof ProlificError) return [outcome];
    await core.db.write((tx) => tx.payout.update({ where, data: { approved: { increment: 1 } } }));
    return [];
  });
  const refusals = outcomes.flat();
  return refusals[0] ? `Submissions that could not be approved: ${refusals.length}. ${refusals[0].message}` : null;
}
