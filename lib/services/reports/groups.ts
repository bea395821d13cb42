import type { Page } from "../../contract/fields.ts";
import type { GroupView } from "../../contract/seats.ts";
import type { Fire } from "../../rules/model/records.ts";
import { toFire, toSeat } from "../../store/pool/rows.ts";
import { isoTime } from "../../support/clock.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { seatView, type Paging } from "../views/requester.ts";

/** Fires for groups that have sent anybody. */
const GONE = { mode: "together", seats: { some: {} } };

function stateOf(fire: Fire): GroupView["state"] {
  if (fire.broken) return "broken";
  if (!fire.options.track) return "sent";
  return fire.finishedAt === null ? "playing" : "finished";
}

export async function listGroups(core: Core, taskName: string, { offset, limit }: Paging): Promise<Page<GroupView>> {
  const { task, now } = await lookAtTask(core, taskName);
  const { read } = core.db;
  const where = { taskId: task.id, ...GONE };
  const orderBy = [{ finishedAt: { sort: "desc", nulls: "first" } } as const, { position: "desc" } as const];
  const fires = (await read.fire.findMany({ where, orderBy, skip: offset, take: limit })).map(toFire);
  const rows = await read.seat.findMany({
    where: { fireId: { in: fires.map(({ id }) => id) } },
    orderBy: [{ number: "asc" }, { attempt: "asc" }],
  });
  const seats = rows.map(toSeat);
  const items = fires.map((fire) => {
    const members = seats.filter(({ fireId }) => fireId === fire.id);
    return {
      id: fire.id,
      state: stateOf(fire),
      condition: fire.condition,
      startedAt: isoTime(members.reduce((first, { takenAt }) => Math.min(first, takenAt), now)),
      members: members.map((seat) => seatView(seat, now)),
    };
  });
  return { items, total: await read.fire.count({ where }) };
}
