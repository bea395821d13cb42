import { APPROVALS_PER_CALL, ProlificApi } from "../../platforms/prolific/api.ts";
import { orRefusal } from "../../platforms/prolific/errors.ts";
import { stageOf } from "../../platforms/prolific/submissions.ts";
import { hasEarnedReward, isUnsettled, type Participant } from "../../rules/model/participant.ts";
import type { Approval, Submission } from "../../rules/money/approvals.ts";
import { updateParticipant } from "../../rules/people/participant.ts";
import { slicesOf } from "../../support/slices.ts";
import type { Core } from "../pool/core.ts";
import { KEYS_PER_QUERY } from "./chunks.ts";

// Asks Prolific to pay rewards. Each of these calls is safe to repeat.

export interface ApprovalOrder {
  /** The approval's. */
  readonly id: string;
  readonly participant: Participant;
  readonly submission: Submission;
}

export async function giveOrders(
  core: Core,
  api: ProlificApi,
  taskId: string,
  orders: readonly ApprovalOrder[],
): Promise<void> {
  const isSubmitted = ({ submission }: ApprovalOrder): boolean => submission.stage === "submitted";
  for await (const chunk of slicesOf(orders.filter(isSubmitted), APPROVALS_PER_CALL)) await approve(core, api, chunk);
  for (const order of orders) if (!isSubmitted(order)) await finishFor(core, api, taskId, order);
}

async function note(core: Core, orders: readonly ApprovalOrder[], changes: Partial<Approval>): Promise<void> {
  const data = { ...changes, changedAt: core.clock.now() };
  await core.db.write(async (tx) => {
    for await (const chunk of slicesOf(orders, KEYS_PER_QUERY)) {
      await tx.approval.updateMany({ where: { id: { in: chunk.map(({ id }) => id) }, state: "sending" }, data });
    }
  });
}

async function approve(core: Core, api: ProlificApi, orders: readonly ApprovalOrder[]): Promise<void> {
  const refusal = await orRefusal(api.approve(orders.map(({ submission }) => submission.id)));
  if (refusal?.httpStatus === 400 && orders.length > 1) {
    // Prolific refuses a whole order for one submission. Halving finds that one, and approves the others.
    for await (const half of slicesOf(orders, Math.ceil(orders.length / 2))) await approve(core, api, half);
    return;
  }
  await note(
    core,
    orders,
    refusal ? { state: "review", reason: "refused", problem: refusal.message } : { state: "sent" },
  );
}

/** Completes the submission of someone who never came back. If it has timed out beyond that, the reward becomes owed. */
async function finishFor(core: Core, api: ProlificApi, taskId: string, order: ApprovalOrder): Promise<void> {
  const { participant, submission } = order;
  // The researcher's code pays the whole reward, which a screen-out has not earned.
  const code = hasEarnedReward(participant) ? submission.researcherCode : null;
  if (code !== null && !(await orRefusal(api.complete(submission.id, code))))
    return note(core, [order], { state: "sent" });
  // The refusal may be because an earlier try, whose reply was lost, has paid them.
  if (stageOf(await api.getSubmission(submission.id)) !== "timedOut") {
    return note(core, [order], { state: "pending", reason: "refused" });
  }
  await core.pools.run(taskId, {
    needs: { workerKey: participant.workerKey },
    decide(draft) {
      const now = draft.participants.find(participant.id);
      if (now && isUnsettled(now) && now.submissionId === participant.submissionId) {
        updateParticipant(draft, now, { settlement: "owed" });
      }
    },
  });
}
