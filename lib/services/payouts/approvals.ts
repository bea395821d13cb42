import { Refusal } from "../../contract/errors.ts";
import type { ProlificApi } from "../../platforms/prolific/api.ts";
import { ProlificError } from "../../platforms/prolific/errors.ts";
import { PAYABLE } from "../../rules/model/participant.ts";
import {
  firstStepOf,
  isOverdue,
  nextCheckAt,
  stepOf,
  UNSETTLED,
  type Approval,
  type Case,
  type Submission,
} from "../../rules/money/approvals.ts";
import type { Payout } from "../../rules/money/payouts.ts";
import { insertRows, updateRows } from "../../store/bulk.ts";
import type { Queries } from "../../store/database.ts";
import { toApproval } from "../../store/money/rows.ts";
import { loadTask, lockTask } from "../../store/pool/drafts.ts";
import { loadParticipantsById, pagesOfParticipants } from "../../store/pool/history.ts";
import { newId } from "../../support/ids.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { giveOrders, type ApprovalOrder } from "./approval-orders.ts";
import { KEYS_PER_QUERY } from "./chunks.ts";
import { addOwedRewards } from "./owed-rewards.ts";
import { loadCases } from "./review.ts";
import { catchUpWithProlific, prolificWaves } from "./sightings.ts";

// A payout lists whom it will approve, and then watches the study until each is approved or left for review. Only what
// shows on Prolific counts as approved, so a crash or a lost reply costs nothing but a repeated order.

const NOBODY: Case = { participant: undefined, submissions: [], orderedIds: [] };

/** Those with a reward to be paid on Prolific who have none of the submissions, and whom no payout is seeing to. */
async function unseenCases(tx: Queries, taskId: string, seen: readonly Case[]): Promise<Case[]> {
  const watched = await tx.approval.findMany({ where: { state: { in: UNSETTLED }, payout: { taskId } } });
  const skipped = new Set([...seen.map((each) => each.participant?.id), ...watched.map((each) => each.participantId)]);
  const wave = { in: prolificWaves(await loadTask(tx, taskId)).map(({ number }) => number) };
  const where = { taskId, wave, claim: { in: PAYABLE }, settlement: null, origin: { not: "simulated" } };
  const cases: Case[] = [];
  for await (const page of pagesOfParticipants(tx, where)) {
    cases.push(...page.filter(({ id }) => !skipped.has(id)).map((participant) => ({ ...NOBODY, participant })));
  }
  return cases;
}

/** Lists those who had entered by the time of the preview, and have earned the reward or may yet. It acts once. */
export async function planApprovals(core: Core, payout: Payout, submissions: readonly Submission[]): Promise<void> {
  const { db, clock } = core;
  await db.write(async (tx) => {
    await lockTask(tx, db.kind, payout.taskId);
    const now = clock.now();
    const claim = { where: { id: payout.id, approving: true }, data: { approving: false, checkAt: now } };
    if ((await tx.payout.updateMany(claim)).count === 0) return;

    const stillPending = { state: "pending", payout: { taskId: payout.taskId } };
    const pending = await tx.approval.findMany({ where: stillPending });
    const aboutToBeOrdered = new Set(pending.filter(({ late }) => !late).map((each) => each.participantId));
    const cases = await loadCases(tx, payout.taskId, submissions);
    const approvals = [...cases, ...(await unseenCases(tx, payout.taskId, cases))].flatMap((person) => {
      const { participant, orderedIds } = person;
      if (!participant || participant.createdAt > (payout.upTo ?? Infinity)) return [];
      const first = orderedIds.length > 0 || aboutToBeOrdered.has(participant.id) ? null : firstStepOf(person);
      return first ? { id: newId(), participantId: participant.id, ...first } : [];
    });
    // Those for whom an earlier payout was still waiting pass to this one.
    for await (const chunk of slicesOf(approvals, KEYS_PER_QUERY)) {
      await tx.approval.deleteMany({
        where: { ...stillPending, participantId: { in: chunk.map((each) => each.participantId) } },
      });
    }
    const shared = { payoutId: payout.id, changedAt: now };
    await insertRows(tx, db.kind, "Approval", approvals, { shared });
    await addOwedRewards(core, tx, payout, cases);
  });
}

/** Looks at the study, and has those who have arrived approved if `mayOrder`. */
export async function checkApprovals(core: Core, api: ProlificApi, payout: Payout, mayOrder: boolean): Promise<void> {
  let failure: Refusal | undefined;
  try {
    const due = await takeStock(core, api, payout);
    if (mayOrder && due.length > 0) {
      await giveOrders(core, api, payout.taskId, due);
      await takeStock(core, api, payout);
    }
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === "unavailable") throw error;
    failure = error;
  }
  await core.db.write((tx) => planNextCheck(tx, core, payout, failure));
}

async function loadUnsettled(q: Queries, payout: Payout): Promise<Approval[]> {
  const where = { payoutId: payout.id, state: { in: UNSETTLED } };
  return (await q.approval.findMany({ where, orderBy: { submissionId: "asc" } })).map(toApproval);
}

/** Moves each approval on by what Prolific shows, and returns those that are now to be ordered. */
async function takeStock(core: Core, api: ProlificApi, payout: Payout): Promise<ApprovalOrder[]> {
  const { db, clock } = core;
  if ((await loadUnsettled(db.read, payout)).length === 0) return [];
  const submissions = await catchUpWithProlific(core, api, payout.taskId);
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
    await addOwedRewards(core, tx, payout, [...cases.values()]);
    return steps.flatMap(([, { id, state, participantId, submissionId }]) => {
      const person = cases.get(participantId);
      const submission = person?.submissions.find((each) => each.id === submissionId);
      return state === "sending" && person?.participant && submission
        ? { id, participant: person.participant, submission }
        : [];
    });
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
  const unseen: Case[] = [];
  const endedAt = new Map<string | undefined, number>();
  for await (const chunk of slicesOf(approvals, KEYS_PER_QUERY)) {
    const people = await loadParticipantsById(
      tx,
      chunk.map((approval) => approval.participantId),
    );
    for (const { workerKey } of people) keys.add(workerKey);
    unseen.push(...people.map((participant) => ({ ...NOBODY, participant })));
    const select = { participantId: true, endedAt: true, seat: { select: { endedAt: true } } };
    for (const stay of await tx.stay.findMany({ where: { id: { in: people.map(({ stayId }) => stayId) } }, select })) {
      endedAt.set(stay.participantId, Number(stay.seat?.endedAt ?? stay.endedAt ?? Infinity));
    }
  }
  const cases = await loadCases(
    tx,
    payout.taskId,
    submissions.filter(({ workerKey }) => keys.has(workerKey)),
  );
  return new Map(
    [...unseen, ...cases].map((person) => [
      person.participant?.id,
      { ...person, endedAt: endedAt.get(person.participant?.id) },
    ]),
  );
}

async function planNextCheck(tx: Queries, { db, clock }: Core, payout: Payout, failure?: Refusal): Promise<void> {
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
  const checkAt =
    waiting > 0
      ? nextCheckAt(Number(latest.changedAt), now, failure instanceof ProlificError ? failure.retryAfterMs : 0)
      : null;
  await tx.payout.update({ where: { id: payout.id }, data: { checkAt } });
}
