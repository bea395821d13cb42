import type { Page } from "../../contract/fields.ts";
import type { FireState, FireView } from "../../contract/fires.ts";
import type { SeatView } from "../../contract/seats.ts";
import type { Fire } from "../../rules/model/records.ts";
import { toFire, toSeat } from "../../store/pool/rows.ts";
import type { Core } from "../pool/core.ts";
import { loadFire } from "../pool/fires.ts";
import { taskIdOf } from "../pool/tasks.ts";
import { fireView, seatView, type Paging } from "../views/requester.ts";
import { awaitFire, type Patience } from "./waiting.ts";

export async function getFire(core: Core, id: string, patience: Patience): Promise<FireView> {
  const { fire, taskName } = await awaitFire(core, id, patience, loadFire);
  return fireView(taskName, fire, core.clock.now());
}

export async function listFires(
  core: Core,
  taskName: string,
  query: Paging & { state?: FireState },
): Promise<Page<FireView>> {
  const where = { taskId: await taskIdOf(core, taskName), state: query.state };
  const rows = await core.db.read.fire.findMany({
    where,
    orderBy: { position: "desc" },
    skip: query.offset,
    take: query.limit,
  });
  const items = rows.map((row) => fireView(taskName, toFire(row), core.clock.now()));
  return { items, total: await core.db.read.fire.count({ where }) };
}

export async function lastFinishedFires(core: Core, taskId: string, take: number): Promise<Fire[]> {
  const where = { taskId, finishedAt: { gte: 0 } };
  return (await core.db.read.fire.findMany({ where, orderBy: { finishedAt: "desc" }, take })).map(toFire);
}

export async function listSeats(core: Core, fireId: string, { offset, limit }: Paging): Promise<Page<SeatView>> {
  await loadFire(core, fireId);
  const where = { fireId };
  const rows = await core.db.read.seat.findMany({
    where,
    orderBy: [{ takenAt: "asc" }, { number: "asc" }, { attempt: "asc" }],
    skip: offset,
    take: limit,
  });
  return {
    items: rows.map((row) => seatView(toSeat(row), core.clock.now())),
    total: await core.db.read.seat.count({ where }),
  };
}
