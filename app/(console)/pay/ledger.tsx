import { useState, type ReactNode } from "react";
import { PAY_LIMITS, type LedgerEntryView } from "@/lib/contract/pay.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { formatMoney } from "../../_ui/format.ts";
import { api, useAction, useApi } from "../_shared/server/api.ts";
import { Dialog } from "../_shared/widgets/modal.tsx";
import { TextField } from "../_shared/forms/fields.tsx";
import { Form } from "../_shared/forms/form.tsx";
import { MoneyField } from "../_shared/forms/number-fields.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { EmptyState, Problem } from "../_shared/widgets/states.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";
import { WorkerPayoffs } from "./payoffs/worker-payoffs.tsx";

const KINDS: Record<LedgerEntryView["kind"], string> = {
  wait: "Waiting",
  base: "Reward, from the platform",
  reward: "Reward, owed by you",
  seat: "Completed seat",
  quick: "Quick answer",
  payoff: "Payoff",
  adjustment: "Adjustment",
};

interface OfWorker {
  task: TaskView;
  workerId: string;
}

export function Ledger({ task, workerId, onClose }: OfWorker & { onClose: () => void }): ReactNode {
  const paging = usePaging(10);
  const entries = useApi("listLedger", { task: task.name, workerId, ...paging.page }, { keepPrevious: true });
  return (
    <Dialog title={`Ledger of ${workerId}`} wide onClose={onClose}>
      {(close) => (
        <div className="space-y-4">
          <PagedTable
            label="Entries"
            value={entries}
            paging={paging}
            rowKey={(entry) => entry.id}
            empty={<EmptyState title="No entries yet">Wait pay is entered when the wait ends.</EmptyState>}
            columns={[
              { heading: "When", optional: true, cell: (entry) => formatMoment(entry.createdAt) },
              {
                heading: "For",
                cell: ({ kind, reason, wave }) => (
                  <span className="wrap-anywhere">
                    {reason ? `${KINDS[kind]}: ${reason}` : KINDS[kind]}
                    {task.waves.length > 1 && <span className="text-muted"> · wave {wave}</span>}
                  </span>
                ),
              },
              { heading: "Amount", numeric: true, cell: (entry) => formatMoney(entry.cents, task.currency) },
            ]}
          />
          <WorkerPayoffs task={task} workerId={workerId} />
          <IfAllowed to="adjustPay">
            <Adjust task={task} workerId={workerId} onClose={close} />
          </IfAllowed>
        </div>
      )}
    </Dialog>
  );
}

/** `randomUUID` is missing on plain HTTP. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

function Adjust({ task, workerId, onClose }: OfWorker & { onClose: () => void }): ReactNode {
  const [cents, setCents] = useState<number | null>(null);
  const [reason, setReason] = useState("");
  // Kept until it succeeds, so that trying again after a lost reply adds the amount once.
  const [idempotencyKey, setKey] = useState(newKey);
  const adjust = useAction(async () => {
    await api.adjustPay({ task: task.name, workerId, cents: cents ?? 0, reason }, { idempotencyKey });
    setKey(newKey());
    setCents(null);
    setReason("");
  });
  return (
    <Form onSubmit={adjust.run}>
      <div className="grid gap-4 border-t border-line pt-4 sm:grid-cols-3">
        <MoneyField
          label="Add to their pay"
          hint="A minus takes back an unsent adjustment."
          required
          currency={task.currency}
          minCents={-PAY_LIMITS.adjustmentCents}
          maxCents={PAY_LIMITS.adjustmentCents}
          value={cents}
          onChange={setCents}
        />
        <TextField
          label="Reason"
          className="sm:col-span-2"
          required
          maxLength={PAY_LIMITS.reasonLength}
          value={reason}
          onChange={setReason}
        />
      </div>
      <Problem error={adjust.error} />
      <div className="flex justify-end gap-2">
        <Button onClick={onClose}>Close</Button>
        <Button type="submit" variant="primary" aria-disabled={adjust.pending}>
          Add adjustment
        </Button>
      </div>
    </Form>
  );
}
