import { Readable } from "node:stream";
import type { WorkerPay } from "../../contract/pay.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask, taskIdOf } from "../pool/tasks.ts";
import type { Task } from "../../rules/model/records.ts";
import { majorUnits } from "../../rules/money/payouts.ts";
import { balanceOfAccount } from "../../store/money/accounts.ts";
import { scanAccounts, workerPayOf } from "./accounts.ts";
import { csvLines, SPREADSHEET_MARK } from "./csv.ts";
import { payoutOf } from "./views.ts";

const PAY_COLUMNS = [
  "workerId",
  "seconds",
  "payCents",
  "owedCents",
  "sentCents",
  "unclearCents",
  "paidCents",
  "waitCents",
  "seatCents",
  "quickCents",
  "adjustmentCents",
  "baseCents",
  "centsPerHour",
  "belowMinimum",
  "stays",
  "waiting",
] as const satisfies readonly (keyof WorkerPay)[];

/** Reads a page from the database only when the client has taken the last. */
function download(chunks: AsyncIterable<string>): Readable {
  return Readable.from(chunks, { objectMode: false });
}

async function* payChunks(core: Core, task: Task): AsyncGenerator<string> {
  yield SPREADSHEET_MARK + csvLines([[...PAY_COLUMNS, "currency", "rewardCents", "payoffCents"]], "windows");
  for await (const accounts of scanAccounts(core, task.id)) {
    const workers = accounts.map((account) => workerPayOf(task, account));
    const rows = workers.map((pay) => [
      ...PAY_COLUMNS.map((column) => pay[column]),
      task.settings.currency,
      pay.rewardCents,
      pay.payoffCents,
    ]);
    yield csvLines(rows, "windows");
  }
}

export async function exportPay(core: Core, taskName: string): Promise<Readable> {
  return download(payChunks(core, (await lookAtTask(core, taskName)).task));
}

/** Prolific's bulk bonus format: no header, and amounts in major units. */
function bonusLines(bonuses: readonly { workerId: string; cents: number }[]): string {
  const rows = bonuses.filter(({ cents }) => cents > 0).map(({ workerId, cents }) => [workerId, majorUnits(cents)]);
  return csvLines(rows, "unix");
}

async function* owedChunks(core: Core, taskId: string): AsyncGenerator<string> {
  for await (const accounts of scanAccounts(core, taskId)) {
    yield bonusLines(accounts.map((each) => ({ workerId: each.workerId, cents: balanceOfAccount(each).owedCents })));
  }
}

export async function exportBonuses(core: Core, taskName: string): Promise<Readable> {
  return download(owedChunks(core, await taskIdOf(core, taskName)));
}

/** Only what is still set aside, so that the file of a finished payout cannot be paid again. */
export async function exportPayout(core: Core, id: string): Promise<string> {
  const where = { payoutId: (await payoutOf(core, id)).id, state: "byHand" };
  const select = { workerId: true, cents: true };
  return bonusLines(await core.db.read.payment.findMany({ where, select, orderBy: { workerKey: "asc" } }));
}
