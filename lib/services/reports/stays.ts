import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { Caller } from "../../contract/rights.ts";
import type { StayView, WaitTimeView } from "../../contract/stays.ts";
import type { Core } from "../pool/core.ts";
import { stayIdOfCode } from "../../rules/model/ids.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import type { Prisma } from "../../store/generated/sqlite/client.ts";
import { toParticipant, toStay, toTask } from "../../store/pool/rows.ts";
import { tasksOf } from "../pool/tasks.ts";
import { stayView, type Paging } from "../views/requester.ts";

/** Stays of one worker. */
async function findStays(core: Core, caller: Caller, where: Prisma.StayWhereInput, page?: Paging): Promise<StayView[]> {
  const rows = await core.db.read.stay.findMany({
    where: { ...where, task: tasksOf(caller) },
    include: { task: true },
    orderBy: { number: "desc" },
    skip: page?.offset,
    take: page?.limit,
  });
  const taskIds = [...new Set(rows.map((row) => row.taskId))];
  const participants = await core.db.read.participant.findMany({
    where: { taskId: { in: taskIds }, workerKey: rows[0]?.workerKey },
  });
  // An erasure between the two queries leaves a stay without its participant.
  return rows.flatMap(({ task, ...stay }) => {
    const participant = participants.find(({ id }) => id === stay.participantId);
    return participant ? [stayView(toTask(task), toStay(stay), toParticipant(participant), core.clock.now())] : [];
  });
}

export async function listStays(core: Core, caller: Caller, workerId: string, page: Paging): Promise<Page<StayView>> {
  const where = { workerKey: workerKeyOf(workerId), task: tasksOf(caller) };
  return { items: await findStays(core, caller, where, page), total: await core.db.read.stay.count({ where }) };
}

/** Opening a link whose page never connects does not hide the wait before it. */
export function latestOf(stays: readonly StayView[]): StayView | undefined {
  return stays.find((stay) => stay.startedAt !== null) ?? stays[0];
}

/** Newest first. */
export function staysOfWorker(core: Core, caller: Caller, workerId: string): Promise<StayView[]> {
  return findStays(core, caller, { workerKey: workerKeyOf(workerId) });
}

export async function waitTime(core: Core, caller: Caller, workerId: string): Promise<WaitTimeView> {
  const stays = await staysOfWorker(core, caller, workerId);
  const latest = latestOf(stays);
  if (!latest) throw new Refusal("not_found", `No worker with the id "${workerId}" has entered. Check the id.`);
  const payCents: Record<string, number> = {};
  for (const stay of stays) payCents[stay.currency] = (payCents[stay.currency] ?? 0) + stay.payCents;
  const totalMs = stays.reduce((sum, stay) => sum + Math.round(stay.seconds * 1_000), 0);
  const { task, seconds, final, currency } = latest;
  return {
    workerId: latest.workerId,
    task,
    seconds,
    final,
    payCents: latest.payCents,
    currency,
    totals: { stays: stays.filter((stay) => stay.startedAt !== null).length, seconds: totalMs / 1_000, payCents },
  };
}

export async function stayOfReceipt(core: Core, caller: Caller, code: string): Promise<StayView> {
  const [stay] = await findStays(core, caller, { id: stayIdOfCode(code) });
  if (!stay) throw new Refusal("not_found", `No receipt has the code "${code}". Check it for typing errors.`);
  return stay;
}
