import { useState, type ReactNode } from "react";
import type { DeliveryView, WebhookView } from "@/lib/contract/webhooks.ts";
import { Button } from "../../_ui/button.tsx";
import { Badge, type Tone } from "../../_ui/tone.tsx";
import { useApi } from "../_shared/server/api.ts";
import { Dialog } from "../_shared/widgets/modal.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import type { Column } from "../_shared/widgets/table.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";

const STATES: Record<DeliveryView["state"], { label: string; tone: Tone }> = {
  pending: { label: "Pending", tone: "warn" },
  delivered: { label: "Delivered", tone: "good" },
  failed: { label: "Failed", tone: "bad" },
};

const COLUMNS: Column<DeliveryView>[] = [
  { heading: "Event", cell: ({ type }) => type },
  { heading: "When", optional: true, cell: ({ createdAt }) => formatMoment(createdAt) },
  {
    heading: "State",
    cell: ({ state, lastError }) => (
      <>
        <Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>
        {lastError && <p className="mt-1 text-xs wrap-anywhere text-muted">{lastError}</p>}
      </>
    ),
  },
  { heading: "Attempts", numeric: true, cell: ({ attempts }) => attempts },
];

export function Deliveries({ webhook }: { webhook: WebhookView }): ReactNode {
  const [open, setOpen] = useState(false);
  const paging = usePaging(10);
  const query = open ? { id: webhook.id, ...paging.page } : null;
  const deliveries = useApi("listDeliveries", query, { refreshMs: 2_000, keepPrevious: true });
  return (
    <>
      <Button size="small" onClick={() => setOpen(true)}>
        Deliveries
      </Button>
      {open && (
        <Dialog wide title="Deliveries" onClose={() => setOpen(false)}>
          {(close) => (
            <div className="space-y-4">
              <p className="wrap-anywhere text-muted">{webhook.url}</p>
              <PagedTable
                label="Deliveries"
                value={deliveries}
                paging={paging}
                columns={COLUMNS}
                rowKey={(delivery) => delivery.id}
                empty={
                  <EmptyState title="Nothing has been sent yet">Fire a task, and its events appear here.</EmptyState>
                }
              />
              <div className="text-right">
                <Button onClick={close}>Close</Button>
              </div>
            </div>
          )}
        </Dialog>
      )}
    </>
  );
}
