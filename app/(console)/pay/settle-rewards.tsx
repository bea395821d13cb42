import type { ReactNode } from "react";
import type { DueItem, DueReason } from "@/lib/contract/due.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { formatMoney } from "../../_ui/format.ts";
import { api } from "../_shared/server/api.ts";
import { ConfirmButton } from "../_shared/widgets/dialog.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";

const MAY_BE_MARKED_PAID: DueReason[] = ["noSubmission", "partial", "unconfirmed"];
const MAY_BE_MADE_OWED: DueReason[] = ["rejected", "noSubmission", "unconfirmed"];

/** Names each worker, so that nobody who has become due since the list was read is settled unseen. */
async function settle(task: string, items: DueItem[], as: "paid" | "owed"): Promise<void> {
  for (const wave of new Set(items.map((item) => item.wave))) {
    const workerIds = items.filter((item) => item.wave === wave).map((item) => item.workerId);
    await api.settleRewards({ task, as, workerIds, wave: wave ?? undefined });
  }
}

/** The requester's word on one reward, or on several that are due for the same reason. */
export function SettleRewards({ task, items }: { task: TaskView; items: DueItem[] }): ReactNode {
  const [first] = items;
  if (!first) return null;
  const isOne = items.length === 1;
  const inWave = task.waves.length > 1 ? ` in wave ${first.wave}` : "";
  const what = isOne ? `the reward of ${first.workerId}${inWave}` : `these ${items.length} rewards`;
  const cents = items.reduce((sum, item) => sum + (item.cents ?? 0), 0);
  const look = { size: "small", variant: isOne ? "quiet" : "secondary" } as const;
  return (
    <IfAllowed to="settleRewards">
      {MAY_BE_MARKED_PAID.includes(first.reason) && (
        <ConfirmButton
          {...look}
          label={isOne ? "Mark as paid" : `Mark all ${items.length} as paid`}
          aria-label={isOne ? `Mark as paid: ${what}` : undefined}
          title={`Mark ${what} as paid?`}
          confirmLabel="Yes, mark as paid"
          onConfirm={() => settle(task.name, items, "paid")}
        >
          <p>This sends no money. It records that they have all of it, and cannot be undone.</p>
        </ConfirmButton>
      )}
      {MAY_BE_MADE_OWED.includes(first.reason) && items.every((item) => item.cents !== null) && (
        <ConfirmButton
          {...look}
          label={isOne ? "Make owed" : `Make all ${items.length} owed`}
          aria-label={isOne ? `Make owed: ${what}` : undefined}
          title={`Make ${what} owed?`}
          confirmLabel="Yes, make owed"
          onConfirm={() => settle(task.name, items, "owed")}
        >
          <p>
            Your next payout then includes {formatMoney(cents, task.currency)} for this. If their platform pays the
            reward too, they get it twice. This cannot be undone.
          </p>
        </ConfirmButton>
      )}
    </IfAllowed>
  );
}
