import { setImmediate as nextTurn } from "node:timers/promises";
import type { Page } from "../../contract/fields.ts";
import { MINIMUM_CENTS_PER_HOUR, type PaySummary, type WorkerPay } from "../../contract/pay.ts";
import type { Caller } from "../../contract/rights.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask, tasksOf } from "../pool/tasks.ts";
import { workerKeyOf, type Task } from "../../rules/model/records.ts";
import { balanceOf, centsPerHour } from "../../rules/money/payouts.ts";
import { balanceOfAccount, loadAccounts, type Account } from "../../store/money/accounts.ts";
import { toTask } from "../../store/pool/rows.ts";
import type { Paging } from "../views/requester.ts";

const SCAN_PAGE = 500;

/** Every account of a task, a page at a time. Sockets are served between pages, since SQLite's queries block. */
export async function* scanAccounts(core: Core, taskId: string): AsyncGenerator<Account[]> {
  let from: string | null = "";
  while (from !== null) {
    const page = await loadAccounts(core.db.read, taskId, from, SCAN_PAGE, core.db.kind);
    yield page.accounts;
    from = page.next;
    await nextTurn();
  }
}

export function workerPayOf({ settings }: Task, account: Account): WorkerPay {
  const { wait = 0, seat = 0, quick = 0, payoff = 0, adjustment = 0, reward = 0, base = 0 } = account.earned;
  const balance = balanceOfAccount(account);
  const rate = centsPerHour(balance.payCents + base, account.workedMs);
  // SONA's workers take part for course credit.
  const minimum = settings.platform?.kind === "sona" ? 0 : (MINIMUM_CENTS_PER_HOUR[settings.currency] ?? 0);
  return {
    workerId: account.workerId,
    stays: account.stays,
    seconds: account.waitedMs / 1_000,
    ...balance,
    waitCents: wait,
    seatCents: seat,
    quickCents: quick,
    payoffCents: payoff,
    adjustmentCents: adjustment,
    rewardCents: reward,
    baseCents: base,
    centsPerHour: rate,
    belowMinimum: rate !== null && rate < minimum,
    waiting: account.waiting,
  };
}

export async function listWorkerPay(
  core: Core,
  taskName: string,
  { from = "", limit }: { from?: string; limit: number },
): Promise<{ items: WorkerPay[]; next: string | null }> {
  const { task } = await lookAtTask(core, taskName);
  const { accounts, next } = await loadAccounts(core.db.read, task.id, workerKeyOf(from), limit);
  return { items: accounts.map((account) => workerPayOf(task, account)), next };
}

async function summaryOf(core: Core, task: Task): Promise<PaySummary> {
  const sums = await core.db.read.payment.groupBy({ by: ["state"], where: { taskId: task.id }, _sum: { cents: true } });
  const payments = Object.fromEntries(sums.map(({ state, _sum }) => [state, _sum.cents ?? 0]));
  return {
    task: task.name,
    currency: task.settings.currency,
    payCents: task.earnedCents,
    ...balanceOf(task.earnedCents, payments),
    baseCents: task.baseCents,
  };
}

export async function paySummary(core: Core, taskName: string): Promise<PaySummary> {
  return summaryOf(core, (await lookAtTask(core, taskName)).task);
}

/** The tasks in which money has been earned, newest first. */
export async function listPay(core: Core, caller: Caller, { offset, limit }: Paging): Promise<Page<PaySummary>> {
  const where = { ...tasksOf(caller), OR: [{ earnedCents: { gt: 0 } }, { baseCents: { gt: 0 } }] };
  const orderBy = [{ createdAt: "desc" as const }, { name: "asc" as const }];
  const items: PaySummary[] = [];
  for (const row of await core.db.read.task.findMany({ where, orderBy, skip: offset, take: limit })) {
    items.push(await summaryOf(core, toTask(row)));
  }
  return { items, total: await core.db.read.task.count({ where }) };
}
