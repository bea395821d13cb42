import type { ApprovalState, PartView, PaymentState, PayoutMethod } from "../../contract/pay.ts";
import type { Caller } from "../../contract/rights.ts";
import { workerKeyOf, type Task } from "../../rules/model/records.ts";
import { balanceOfAccount } from "../../store/money/accounts.ts";
import { loadParticipants } from "../../store/pool/history.ts";
import { toTask } from "../../store/pool/rows.ts";
import { isoTime } from "../../support/clock.ts";
import type { Core } from "../pool/core.ts";
import { tasksOf } from "../pool/tasks.ts";
import { participantView, type Part } from "../views/participant.ts";
import { loadParts } from "./participants.ts";

async function partView({ db }: Core, task: Task, part: Part): Promise<PartView> {
  const { id: participantId, workerKey } = part.participant;
  const { sentCents, unclearCents } = balanceOfAccount(part.money);
  const orderBy = { payout: { number: "asc" } } as const;
  const where = { taskId: task.id, workerKey };
  const payments = await db.read.payment.findMany({ where, include: { payout: true }, orderBy });
  const approvals = await db.read.approval.findMany({ where: { participantId }, orderBy });
  const approval = approvals.find(({ state }) => state === "approved") ?? approvals.at(-1);
  return {
    ...participantView(part),
    task: task.name,
    currency: task.settings.currency,
    sentCents,
    unclearCents,
    adjustmentCents: part.money.earned.adjustment ?? 0,
    approval: (approval?.state ?? null) as ApprovalState | null,
    payments: payments.map(({ cents, state, sentAt, payout }) => ({
      cents,
      state: state as PaymentState,
      method: payout.method as PayoutMethod,
      at: isoTime(sentAt ?? payout.createdAt),
    })),
  };
}

/** The answer to "was I paid?": a worker's part in each task and wave, the latest first. */
export async function listParts(core: Core, caller: Caller, workerId: string): Promise<PartView[]> {
  const workerKey = workerKeyOf(workerId);
  const { read } = core.db;
  const taskIds = (await read.stay.groupBy({ by: "taskId", where: { workerKey } })).map(({ taskId }) => taskId);
  const where = { id: { in: taskIds }, ...tasksOf(caller) };
  const views: PartView[] = [];
  for (const task of (await read.task.findMany({ where, orderBy: { createdAt: "desc" } })).map(toTask)) {
    const found = await loadParticipants(read, task.id, [workerKey]);
    const real = found.filter(({ origin }) => origin !== "import" && origin !== "simulated");
    for (const part of await loadParts(core, task.id, real.reverse())) views.push(await partView(core, task, part));
  }
  return views;
}
