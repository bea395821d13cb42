import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { Caller } from "../../contract/rights.ts";
import type { StayView, WaitTimeView } from "../../contract/stays.ts";
import type { Core } from "../pool/core.ts";
import { stayIdOfCode } from "../../rules/model/ids.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import type { Prisma, Task as TaskRow } from "../../store/generated/sqlite/client.ts";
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
export async function latestStayOf(core: Core, caller: Caller, workerId: string): Promise<StayView | undefined> {
  const [workerKey, first] = [workerKeyOf(workerId), { offset: 0, limit: 1 }];
  const [begun] = await findStays(core, caller, { workerKey, startedAt: { not: null } }, first);
  return begun ?? (await findStays(core, caller, { workerKey }, first))[0];
}

/** What a worker's ended stays add up to in one task. */
interface Sum {
  readonly task: TaskRow;
  readonly stays: number;
  readonly waitedMs: bigint;
  readonly waitCents: bigint | number;
}

/** A worker's records have their totals, but for a past that was imported. */
async function sumsOf({ db }: Core, caller: Caller, workerKey: string): Promise<Sum[]> {
  const where = { workerKey, task: tasksOf(caller) };
  const records = await db.read.participant.findMany({ where, include: { task: true } });
  const first = await db.read.stay.findFirst({
    where: { workerKey },
    orderBy: { number: "asc" },
    select: { origin: true },
  });
  // Imported stays come before all others.
  if (first?.origin !== "import") return records;
  const imported = await db.read.stay.findMany({ where: { ...where, origin: "import" }, include: { task: true } });
  const ofImport = imported.map(({ task, startedAt, paidMs, payCents }) => {
    return { task, stays: Number(startedAt !== null), waitedMs: paidMs, waitCents: payCents };
  });
  return [...records, ...ofImport];
}

export async function waitTime(core: Core, caller: Caller, workerId: string): Promise<WaitTimeView> {
  // In this order a stay that ends meanwhile is not counted twice.
  const sums = await sumsOf(core, caller, workerKeyOf(workerId));
  const latest = await latestStayOf(core, caller, workerId);
  if (!latest) throw new Refusal("not_found", `No worker with the id "${workerId}" has entered. Check the id.`);

  const { task, seconds, final, currency } = latest;
  const payCents: Record<string, number> = { [currency]: final ? 0 : latest.payCents };
  let [stays, totalMs] = [0, final ? 0 : Math.round(seconds * 1_000)];
  for (const sum of sums) {
    const { settings } = toTask(sum.task);
    payCents[settings.currency] = (payCents[settings.currency] ?? 0) + Number(sum.waitCents);
    stays += sum.stays;
    totalMs += Number(sum.waitedMs);
  }
  const totals = { stays, seconds: totalMs / 1_000, payCents };
  return { workerId: latest.workerId, task, seconds, final, payCents: latest.payCents, currency, totals };
}

export async function stayOfReceipt(core: Core, caller: Caller, code: string): Promise<StayView> {
  const [stay] = await findStays(core, caller, { id: stayIdOfCode(code) });
  if (!stay) throw new Refusal("not_found", `No receipt has the code "${code}". Check it for typing errors.`);
  return stay;
}
