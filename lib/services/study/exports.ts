import type { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { participantView as participantSchema } from "../../contract/participants.ts";
import { isFallback } from "../../rules/model/fire-states.ts";
import type { Fire, Params } from "../../rules/model/records.ts";
import type { Seat } from "../../rules/model/seat.ts";
import { lastHeardAt, presenceOf } from "../../rules/seats/presence.ts";
import { loadParticipantsById } from "../../store/pool/history.ts";
import { toFire, toSeat } from "../../store/pool/rows.ts";
import { isoTime } from "../../support/clock.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { participantView } from "../views/participant.ts";
import { loadParts, SCAN_PAGE, scanParticipants, TOOK_PART } from "./participants.ts";
import { sheet, type ExportOptions, type Line } from "./sheet.ts";

const SIZES = ["intendedSize", "startingSize", "finalSize", "fallback"] as const;
const LAST_OF_PARTICIPANTS = [
  "wave",
  "outcome",
  "rewardCents",
  "rewardPaid",
  "payoffCents",
  ...SIZES,
  "consentVersion",
] as const;
const LAST_OF_SEATS = [
  "wave",
  "presence",
  "lastHeardAt",
  "claimedCents",
  "payoffCents",
  ...SIZES,
  "consentVersion",
] as const;

const PARTICIPANT_COLUMNS = [
  ...participantSchema
    .omit({
      answers: true,
      wave: true,
      outcome: true,
      rewardCents: true,
      rewardPaid: true,
      payoffCents: true,
      consentVersion: true,
    })
    .keyof().options,
  "endReason",
  "info",
] as const;

const SEAT_COLUMNS = [
  "workerId",
  "groupId",
  "condition",
  "role",
  "seat",
  "attempt",
  "state",
  "groupSize",
  "groupBroken",
  "fireId",
  "seatId",
  "consentedAt",
  "takenAt",
  "endedAt",
  "tutorialMs",
  "waitingMs",
  "responseMs",
  "taskMs",
  "waitCents",
  "extraCents",
  "info",
] as const;

type ParticipantLine = Line<(typeof PARTICIPANT_COLUMNS | typeof LAST_OF_PARTICIPANTS)[number]>;
type SeatLine = Line<(typeof SEAT_COLUMNS | typeof LAST_OF_SEATS)[number]>;

function byId<Row extends { id: string }>(rows: readonly Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.id, row]));
}

/** A group's final size is null while it plays, and where nobody reports. */
function sizesOf(fire: Fire | undefined): Record<(typeof SIZES)[number], number | boolean | null> {
  const group = fire?.mode === "together" ? fire : undefined;
  return {
    intendedSize: group?.count ?? null,
    startingSize: group?.places ?? null,
    finalSize: group?.options.track && group.finishedAt !== null ? group.completed : null,
    fallback: fire ? isFallback(fire) : null,
  };
}

async function* participantPages(core: Core, taskId: string): AsyncGenerator<ParticipantLine[]> {
  for await (const page of scanParticipants(core, taskId)) {
    const parts = await loadParts(core, taskId, page);
    const where = { id: { in: page.map(({ seatId, stayId }) => seatId ?? stayId) } };
    const stays = byId(await core.db.read.stay.findMany({ where, select: { id: true, params: true } }));
    const fireIds = [...new Set(parts.flatMap(({ seat }) => seat?.fireId ?? []))];
    const fires = byId((await core.db.read.fire.findMany({ where: { id: { in: fireIds } } })).map(toFire));
    await nextTurn();
    yield parts.map((part) => {
      const { seatId, stayId, endReason, answers } = part.participant;
      const params = (stays.get(seatId ?? stayId)?.params ?? []) as unknown as Params;
      return {
        cells: {
          ...participantView(part),
          ...sizesOf(fires.get(part.seat?.fireId ?? "")),
          endReason,
          info: part.seat?.info,
        },
        params,
        answers,
      };
    });
  }
}

/** A task's seats with their fires, in the order that the fires were made. The last page is empty. */
async function* scanSeats({ db }: Core, taskId: string): AsyncGenerator<{ seats: Seat[]; fires: Map<string, Fire> }> {
  for (let position = -1; ;) {
    const where = { taskId, position: { gt: position } };
    const page = (await db.read.fire.findMany({ where, orderBy: { position: "asc" }, take: SCAN_PAGE })).map(toFire);
    const fires = byId(page);
    const inPage = { fireId: { in: [...fires.keys()] } };
    const select = { id: true, fireId: true, number: true, attempt: true };
    const order = await db.read.seat.findMany({ where: inPage, select });
    const positionOf = ({ fireId }: { fireId: string }): number => fires.get(fireId)?.position ?? 0;
    order.sort((a, b) => positionOf(a) - positionOf(b) || a.number - b.number || a.attempt - b.attempt);
    for await (const slice of slicesOf(order, SCAN_PAGE)) {
      const rows = byId(await db.read.seat.findMany({ where: { id: { in: slice.map(({ id }) => id) } } }));
      yield { seats: slice.flatMap(({ id }) => rows.get(id) ?? []).map(toSeat), fires };
    }
    const last = page.at(-1);
    if (!last) break;
    position = last.position;
    await nextTurn();
  }
  yield { seats: [], fires: new Map() };
}

async function* seatPages(core: Core, taskId: string): AsyncGenerator<SeatLine[]> {
  const { read } = core.db;
  for await (const { seats, fires } of scanSeats(core, taskId)) {
    await nextTurn();
    const where = { id: { in: seats.map(({ id }) => id) }, ...TOOK_PART };
    const select = { id: true, params: true, paidMs: true, payCents: true, startedAt: true };
    const stays = byId(await read.stay.findMany({ where, select }));
    const people = byId(await loadParticipantsById(read, [...new Set(seats.map((seat) => seat.participantId))]));
    await nextTurn();
    yield seats.flatMap((seat) => {
      const [stay, fire, person] = [stays.get(seat.id), fires.get(seat.fireId), people.get(seat.participantId)];
      if (!stay || !fire || !person) return [];
      const isGroup = fire.mode === "together";
      const paidMs = Number(stay.paidMs);
      // Only the stay in which they became ready had a tutorial.
      const tutorialMs = Math.min(paidMs, Math.max(0, (person.readyAt ?? 0) - Number(stay.startedAt)));
      const cells = {
        ...seat,
        groupId: isGroup ? fire.id : null,
        seat: seat.number,
        groupSize: isGroup ? fire.places : null,
        groupBroken: isGroup ? fire.broken : null,
        seatId: seat.id,
        consentedAt: isoTime(person.consentedAt),
        consentVersion: person.consentVersion,
        takenAt: isoTime(seat.takenAt),
        endedAt: isoTime(seat.endedAt),
        tutorialMs,
        waitingMs: paidMs - tutorialMs,
        taskMs: seat.endedAt === null ? null : seat.endedAt - seat.takenAt,
        waitCents: stay.payCents,
        wave: person.wave,
        ...sizesOf(fire),
        presence: presenceOf(seat, core.clock.now()),
        lastHeardAt: isoTime(lastHeardAt(seat)),
      };
      return [{ cells, params: stay.params as unknown as Params, answers: person.answers }];
    });
  }
}

export async function exportParticipants(core: Core, taskName: string, options: ExportOptions): Promise<Readable> {
  const { task } = await lookAtTask(core, taskName);
  return sheet(
    core,
    task,
    options,
    { first: PARTICIPANT_COLUMNS, last: LAST_OF_PARTICIPANTS },
    participantPages(core, task.id),
  );
}

export async function exportSeats(core: Core, taskName: string, options: ExportOptions): Promise<Readable> {
  const { task } = await lookAtTask(core, taskName);
  return sheet(core, task, options, { first: SEAT_COLUMNS, last: LAST_OF_SEATS }, seatPages(core, task.id));
}
