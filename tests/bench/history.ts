import { newParticipant } from "../../lib/rules/people/participant.ts";
import { blankStay } from "../../lib/rules/people/stay.ts";
import { offeredTerms } from "../../lib/rules/people/terms.ts";
import { blankFire } from "../../lib/rules/model/fire-states.ts";
import { makeId } from "../../lib/rules/model/ids.ts";
import { newTask } from "../../lib/rules/engine/task.ts";
import { insertRows } from "../../lib/store/bulk.ts";
import { openDatabase } from "../../lib/store/open.ts";
import { newDatabase } from "../support/database.ts";
import { seededRandom } from "../support/random.ts";

const BATCH = 5_000;
const SEATS_PER_FIRE = 10;
const PAY_CENTS = 20;

/** A database whose task "default" has this many past stays, each with its own worker, seat and entry in the ledger. */
export async function databaseWithHistory(kind, stays) {
  const database = newDatabase(kind);
  const db = await openDatabase(database.url);
  const random = seededRandom(1);
  const start = Date.now() - stays * 1_000 - 3_600_000;
  const idAt = (now) =>
    makeId(
      now,
      Uint8Array.from({ length: 9 }, () => random.between(0, 255)),
    );
  const task = newTask({ id: idAt(start), name: "default", origin: "requester" }, {}, start);
  const taskId = task.id;
  await db.write((tx) =>
    insertRows(tx, kind, "Task", [{ ...task, earnedCents: stays * PAY_CENTS, sequence: stays, version: stays }]),
  );

  for (let first = 0; first < stays; first += BATCH) {
    const rows = { Participant: [], Stay: [], Fire: [], Seat: [], LedgerEntry: [] };
    for (let index = first; index < Math.min(stays, first + BATCH); index += 1) {
      const [now, version] = [start + index * 1_000, index];
      const workerId = `past${String(index).padStart(20, "0")}`;
      const who = { id: idAt(now), taskId, workerId, workerKey: workerId };
      const place = index % SEATS_PER_FIRE;
      if (place === 0) {
        const full = {
          count: SEATS_PER_FIRE,
          places: SEATS_PER_FIRE,
          sent: SEATS_PER_FIRE,
          state: "filled",
          finishedAt: now,
        };
        rows.Fire.push({
          ...blankFire(now),
          ...full,
          id: idAt(now),
          taskId,
          url: "https://task.example/",
          position: index,
          version,
        });
      }
      const pay = { startedAt: now - 90_000, endedAt: now, paidMs: 90_000, payCents: PAY_CENTS, payCentsPerHour: 800 };
      rows.Stay.push({
        ...blankStay(now),
        ...who,
        ...pay,
        participantId: who.id,
        phase: "sent",
        endReason: "sent",
        version,
      });
      rows.Participant.push({
        ...newParticipant(rows.Stay.at(-1), 1, offeredTerms(task)),
        ...{ endReason: "sent", seats: 1, seatId: who.id, seatState: "sent", outcome: "sent", claim: "atTask" },
        ...{ waitedMs: pay.paidMs, waitCents: PAY_CENTS, version },
      });
      rows.Seat.push({
        ...who,
        participantId: who.id,
        fireId: rows.Fire.at(-1).id,
        number: place + 1,
        attempt: 1,
        state: "sent",
        extraCents: 0,
        takenAt: now,
        version,
      });
      rows.LedgerEntry.push({
        ...who,
        id: `${who.id}:wait`,
        stayId: who.id,
        wave: 1,
        kind: "wait",
        cents: PAY_CENTS,
        createdAt: now,
      });
    }
    await db.write(async (tx) => {
      for (const [table, added] of Object.entries(rows)) await insertRows(tx, kind, table, added);
    });
  }
  await db.close();
  return database;
}
