import { Refusal } from "../../contract/errors.ts";
import type { Core } from "../pool/core.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { workerKeyOf, type Fire } from "../../rules/model/records.ts";
import { UNSETTLED } from "../../rules/money/approvals.ts";
import { balanceOfAccount, loadAccount } from "../../store/money/accounts.ts";
import type { Queries } from "../../store/database.ts";
import { EVERY_TASK } from "../../store/pool/lists.ts";
import { toFire } from "../../store/pool/rows.ts";
import { newId } from "../../support/ids.ts";
import { isTakingPart } from "../../rules/model/standing.ts";
import { loadParticipants } from "../../store/pool/history.ts";
import { ERASERS, type Erasure } from "./tables.ts";

// Erasing renames: every row stays, under a random name that leads back to nobody, so that every total stays right.

export async function eraseWorker(core: Core, workerId: string): Promise<{ pseudonym: string; stays: number }> {
  const erasure = { workerKey: workerKeyOf(workerId), pseudonym: `erased-${newId().toLowerCase()}` };
  const { workerKey } = erasure;
  const { read } = core.db;
  const stays = await read.stay.count({ where: { workerKey } });
  // A fire of any task can name the worker.
  const tasks = await read.task.findMany({ select: { id: true, name: true } });
  const parts = await read.participant.count({ where: { taskId: { in: tasks.map(({ id }) => id) }, workerKey } });
  if (parts + (await read.listEntry.count({ where: { workerKey } })) === 0) {
    throw new Refusal("not_found", `Nothing is stored about a worker with the id "${workerId}". Check the id.`);
  }
  for (const task of tasks) await refuseIfUnsettled(read, task, workerKey);

  await core.db.write((tx) => ERASERS.ListEntry(tx, { ...erasure, taskId: EVERY_TASK }));
  for (const task of tasks) {
    await core.pools.run(task.id, {
      async prepare(tx) {
        await refuseIfUnsettled(tx, task, workerKey);
        for (const erase of Object.values(ERASERS)) await erase?.(tx, { ...erasure, taskId: task.id });
        return firesThatNameWorkers(tx, task.id);
      },
      decide: (draft, { prepared }) => renameInPool(draft, prepared, erasure),
    });
  }
  return { pseudonym: erasure.pseudonym, stays };
}

/** Without their id a worker cannot be paid. */
async function refuseIfUnsettled(q: Queries, task: { id: string; name: string }, workerKey: string): Promise<void> {
  const account = await loadAccount(q, task.id, workerKey);
  const [participant] = await loadParticipants(q, task.id, [workerKey]);
  if (participant && isTakingPart(participant)) {
    throw new Refusal("conflict", `This worker is still taking part in "${task.name}". Erase them once they are done.`);
  }
  if (participant?.live) {
    throw new Refusal("conflict", `This worker's reward in "${task.name}" is undecided. Grant or withhold it first.`);
  }
  if (participant && (await q.approval.count({ where: { participantId: participant.id, state: { in: UNSETTLED } } }))) {
    throw new Refusal(
      "conflict",
      `This worker's approval in "${task.name}" is pending. Erase them once it is settled.`,
    );
  }
  const balance = account && balanceOfAccount(account);
  if (balance && balance.paidCents < balance.payCents) {
    throw new Refusal("conflict", `This worker has unpaid earnings in "${task.name}". Pay them, or mark them as paid.`);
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
    draft.seats.update(seat, { workerId: pseudonym, workerKey: pseudonym, info: null });
  }
  draft.fires.recall(fires);
  for (const { id } of fires) {
    const { options, excludedKeys } = draft.fires.get(id);
    if (options.workerIds?.some(isWorker))
      draft.fires.update({ id }, { options: { ...options, workerIds: rename(options.workerIds) } });
    if (excludedKeys.some(isWorker)) draft.fires.update({ id }, { excludedKeys: rename(excludedKeys) });
  }
}
