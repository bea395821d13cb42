import { useState, type ReactNode } from "react";
import type { ApprovalState, ApprovalView, PayoutView } from "@/lib/contract/pay.ts";
import { Button } from "../../_ui/button.tsx";
import { Badge, type Tone } from "../../_ui/tone.tsx";
import { useApi } from "../_shared/server/api.ts";
import { Dialog } from "../_shared/widgets/modal.tsx";
import { SelectField } from "../_shared/forms/fields.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";
import { explainReview } from "./review-reasons.ts";

const STATES: Record<ApprovalState, [Tone, string]> = {
  pending: ["info", "Pending"],
  sending: ["info", "Approving"],
  sent: ["info", "Approving"],
  approved: ["good", "Approved"],
  owed: ["good", "Sent as a bonus"],
  review: ["warn", "Left for review"],
};

const FILTERS = [
  ["all", "All"],
  ["pending", "Pending"],
  ["review", "Left for review"],
] as const;

export function Approvals({ payout, onClose }: { payout: PayoutView; onClose: () => void }): ReactNode {
  const [filter, setFilter] = useState<(typeof FILTERS)[number][0]>("all");
  const paging = usePaging(10);
  const query = { id: payout.id, state: filter === "all" ? undefined : filter, ...paging.page };
  const approvals = useApi("listApprovals", query, { refreshMs: 2_000, keepPrevious: true });
  return (
    <Dialog title={`Approvals of ${formatMoment(payout.createdAt)}`} wide onClose={onClose}>
      {(close) => (
        <div className="space-y-3">
          <SelectField label="Show" className="max-w-44" options={FILTERS} value={filter} onChange={setFilter} />
          <PagedTable
            label="Approvals"
            value={approvals}
            paging={paging}
            rowKey={(approval) => approval.id}
            empty={<EmptyState title="No such approvals">Choose “All” to see the others.</EmptyState>}
            columns={[
              { heading: "Worker", cell: (approval) => <Details approval={approval} /> },
              { heading: "Submission", optional: true, cell: (approval) => approval.submissionId },
            ]}
          />
          <div className="text-right">
            <Button onClick={close}>Close</Button>
          </div>
        </div>
      )}
    </Dialog>
  );
}

function Details({ approval: { workerId, state, reason, problem } }: { approval: ApprovalView }): ReactNode {
  const [tone, label] = STATES[state];
  const waitingFor =
    state === "pending" && "Paid once they have earned the reward, even if they never go back to Prolific.";
  const note = [waitingFor, reason && explainReview(reason), problem].filter(Boolean).join(" ");
  return (
    <div className="space-y-1 wrap-anywhere">
      <p>
        <span className="mr-2">{workerId}</span>
        <Badge tone={tone}>{label}</Badge>
      </p>
      {note && <p className="text-xs text-muted">{note}</p>}
    </div>
  );
}
