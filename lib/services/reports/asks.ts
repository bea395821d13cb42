import type { AskView } from "../../contract/asks.ts";
import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { Fire, Task } from "../../rules/model/records.ts";
import { loadTask } from "../../store/pool/drafts.ts";
import { toFire, toSeat, toTask } from "../../store/pool/rows.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { taskIdOf } from "../pool/tasks.ts";
import { askView } from "../views/ask.ts";
import type { Paging } from "../views/requester.ts";
import { awaitFire, type Patience } from "./waiting.ts";

const ASKS_PER_TURN = 10;

async function loadAsk({ db }: Core, id: string): Promise<{ fire: Fire; task: Task }> {
  const row = await db.read.fire.findUnique({ where: { id }, include: { task: true } });
  if (row?.mode !== "ask") throw new Refusal("not_found", `There is no ask with the id "${id}".`);
  const { task, ...columns } = row;
  return { fire: toFire(columns), task: toTask(task) };
}

/** The seats are read after their fire, so that a finished ask has all its answers. */
export async function withAnswers({ db }: Core, task: Task, fire: Fire): Promise<AskView> {
  return askView(task, fire, (await db.read.seat.findMany({ where: { fireId: fire.id } })).map(toSeat));
}

export async function getAsk(core: Core, id: string, patience: Patience): Promise<AskView> {
  const { task, fire } = await awaitFire(core, id, { ...patience, until: patience.until && "ended" }, loadAsk);
  return withAnswers(core, task, fire);
}

export async function listAsks(core: Core, taskName: string, { offset, limit }: Paging): Promise<Page<AskView>> {
  const { read } = core.db;
  const task = await loadTask(read, await taskIdOf(core, taskName));
  const where = { taskId: task.id, mode: "ask" };
  const rows = await read.fire.findMany({ where, orderBy: { position: "desc" }, skip: offset, take: limit });
  const items: AskView[] = [];
  for await (const slice of slicesOf(rows, ASKS_PER_TURN)) {
    for (const row of slice) items.push(await withAnswers(core, task, toFire(row)));
  }
  return { items, total: await read.fire.count({ where }) };
}
