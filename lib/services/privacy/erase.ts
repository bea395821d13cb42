import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { ERASED, isActive, isTakingPart, isUnsettled } from "../../rules/model/participant.ts";
import { workerKeyOf, type Fire, type Task } from "../../rules/model/records.ts";
import { UNSETTLED } from "../../rules/money/approvals.ts";
import { whyRewardIsDue } from "../../rules/people/due.ts";
import type { Queries } from "../../store/database.ts";
import { balanceOfAccount, loadAccount } from "../../store/money/accounts.ts";
import { loadParticipants } from "../../store/pool/history.ts";
import { EVERY_TASK } from "../../store/pool/lists.ts";
import { toFire, toTask } from "../../store/pool/rows.ts";
import { newId } from "../../support/ids.ts";
import { awaitingPayoff } from "../payouts/payoffs.ts";
import { tryToCatchUp } from "../payouts/sightings.ts";
import type { Core } from "../pool/core.ts";
import { eraseHistory } from "./history.ts";
import { ERASERS, type Erasure } from "./tables.ts";

// Erasing renames: every row stays, under a random name that leads back to nobody, so that every total stays right.

export async function eraseWorker(
  core: Core,
  workerId: string,
  keepIfDue: boolean,
): Promise<{ pseudonym: string; stays: number }> {
  const erasure = { workerKey: workerKeyOf(workerId), pseudonym: `${ERASED}${newId().toLowerCase()}` };
  const { workerKey } = erasure;
  const { read } = core.db;
  const care = { keepIfDue, canReadProlific: core.config.PROLIFIC_API_TOKEN !== undefined };
  const stays = await read.stay.count({ where: { workerKey } });
  // A fire of any task can name the worker.
  const tasks = (await read.task.findMany()).map(toTask);
  const parts = await read.participant.count({ where: { taskId: { in: tasks.map(({ id }) => id) }, workerKey } });
  if (stays + parts + (await read.listEntry.count({ where: { workerKey } })) === 0) {
    throw new Refusal("not_found", `Nothing is stored about a worker with the id "${workerId}". Check the id.`);
  }
  for (const task of tasks) {
    // The requester may have approved them on Prolific since it was last read.
    if ((await loadParticipants(read, task.id, [workerKey])).some(isUnsettled)) await tryToCatchUp(core, task.id);
    await refuseIfUnsettled(read, task, workerKey, care);
  }

  await core.db.write((tx) => ERASERS.ListEntry(tx, { ...erasure, taskId: EVERY_TASK }));
  for (const task of tasks) {
    await core.pools.run(task.id, {
      async prepare(tx) {
        await refuseIfUnsettled(tx, task, workerKey, care);
        for (const erase of Object.values(ERASERS)) await erase?.(tx, { ...erasure, taskId: task.id });
        return firesThatNameWorkers(tx, task.id);
      },
      decide: (draft, { prepared }) => renameInPool(draft, prepared, erasure),
    });
  }
  await eraseHistory(core, workerKey);
  return { pseudonym: erasure.pseudonym, stays };
}

/** Without their id a worker cannot be paid. A reward that only the requester can know about counts with `keepIfDue`. */
async function refuseIfUnsettled(
  q: Queries,
  task: Task,
  workerKey: string,
  { keepIfDue, canReadProlific }: Record<"keepIfDue" | "canReadProlific", boolean>,
): Promise<void> {
  const refusal = (message: string): Refusal => new Refusal("conflict", message);
  const account = await loadAccount(q, task.id, workerKey);
  const records = await loadParticipants(q, task.id, [workerKey]);
  if (records.some(isTakingPart)) {
    throw refusal(`This worker is still taking part in "${task.name}". Erase them once they are done.`);
  }
  const followed = records.filter((record) => {
    const reason = whyRewardIsDue(task, record, { canReadProlific, isBeingApproved: false });
    if (reason === "undecided") return keepIfDue || isActive(record);
    return reason !== null && (keepIfDue || (reason !== "unconfirmed" && reason !== "partial"));
  });
  if (followed.some(({ claim }) => claim === "undecided")) {
    throw refusal(`This worker's reward in "${task.name}" is undecided. Grant or withhold it first.`);
  }
  if (await q.seat.count({ where: { ...awaitingPayoff(task.id), workerKey } })) {
    throw refusal(`This worker's payoff in "${task.name}" is not booked yet. Decide on it first.`);
  }
  const approvals = { participantId: { in: records.map(({ id }) => id) }, state: { in: UNSETTLED } };
  if (records.length > 0 && (await q.approval.count({ where: approvals })) > 0) {
    throw refusal(`This worker's approval in "${task.name}" is pending. Erase them once it is settled.`);
  }
  const balance = account && balanceOfAccount(account);
  if (balance && balance.paidCents < balance.payCents) {
    throw refusal(`This worker has unpaid earnings in "${task.name}". Pay them, or mark them as paid.`);
  }
  if (followed.some(isUnsettled)) {
    throw refusal(`This worker's reward in "${task.name}" is not known to be paid. Pay it, or mark it as paid.`);
  }
}

async function firesThatNameWorkers(tx: Queries, taskId: string): Promise<Fire[]> {
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT "id" FROM "Fire" WHERE "taskId" = ${taskId}
    AND (CAST("options" AS TEXT) LIKE '%"workerIds"%' OR CAST("excludedKeys" AS TEXT) <> '[]')`;
  return (await tx.fire.findMany({ where: { id: { in: rows.map((row) => row.id) } } })).map(toFire);
}

/** Rows that processes may hold in their caches change through the draft, so that all of them catch up. */
function renameInPool(draft: Draft, fires: readonly Fire[], { workerKey, pseudonym }: Erasure): void {
  const isWorker = (id: string): boolean => workerKeyOf(id) === workerKey;
  const rename = (ids: readonly string[]): string[] => ids.map((id) => (isWorker(id) ? pseudonym : id));

  for (const seat of draft.seats.filter((each) => each.workerKey === workerKey)) {
    draft.seats.update(seat, { workerId: pseudonym, workerKey: pseudonym, info: null, page: null, message: null });
  }
  draft.fires.recall(fires);
  for (const { id } of fires) {
    const { options, excludedKeys } = draft.fires.get(id);
    if (options.workerIds?.some(isWorker))
      draft.fires.update({ id }, { options: { ...options, workerIds: rename(options.workerIds) } });
    if (excludedKeys.some(isWorker)) draft.fires.update({ id }, { excludedKeys: rename(excludedKeys) });
  }
}
