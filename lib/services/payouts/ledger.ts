import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import type { LedgerEntryView, WorkerPay } from "../../contract/pay.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { receiptCode } from "../../rules/model/ids.ts";
import { latestRecord } from "../../rules/model/participant.ts";
import { workerKeyOf, type LedgerKind } from "../../rules/model/records.ts";
import { presentWave } from "../../rules/model/waves.ts";
import { isOverBudget } from "../../rules/money/budget.ts";
import { book } from "../../rules/money/earnings.ts";
import type { Queries } from "../../store/database.ts";
import { loadAccount, loadOwed, type Account } from "../../store/money/accounts.ts";
import { isoTime } from "../../support/clock.ts";
import { newId } from "../../support/ids.ts";
import { sha256 } from "../../support/signer.ts";
import type { Core } from "../pool/core.ts";
import { taskIdOf } from "../pool/tasks.ts";
import type { Paging } from "../views/requester.ts";
import { workerPayOf } from "./accounts.ts";

export interface Adjustment {
  workerId: string;
  cents: number;
  reason: string;
}

export async function accountOf(q: Queries, taskId: string, workerId: string): Promise<Account> {
  const account = await loadAccount(q, taskId, workerKeyOf(workerId));
  if (account) return account;
  throw new Refusal("not_found", `No worker with the id "${workerId}" has waited for this task. Check the id.`);
}

export async function adjustPay(
  core: Core,
  taskName: string,
  adjustment: Adjustment,
  idempotencyKey: string | undefined,
): Promise<WorkerPay> {
  const taskId = await taskIdOf(core, taskName);
  const id = `${idempotencyKey === undefined ? newId() : sha256(`${taskId}\n${idempotencyKey}`)}:adjustment`;
  const { pool } = await core.pools.run(taskId, {
    needs: { workerKey: workerKeyOf(adjustment.workerId) },
    prepare: async (tx) => ({
      account: await accountOf(tx, taskId, adjustment.workerId),
      owedTo: await loadOwed(tx, taskId, [workerKeyOf(adjustment.workerId)]),
      earlier: await tx.ledgerEntry.findUnique({ where: { id } }),
    }),
    decide(draft, { prepared: { account, owedTo, earlier } }) {
      if (!earlier) bookAdjustment(draft, id, account, adjustment, owedTo(account.workerKey).adjustmentCents);
      else if (earlier.workerKey !== account.workerKey || earlier.cents !== adjustment.cents) {
        throw new Refusal("idempotency_conflict", "Idempotency-Key: was used for another adjustment. Use a new key.");
      }
    },
  });
  const { task } = pool;
  return workerPayOf(task, await accountOf(core.db.read, taskId, adjustment.workerId));
}

function bookAdjustment(
  draft: Draft,
  id: string,
  account: Account,
  { cents, reason }: Adjustment,
  revocableCents: number,
): void {
  if (-cents > revocableCents) {
    throw new Refusal(
      "conflict",
      `cents: can take back only adjustments that have not been sent, which come to ${revocableCents} cents. ` +
        "Earned pay is never reduced.",
    );
  }
  const { workerId, workerKey } = account;
  const wave = latestRecord(draft.recordsOf(workerKey))?.wave ?? presentWave(draft.task).number;
  book(draft, { id, stayId: null, workerId, workerKey, wave, kind: "adjustment", cents, reason });
  if (cents > 0 && isOverBudget(draft)) {
    throw new Refusal("over_budget", "cents: is more than the task's budget has left. Raise the budget first.");
  }
}

export async function listLedger(
  core: Core,
  taskName: string,
  { workerId, offset, limit }: Paging & { workerId: string },
): Promise<Page<LedgerEntryView>> {
  const where = { taskId: await taskIdOf(core, taskName), workerKey: workerKeyOf(workerId) };
  const orderBy = [{ createdAt: "desc" as const }, { id: "desc" as const }];
  const entries = await core.db.read.ledgerEntry.findMany({ where, orderBy, skip: offset, take: limit });
  const items = entries.map((entry) => ({
    id: entry.id,
    workerId: entry.workerId,
    kind: entry.kind as LedgerKind,
    wave: entry.wave,
    cents: entry.cents,
    reason: entry.reason,
    receipt: entry.stayId && receiptCode(entry.stayId),
    createdAt: isoTime(entry.createdAt),
  }));
  return { items, total: await core.db.read.ledgerEntry.count({ where }) };
}
