import { APPROVALS_PER_CALL, type ProlificApi } from "../../platforms/prolific/api.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import {
  isOverdue,
  nextCheckAt,
  presentSubmission,
  stepOf,
  UNSETTLED,
  verdictOn,
  type Approval,
  type Case,
  type Submission,
} from "../../rules/money/approvals.ts";
import type { Payout } from "../../rules/money/payouts.ts";
import { insertRows, updateRows } from "../../store/bulk.ts";
import type { Queries } from "../../store/database.ts";
import { toApproval } from "../../store/money/rows.ts";
import { lockTask } from "../../store/pool/drafts.ts";
import { newId } from "../../support/ids.ts";
import type { Core } from "../pool/core.ts";
import { slicesOf } from "../../support/slices.ts";
import { KEYS_PER_QUERY } from "./chunks.ts";
import { loadCases, readSubmissions, type TaskStudy } from "./review.ts";

// A payout lists whom it will approve, and then watches the study until each is approved or left for review. Only what
// shows on Prolific counts as approved, so a crash or a lost reply costs nothing but a repeated order.

const NOBODY: Case = { participant: undefined, submissions: [], orderedIds: [] };

export function studyOf({ taskId, studyId }: Payout): TaskStudy {
  return { taskId, studyId: studyId ?? "" };
}

/** Lists those who had entered by the time of the preview, and have earned the reward or may yet. It acts once. */
export async function planApprovals(core: Core, payout: Payout, submissions: readonly Submission[]): Promise<void> {
  const { db, clock } = core;
  await db.write(async (tx) => {
    await lockTask(tx, db.kind, payout.taskId);
    const now = clock.now();
    const claim = { where: { id: payout.id, approving: true }, data: { approving: false, checkAt: now } };
    if ((await tx.payout.updateMany(claim)).count === 0) return;

    const ofStudy = { state: "pending", payout: { taskId: payout.taskId, studyId: payout.studyId } };
    const pending = await tx.approval.findMany({ where: ofStudy });
    const aboutToBeOrdered = new Set(pending.filter(({ late }) => !late).map((each) => each.participantId));
    const approvals = [...(await loadCases(tx, studyOf(payout), submissions)).values()].flatMap((person) => {
      const { participant, orderedIds } = person;
      const submission = presentSubmission(person);
      if (!participant || !submission || participant.createdAt > (payout.upTo ?? Infinity)) return [];
      if (orderedIds.length > 0 || aboutToBeOrdered.has(participant.id)) return [];
      const { outcome } = verdictOn(submission, person);
      if (outcome !== "approve" && outcome !== "pending") return [];
      return { id: newId(), participantId: participant.id, submissionId: submission.id, late: outcome === "pending" };
    });
    // Those for whom an earlier payout was still waiting pass to this one.
    for await (const chunk of slicesOf(approvals, KEYS_PER_QUERY)) {
      await tx.approval.deleteMany({
        where: { ...ofStudy, participantId: { in: chunk.map((each) => each.participantId) } },
      });
    }
    const shared = { payoutId: payout.id, state: "pending", changedAt: now };
    await insertRows(tx, db.kind, "Approval", approvals, { shared });
  });
}

/** Looks at the study, and has those who have arrived approved if `mayOrder`. */
export async function checkApprovals(core: Core, api: ProlificApi, payout: Payout, mayOrder: boolean): Promise<void> {
  let failure: ProlificError | undefined;
  try {
    const arrived = await takeStock(core, api, payout);
    if (mayOrder && arrived.length > 0) {
      for await (const chunk of slicesOf(arrived, APPROVALS_PER_CALL)) await order(core, api, chunk);
      await takeStock(core, api, payout);
    }
  } catch (error) {
    if (!(error instanceof ProlificError)) throw error;
    failure = error;
  }
  await core.db.write((tx) => planNextCheck(tx, core, payout, failure));
}

async function loadUnsettled(q: Queries, payout: Payout): Promise<Approval[]> {
  const where = { payoutId: payout.id, state: { in: UNSETTLED } };
  return (await q.approval.findMany({ where, orderBy: { submissionId: "asc" } })).map(toApproval);
}

/** Moves each approval on by what Prolific shows, and returns those that are now to be ordered. */
async function takeStock({ db, clock }: Core, api: ProlificApi, payout: Payout): Promise<Approval[]> {
  if ((await loadUnsettled(db.read, payout)).length === 0) return [];
  const submissions = await readSubmissions(db.read, api, studyOf(payout));
  return db.write(async (tx) => {
    await lockTask(tx, db.kind, payout.taskId);
    const now = clock.now();
    const unsettled = await loadUnsettled(tx, payout);
    const cases = await casesOf(tx, payout, unsettled, submissions);
    const steps = unsettled.map((before) => {
      const step = stepOf(before, cases.get(before.participantId) ?? NOBODY, now);
      const changedAt = step.state === before.state ? before.changedAt : now;
      return [before, { ...before, ...step, changedAt, problem: null }] as const;
    });
    const changes = steps.filter(
      ([before, after]) => after.state !== before.state || after.submissionId !== before.submissionId || before.problem,
    );
    await updateRows(tx, db.kind, "Approval", changes, {});
    return steps.map(([, after]) => after).filter(({ state }) => state === "sending");
  });
}

/** By participant id. It reads only the people concerned, since the task's lock is held meanwhile. */
async function casesOf(
  tx: Queries,
  payout: Payout,
  approvals: readonly Approval[],
  submissions: readonly Submission[],
): Promise<Map<string | undefined, Case>> {
  const keys = new Set<string>();
  for await (const chunk of slicesOf(approvals, KEYS_PER_QUERY)) {
    const where = { id: { in: chunk.map((approval) => approval.participantId) } };
    for (const row of await tx.participant.findMany({ where, select: { workerKey: true } })) keys.add(row.workerKey);
  }
  const theirs = submissions.filter(({ workerKey }) => keys.has(workerKey));
  const cases = await loadCases(tx, studyOf(payout), theirs);
  return new Map([...cases.values()].map((person) => [person.participant?.id, person]));
}

async function order(core: Core, api: ProlificApi, approvals: readonly Approval[]): Promise<void> {
  const refusal = await orRefusal(api.approve(approvals.flatMap(({ submissionId }) => submissionId ?? [])));
  if (refusal?.httpStatus === 400 && approvals.length > 1) {
    // Prolific refuses a whole order for one submission. Halving finds that one, and approves the others.
    for await (const half of slicesOf(approvals, Math.ceil(approvals.length / 2))) await order(core, api, half);
    return;
  }
  const outcome = refusal ? { state: "review", reason: "refused", problem: refusal.message } : { state: "sent" };
  const data = { ...outcome, changedAt: core.clock.now() };
  await core.db.write(async (tx) => {
    for await (const chunk of slicesOf(approvals, KEYS_PER_QUERY)) {
      await tx.approval.updateMany({ where: { id: { in: chunk.map(({ id }) => id) }, state: "sending" }, data });
    }
  });
}

async function planNextCheck(tx: Queries, { db, clock }: Core, payout: Payout, failure?: ProlificError): Promise<void> {
  await lockTask(tx, db.kind, payout.taskId);
  const now = clock.now();
  if (failure) {
    const changes = (await loadUnsettled(tx, payout)).map((before) => {
      const givenUp = isOverdue(before, now) && { state: "review", reason: "refused" };
      return [before, { ...before, ...givenUp }] as const;
    });
    await updateRows(tx, db.kind, "Approval", changes, { problem: failure.message });
  }
  const ofPayout = { payoutId: payout.id };
  const waiting = await tx.approval.count({ where: { ...ofPayout, state: { in: UNSETTLED } } });
  const { _max: latest } = await tx.approval.aggregate({ where: ofPayout, _max: { changedAt: true } });
  const checkAt = waiting > 0 ? nextCheckAt(Number(latest.changedAt), now, failure?.retryAfterMs) : null;
  await tx.payout.update({ where: { id: payout.id }, data: { checkAt } });
}
