import type { Queries } from "../../store/database.ts";
import type { Prisma } from "../../store/generated/sqlite/client.ts";

export interface Erasure {
  readonly workerKey: string;
  /** In lower case, so that it is its own key. */
  readonly pseudonym: string;
}

type Target = Erasure & { readonly taskId: string };
type Eraser = (tx: Queries, target: Target) => Promise<unknown>;

function rowsOf({ taskId, workerKey }: Target): { taskId: string; workerKey: string } {
  return { taskId, workerKey };
}

export function renamed({ pseudonym }: Pick<Erasure, "pseudonym">): { workerId: string; workerKey: string } {
  return { workerId: pseudonym, workerKey: pseudonym };
}

/**
 * How a worker is taken out of each table, for one task, or null for a table that needs nothing here. A new table
 * does not compile until it is here. They run in this order, since some find their rows through a later one's.
 */
export const ERASERS = {
  // These grow with a worker's history, so `history.ts` takes them in slices.
  WebhookDelivery: null,
  Seat: null,
  Stay: null,
  async Approval(tx, target) {
    const records = await tx.participant.findMany({ where: rowsOf(target), select: { id: true } });
    await tx.approval.updateMany({
      where: { participantId: { in: records.map(({ id }) => id) } },
      data: { submissionId: null, problem: null },
    });
  },
  Participant: (tx, target) =>
    tx.participant.updateMany({
      where: rowsOf(target),
      data: { ...renamed(target), submissionId: null, answers: [], entryTags: [] },
    }),
  LedgerEntry: (tx, target) =>
    tx.ledgerEntry.updateMany({ where: rowsOf(target), data: { ...renamed(target), reason: null } }),
  // Prolific's error texts can quote an id.
  Payout: (tx, target) =>
    tx.payout.updateMany({
      where: { taskId: target.taskId, problem: { not: null }, payments: { some: rowsOf(target) } },
      data: { problem: "Prolific reported a problem, whose text was erased along with a worker." },
    }),
  Payment: (tx, target) =>
    tx.payment.updateMany({ where: rowsOf(target), data: { ...renamed(target), submissionId: null, problem: null } }),
  // A renamed entry keeps an allow list from becoming empty, which would open its task to everyone.
  ListEntry: (tx, target) =>
    tx.listEntry.updateMany({ where: { scope: target.taskId, workerKey: target.workerKey }, data: renamed(target) }),
  // Processes cache fires, so those change through the task's draft.
  Fire: null,
  Task: null,
  Sample: null,
  Recruiter: null,
  Duty: null,
  Setting: null,
  Process: null,
  ApiKey: null,
  SignOut: null,
  Webhook: null,
} satisfies Record<Prisma.ModelName, Eraser | null>;
