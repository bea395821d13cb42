import { useState, type ReactNode } from "react";
import type { PaymentState, PaymentView, PayoutView } from "@/lib/contract/pay.ts";
import { Button } from "../../_ui/button.tsx";
import { formatMoney } from "../../_ui/format.ts";
import { Badge, Callout, type Tone } from "../../_ui/tone.tsx";
import { api, useApi } from "../_shared/server/api.ts";
import { ConfirmDialog } from "../_shared/widgets/dialog.tsx";
import { Dialog } from "../_shared/widgets/modal.tsx";
import { SelectField } from "../_shared/forms/fields.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";

const STATES: Record<PaymentState, [Tone, string]> = {
  queued: ["neutral", "Queued"],
  sending: ["info", "Checking"],
  sent: ["info", "Sent"],
  byHand: ["warn", "Set aside"],
  unclear: ["bad", "Unclear"],
  paid: ["good", "Paid"],
  failed: ["neutral", "Not paid"],
};

const FILTERS = [
  ["all", "All"],
  ["unclear", "Unclear"],
  ["failed", "Not paid"],
] as const;

interface Decision {
  payment: PaymentView;
  paid: boolean;
}

export function Payments({ payout, onClose }: { payout: PayoutView; onClose: () => void }): ReactNode {
  const [filter, setFilter] = useState<(typeof FILTERS)[number][0]>(payout.state === "unclear" ? "unclear" : "all");
  const [decision, setDecision] = useState<Decision>();
  const paging = usePaging(10);
  const query = { id: payout.id, state: filter === "all" ? undefined : filter, ...paging.page };
  const payments = useApi("listPayments", query, { refreshMs: 2_000, keepPrevious: true });
  return (
    <>
      <Dialog title={`Payments of ${formatMoment(payout.createdAt)}`} wide onClose={onClose}>
        {(close) => (
          <div className="space-y-3">
            {payout.state === "unclear" && (
              <Callout tone="warn">
                These amounts may or may not have been paid, and are not sent until you decide. Read the note under each
                worker, look up the submission on Prolific, and say whether a bonus there was for this pay.
              </Callout>
            )}
            <SelectField label="Show" className="max-w-40" options={FILTERS} value={filter} onChange={setFilter} />
            <PagedTable
              label="Payments"
              value={payments}
              paging={paging}
              rowKey={(payment) => payment.id}
              empty={<EmptyState title="No such payments">Choose “All” to see the others.</EmptyState>}
              columns={[
                { heading: "Worker", cell: (payment) => <Details payment={payment} onDecide={setDecision} /> },
                { heading: "Amount", numeric: true, cell: (payment) => formatMoney(payment.cents, payout.currency) },
              ]}
            />
            <div className="text-right">
              <Button onClick={close}>Close</Button>
            </div>
          </div>
        )}
      </Dialog>
      {decision && <Confirm payout={payout} {...decision} onClose={() => setDecision(undefined)} />}
    </>
  );
}

function Details({ payment, onDecide }: { payment: PaymentView; onDecide: (decision: Decision) => void }): ReactNode {
  const { workerId, state, problem, submissionId } = payment;
  const [tone, label] = STATES[state];
  return (
    <div className="space-y-1 wrap-anywhere">
      <p>
        <span className="mr-2">{workerId}</span>
        <Badge tone={tone}>{label}</Badge>
      </p>
      {problem && <p className="text-xs text-muted">{problem}</p>}
      {state === "unclear" && <p className="text-xs text-muted">Submission {submissionId}</p>}
      {(state === "unclear" || state === "byHand") && (
        <IfAllowed to="resolvePayout">
          <div className="flex flex-wrap gap-2">
            <Button size="small" aria-label={`${workerId} was paid`} onClick={() => onDecide({ payment, paid: true })}>
              Was paid
            </Button>
            <Button
              size="small"
              aria-label={`${workerId} was not paid`}
              onClick={() => onDecide({ payment, paid: false })}
            >
              Was not paid
            </Button>
          </div>
        </IfAllowed>
      )}
    </div>
  );
}

function Confirm({
  payout,
  payment,
  paid,
  onClose,
}: Decision & { payout: PayoutView; onClose: () => void }): ReactNode {
  const amount = formatMoney(payment.cents, payout.currency);
  return (
    <ConfirmDialog
      title={paid ? `Did ${payment.workerId} get ${amount}?` : `Is ${payment.workerId} still owed ${amount}?`}
      confirmLabel={paid ? "Yes, it was paid" : "Yes, it is owed"}
      onConfirm={() => api.resolvePayout({ id: payout.id, paymentId: payment.id, paid })}
      onClose={onClose}
    >
      <p>
        {paid
          ? "It counts as paid, and will never be sent."
          : "The next payout sends it. If it was paid after all, they get it twice."}
      </p>
    </ConfirmDialog>
  );
}
