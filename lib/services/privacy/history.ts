import { setImmediate as nextTurn } from "node:timers/promises";
import { DbNull } from "@prisma/client/runtime/client";
import type { WebhookEventType } from "../../contract/webhooks.ts";
import { loadParticipantsById } from "../../store/pool/history.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { renamed } from "./tables.ts";
// The part of an erasure that grows with a history. It holds no task's lock, and others' commands run between its slices.

const ROWS_PER_SLICE = 200;
const EVENTS_WITH_SEATS: WebhookEventType[] = ["seat.taken", "seat.finished", "ask.finished"];

/** The stays that still bear the worker's name though their record is erased, each with that record's pseudonym. */
async function orphanedStays({ db }: Core, workerKey: string): Promise<{ id: string; pseudonym: string }[]> {
  const orphans = [];
  for (let after = -1; ;) {
    const stays = await db.read.stay.findMany({
      where: { workerKey, number: { gt: after } },
      select: { id: true, number: true, participantId: true },
      orderBy: { number: "asc" },
      take: ROWS_PER_SLICE,
    });
    const owners = await loadParticipantsById(db.read, [...new Set(stays.map((stay) => stay.participantId))]);
    for (const { id, participantId, number } of stays) {
      const pseudonym = owners.find((owner) => owner.id === participantId)?.workerKey;
      if (pseudonym !== undefined && pseudonym !== workerKey) orphans.push({ id, pseudonym });
      after = number;
    }
    if (stays.length < ROWS_PER_SLICE) return orphans;
    await nextTurn();
  }
}

/** It reads each kept delivery once, however many seats it looks for. */
async function deleteDeliveries({ db }: Core, seatIds: ReadonlySet<string>): Promise<void> {
  const isTheirs = (body: string): boolean =>
    [...body.matchAll(/"id":"([^"]+)"/g)].some(([, id = ""]) => seatIds.has(id));
  for (let after: string | undefined = ""; after !== undefined;) {
    const rows: { id: string; type: string; body: string }[] = await db.read.webhookDelivery.findMany({
      where: { id: { gt: after } },
      select: { id: true, type: true, body: true },
      orderBy: { id: "asc" },
      take: ROWS_PER_SLICE,
    });
    const theirs = rows.filter(({ type, body }) => EVENTS_WITH_SEATS.some((each) => each === type) && isTheirs(body));
    if (theirs.length > 0)
      await db.write((tx) => tx.webhookDelivery.deleteMany({ where: { id: { in: theirs.map(({ id }) => id) } } }));
    after = rows[ROWS_PER_SLICE - 1]?.id;
    await nextTurn();
  }
}

/**
 * Finishes the erasure of a worker whose records have been renamed. The stays go last, since they are what lets an
 * erasure that was cut off be found and finished.
 */
export async function eraseHistory(core: Core, workerKey: string): Promise<void> {
  const stays = await orphanedStays(core, workerKey);
  if (stays.length === 0) return;
  await deleteDeliveries(core, new Set(stays.map(({ id }) => id)));
  for await (const slice of slicesOf(stays, ROWS_PER_SLICE)) {
    await core.db.write(async (tx) => {
      for (const pseudonym of new Set(slice.map((stay) => stay.pseudonym))) {
        const where = { id: { in: slice.flatMap((stay) => (stay.pseudonym === pseudonym ? stay.id : [])) } };
        const name = renamed({ pseudonym });
        await tx.seat.updateMany({ where, data: { ...name, info: null, page: DbNull, message: DbNull } });
        await tx.stay.updateMany({ where, data: { ...name, params: [], tags: [], submissionId: null } });
      }
    });
  }
}
