import { Refusal } from "../../contract/errors.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { PoolRows } from "../../rules/model/pool.ts";
import type { Task } from "../../rules/model/records.ts";
import type { Table } from "../../rules/model/table.ts";
import { slicesOf } from "../../support/slices.ts";
import { insertRows, updateRows } from "../bulk.ts";
import type { DatabaseKind, Queries } from "../database.ts";
import { loadParticipantsById } from "./history.ts";
import { toFire, toParticipant, toSeat, toStay, toTask } from "./rows.ts";

const IDS_PER_QUERY = 500;

export interface Locked {
  readonly version: number;
  /** Asked along with the lock, which saves a fire one query. */
  readonly anyWebhooks: boolean;
}

/** Makes this transaction the only one on the task. SQLite has one writer anyway. */
export async function lockTask(tx: Queries, kind: DatabaseKind, taskId: string): Promise<Locked> {
  const [row] = await tx.$queryRawUnsafe<{ version: bigint; webhooks: bigint }[]>(
    `SELECT "version", (SELECT COUNT(*) FROM "Webhook") AS "webhooks"
     FROM "Task" WHERE "id" = ${kind === "sqlite" ? "?" : "$1 FOR NO KEY UPDATE"}`,
    taskId,
  );
  if (!row) throw new Refusal("not_found", "This task no longer exists.");
  return { version: Number(row.version), anyWebhooks: row.webhooks > 0 };
}

export async function loadTask(tx: Queries, taskId: string): Promise<Task> {
  return toTask(await tx.task.findUniqueOrThrow({ where: { id: taskId } }));
}

export async function loadLiveRows(tx: Queries, taskId: string): Promise<PoolRows> {
  const fires = await tx.fire.findMany({ where: { taskId, finishedAt: null } });
  const seats = await tx.seat.findMany({ where: { fireId: { in: fires.map((fire) => fire.id) } } });
  const stays = await tx.stay.findMany({ where: { taskId, endedAt: null } });
  const present = [...stays, ...seats.filter(({ state }) => state === "working")].map((row) => row.participantId);
  const participants = (await tx.participant.findMany({ where: { taskId, claim: "undecided" } })).map(toParticipant);
  for await (const ids of slicesOf(present, IDS_PER_QUERY)) participants.push(...(await loadParticipantsById(tx, ids)));
  return { participants, stays: stays.map(toStay), fires: fires.map(toFire), seats: seats.map(toSeat) };
}

/** What has been committed since `version`, by whichever process. */
export async function loadRowsSince(tx: Queries, taskId: string, version: number): Promise<PoolRows> {
  const where = { taskId, version: { gt: version } };
  return {
    participants: (await tx.participant.findMany({ where })).map(toParticipant),
    stays: (await tx.stay.findMany({ where })).map(toStay),
    fires: (await tx.fire.findMany({ where })).map(toFire),
    seats: (await tx.seat.findMany({ where })).map(toSeat),
  };
}

/** Writes the draft's changes as the task's next version, and returns the task as written. */
export async function saveDraft(tx: Queries, kind: DatabaseKind, before: Task, draft: Draft): Promise<Task> {
  const task = { ...draft.task, version: before.version + 1, updatedAt: draft.now };
  const shared = { version: task.version };
  const save = async <Row extends { readonly id: string }>(
    name: "Participant" | "Stay" | "Fire" | "Seat",
    table: Table<Row>,
  ): Promise<void> => {
    const added: Row[] = [];
    const changes: [Row, Row][] = [];
    for (const [key, row] of table.changed) {
      const earlier = table.before(key);
      if (earlier) changes.push([earlier, row]);
      else added.push(row);
    }
    // Updates go first: a worker's old stay must close before their new one opens.
    await updateRows(tx, kind, name, changes, shared);
    await insertRows(tx, kind, name, added, { shared });
  };

  await updateRows(tx, kind, "Task", [[before, task]], shared);
  await save("Participant", draft.participants);
  await save("Stay", draft.stays);
  await save("Fire", draft.fires);
  await save("Seat", draft.seats);
  await insertRows(tx, kind, "LedgerEntry", draft.ledger);
  return task;
}
