import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { screenOutOf } from "../../platforms/prolific/codes.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import type { Submission as Reply } from "../../platforms/prolific/replies.ts";
import { stageOf } from "../../platforms/prolific/submissions.ts";
import type { Stage } from "../../rules/model/participant.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import type { Submission } from "../../rules/money/approvals.ts";
import type { Payment } from "../../rules/money/payouts.ts";
import type { ShownSubmission } from "../../rules/money/unrecorded.ts";
import type { Queries } from "../../store/database.ts";

const GIVEN_UP: readonly Stage[] = ["returned", "timedOut", "rejected", "screenedOut"];

export interface FoundSubmission extends ShownSubmission {
  readonly studyId: string;
  readonly stage: Stage;
}

export interface Located {
  /** Where a bonus goes: their latest submission in the task's studies or, failing that, the one that they entered with. */
  readonly payOn: FoundSubmission | undefined;
  /** Every submission of theirs in the task, in earlier studies too. */
  readonly all: readonly FoundSubmission[];
}

/** Reads a worker's submissions from Prolific. `listed` are theirs in the task's studies, oldest first. */
export async function locate(
  q: Queries,
  api: ProlificApi,
  { taskId, workerKey }: Payment,
  listed: readonly Submission[],
): Promise<Located> {
  const where = { taskId, workerKey };
  const enteredId = (
    await q.participant.findFirst({ where: { ...where, submissionId: { not: null } }, orderBy: { wave: "desc" } })
  )?.submissionId;
  const stays = await q.stay.groupBy({ by: ["submissionId"], where });
  const payments = await q.payment.groupBy({ by: ["submissionId"], where });
  const listedIds = listed.map(({ id }) => id);
  const ids = new Set([...listedIds, enteredId, ...[...stays, ...payments].map(({ submissionId }) => submissionId)]);

  const all: FoundSubmission[] = [];
  for (const id of ids) {
    const reply = id ? await orRefusal(api.getSubmission(id)) : null;
    if (!reply || reply instanceof ProlificError) continue;
    if (!listedIds.includes(reply.id) && !(await belongsTo(api, reply, workerKey))) continue;
    const bonuses = reply.bonus_payments ?? [];
    const screenOutCents = bonuses.length > 0 ? await screenOutCentsOf(api, reply) : null;
    all.push({ id: reply.id, studyId: reply.study_id, stage: stageOf(reply), bonuses, screenOutCents });
  }
  const payOnId = (listed.findLast(({ stage }) => !GIVEN_UP.includes(stage)) ?? listed.at(-1))?.id ?? enteredId;
  return { payOn: all.find(({ id }) => id === payOnId), all };
}

/** A link can carry somebody else's submission. */
async function belongsTo(api: ProlificApi, submission: Reply, workerKey: string): Promise<boolean> {
  const owner = await orRefusal(api.participantOf(submission));
  return typeof owner === "string" && workerKeyOf(owner) === workerKey;
}

async function screenOutCentsOf(api: ProlificApi, submission: Reply): Promise<number | null> {
  if (submission.status !== "SCREENED OUT") return null;
  const study = await orRefusal(api.getStudy(submission.parent_study_id ?? submission.study_id));
  return study instanceof ProlificError ? null : (screenOutOf(study)?.cents ?? null);
}
