import { Refusal } from "../../contract/errors.ts";
import {
  PAY_LIMITS,
  type PaymentState,
  type PayoutMethod,
  type PayoutPreview,
  type PayoutView,
} from "../../contract/pay.ts";
import { studyIdOf } from "../../contract/platform.ts";
import { requireRights } from "../../contract/rights.ts";
import { requireProlificApi } from "../../platforms/prolific/api.ts";
import type { Task } from "../../rules/model/records.ts";
import { feeFactor } from "../../rules/money/budget.ts";
import type { Owed } from "../../rules/money/payouts.ts";
import { insertRows } from "../../store/bulk.ts";
import type { Queries } from "../../store/database.ts";
import { balanceOfAccount, loadOwed, type Account } from "../../store/money/accounts.ts";
import { lockTask } from "../../store/pool/drafts.ts";
import { isoTime } from "../../support/clock.ts";
import { newId } from "../../support/ids.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { scanAccounts } from "./accounts.ts";
import { KEYS_PER_QUERY } from "./chunks.ts";
import { accountOf } from "./ledger.ts";
import { previewApprovals, type ApprovalsPreview } from "./review.ts";
import { catchUpWithProlific, prolificWaves } from "./sightings.ts";
import { getPayout } from "./views.ts";

const PREVIEW_ITEMS = 100;
const NO_APPROVALS: ApprovalsPreview = { approvals: 0, pendingApprovals: 0, leftForReview: 0, submissions: [] };

type Worker = Pick<Account, "workerId" | "workerKey">;
type Debt = Worker & Owed;

interface Order {
  method: PayoutMethod;
  /** The state in which its payments begin. */
  state: Extract<PaymentState, "queued" | "byHand" | "paid">;
  studyId: string | null;
  approving: boolean;
  upTo: string | undefined;
}

/** Who may be owed something. The long search needs no lock, since `debtsTo` reads the amounts again. */
async function findCreditors(core: Core, task: Task, method: PayoutMethod): Promise<{ due: Worker[]; held: number }> {
  const due: Worker[] = [];
  let held = 0;
  for await (const accounts of scanAccounts(core, task.id)) {
    for (const account of accounts) {
      const { owedCents, unclearCents } = balanceOfAccount(account);
      if (owedCents <= 0) continue;
      // Another bonus could be taken for the unclear one.
      if (unclearCents > 0 && method === "prolific") held += 1;
      else due.push({ workerId: account.workerId, workerKey: account.workerKey });
      if (due.length === PAY_LIMITS.payoutWorkers) return { due, held };
    }
  }
  return { due, held };
}

async function debtsTo(q: Queries, task: Task, workers: readonly Worker[], upTo?: number): Promise<Debt[]> {
  const debts: Debt[] = [];
  for await (const chunk of slicesOf(workers, KEYS_PER_QUERY)) {
    const keys = chunk.map((worker) => worker.workerKey);
    const owedTo = await loadOwed(q, task.id, keys, upTo);
    debts.push(...chunk.map((worker) => ({ ...worker, ...owedTo(worker.workerKey) })));
  }
  return debts.filter((debt) => debt.cents > 0);
}

/** A payout covers every wave. The id of the latest study is only for the record. */
function studyToPayIn(task: Task): string | null {
  const latest = prolificWaves(task).findLast(({ platform, entered }) => entered || studyIdOf(platform) !== undefined);
  if (latest) return studyIdOf(latest.platform) ?? null;
  throw new Refusal("conflict", "This task has no Prolific study. Set its platform and study id, or pay by hand.");
}

export async function previewPayout(core: Core, taskName: string, method: PayoutMethod): Promise<PayoutPreview> {
  const { task } = await lookAtTask(core, taskName);
  let approvals = NO_APPROVALS;
  if (method === "prolific") {
    studyToPayIn(task);
    const submissions = await catchUpWithProlific(core, requireProlificApi(core.config), task.id);
    approvals = await previewApprovals(core.db.read, task.id, submissions);
  }
  // After the reading, which can make rewards owed.
  const { now } = await core.pools.look(task.id);
  const { due, held } = await findCreditors(core, task, method);
  const debts = (await debtsTo(core.db.read, task, due, now)).sort((a, b) => b.cents - a.cents);
  const cents = debts.reduce((sum, debt) => sum + debt.cents, 0);
  return {
    upTo: isoTime(now),
    workers: debts.length,
    cents,
    feeCents: Math.round(cents * (feeFactor(task.settings) - 1)),
    ...approvals,
    heldWorkers: held,
    items: debts.slice(0, PREVIEW_ITEMS).map((debt) => ({ workerId: debt.workerId, cents: debt.cents })),
  };
}

/** Records the intent, and nothing more. The task's lock sees to it that each cent goes into one payout. */
async function record(core: Core, task: Task, workers: readonly Worker[], order: Order): Promise<PayoutView> {
  requireRights(core.caller, { pays: true });
  const { db, clock } = core;
  const { method, studyId, approving, state } = order;
  const taskId = task.id;
  const upTo = order.upTo ? Date.parse(order.upTo) : null;
  const payoutId = await db.write(async (tx) => {
    await lockTask(tx, db.kind, taskId);
    const debts = await debtsTo(tx, task, workers, upTo ?? undefined);
    const latest = await tx.payout.findFirst({ where: { taskId }, orderBy: { number: "desc" } });
    if (debts.length === 0 && method === "hand") {
      throw new Refusal("conflict", "Nothing is owed. Wait pay is owed once its stay has ended.");
    }
    // A second click finds the first one's payout.
    if (debts.length === 0 && latest?.nextRunAt != null && (latest.approving || !approving)) return latest.id;

    const id = newId();
    const createdAt = clock.now();
    const number = (latest?.number ?? 0) + 1;
    const progress = { approved: 0, feeCents: 0, failures: 0, nextRunAt: method === "prolific" ? createdAt : null };
    await tx.payout.create({ data: { id, taskId, number, method, studyId, approving, upTo, createdAt, ...progress } });
    const payments = debts.map((debt, index) => ({ id: `${id}-${index + 1}`, ...debt }));
    await insertRows(tx, db.kind, "Payment", payments, { shared: { payoutId: id, taskId, state } });
    return id;
  });
  return getPayout(core, payoutId);
}

export async function createPayout(
  core: Core,
  taskName: string,
  { method, upTo, approve }: { method: PayoutMethod; upTo?: string; approve: boolean },
): Promise<PayoutView> {
  const { task } = await lookAtTask(core, taskName);
  const order: Order =
    method === "hand"
      ? { method, upTo, state: "byHand", studyId: null, approving: false }
      : { method, upTo, state: "queued", studyId: studyToPayIn(task), approving: approve };
  if (method === "prolific") requireProlificApi(core.config);
  return record(core, task, (await findCreditors(core, task, method)).due, order);
}

export async function markPaid(
  core: Core,
  taskName: string,
  { workerIds, upTo }: { workerIds?: string[]; upTo?: string },
): Promise<PayoutView> {
  const { task } = await lookAtTask(core, taskName);
  const named = new Map<string, Worker>();
  for (const typed of workerIds ?? []) {
    const { workerId, workerKey } = await accountOf(core.db.read, task.id, typed);
    named.set(workerKey, { workerId, workerKey });
  }
  const workers = workerIds ? [...named.values()] : (await findCreditors(core, task, "hand")).due;
  return record(core, task, workers, { method: "hand", upTo, state: "paid", studyId: null, approving: false });
}
