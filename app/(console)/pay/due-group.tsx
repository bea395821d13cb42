import type { ReactNode } from "react";
import { DUE_REMEDIES, type DueItem, type DueReason } from "@/lib/contract/due.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { buttonClass } from "../../_ui/button.tsx";
import { formatMoney } from "../../_ui/format.ts";
import { Fold } from "../_shared/forms/form.tsx";
import { WorkerLink } from "../_shared/people/worker-link.tsx";
import { Grant, Withhold } from "../participants/reward-actions.tsx";
import { ApproveByHand } from "./approve-by-hand.tsx";
import { SettleRewards } from "./settle-rewards.tsx";

const TITLES: Record<DueReason, string> = {
  undecided: "Rewards for you to decide",
  payoff: "Payoffs to decide",
  unclear: "Unclear payments",
  refused: "Bonuses that Prolific refused",
  rejected: "Rejected submissions",
  noSubmission: "Rewards without a submission",
  partial: "Partial completes",
  unconfirmed: "Rewards to confirm",
  byHand: "On a list to pay by hand",
  toApprove: "Rewards to approve",
  timedOut: "Timed out, with the reward earned",
  notBack: "Not back on Prolific",
  owed: "Pay to send",
  approving: "Rewards on their way",
  sending: "Pay on its way",
};

/** A longer list is folded, so that every remedy stays in sight. */
const MOST_UNFOLDED = 5;

interface GroupProps {
  task: TaskView;
  reason: DueReason;
  count: number;
  /** Those of them who are on this page of the list. */
  items: DueItem[];
}

export function DueGroup({ task, reason, count, items }: GroupProps): ReactNode {
  const title = TITLES[reason];
  const cents = items.length === count ? items.reduce((sum, item) => sum + (item.cents ?? 0), 0) : 0;
  const list = (
    <ul className="divide-y divide-line">
      {items.map((item) => (
        <Row key={`${item.wave} ${item.workerId}`} task={task} item={item} />
      ))}
    </ul>
  );
  return (
    <div role="group" aria-label={title} className="space-y-2 border-t border-line pt-3 text-sm">
      <div>
        <h3 className="flex justify-between gap-3 font-semibold">
          {title} ({count.toLocaleString("en")})
          {cents > 0 && <span className="tabular-nums">{formatMoney(cents, task.currency)}</span>}
        </h3>
        <p className="text-muted">{DUE_REMEDIES[reason]}</p>
      </div>
      {items.length > MOST_UNFOLDED ? <Fold title="Show who">{list}</Fold> : items.length > 0 && list}
      {items.length < count && <p className="text-muted">{count - items.length} are on other pages of this list.</p>}
      {reason === "unconfirmed" && <ApproveByHand task={task} />}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {items.length > 1 && <SettleRewards task={task} items={items} />}
        {(reason === "unclear" || reason === "byHand") && (
          <a href="#payouts" className={buttonClass({ size: "small" })}>
            Go to the payout
          </a>
        )}
      </div>
    </div>
  );
}

function Row({ task, item }: { task: TaskView; item: DueItem }): ReactNode {
  const { workerId, wave, cents, reason } = item;
  const whose = { task: task.name, workerId, wave: wave ?? undefined, namesWave: task.waves.length > 1 };
  return (
    <li className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1 py-1.5">
      <p className="min-w-40 flex-1">
        <WorkerLink workerId={workerId} />
        {whose.namesWave && wave !== null && <span className="whitespace-nowrap text-muted"> · wave {wave}</span>}
      </p>
      <div className="flex flex-wrap justify-end gap-1.5 empty:hidden max-sm:order-last max-sm:w-full">
        {reason === "undecided" && (
          <>
            <Grant {...whose} />
            <Withhold {...whose} />
          </>
        )}
        <SettleRewards task={task} items={[item]} />
      </div>
      {cents !== null && (
        <p className="min-w-14 text-right text-muted tabular-nums">{formatMoney(cents, task.currency)}</p>
      )}
    </li>
  );
}
