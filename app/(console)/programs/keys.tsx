import type { ReactNode } from "react";
import type { ApiKeyView } from "@/lib/contract/rights.ts";
import { Card } from "../../_ui/card.tsx";
import { Badge } from "../../_ui/tone.tsx";
import { api, useApi } from "../_shared/server/api.ts";
import { ConfirmButton } from "../_shared/widgets/dialog.tsx";
import { EmptyState, WhenLoaded } from "../_shared/widgets/states.tsx";
import { Table, type Column } from "../_shared/widgets/table.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";
import { NewKey } from "./new-key.tsx";

function rightsOf({ tasks, canPay, maxCentsPerDay, committedCents }: ApiKeyView): string {
  const amount = (cents: number | null): string => ((cents ?? 0) / 100).toFixed(2);
  const paying = canPay ? "may pay" : "may not pay";
  const cap = maxCentsPerDay === null ? [] : [`${amount(committedCents)} of ${amount(maxCentsPerDay)} a day used`];
  return [tasks?.join(", ") ?? "Every task", paying, ...cap].join(" · ");
}

const COLUMNS: Column<ApiKeyView>[] = [
  { heading: "Name", cell: (key) => <span className="wrap-anywhere">{key.name}</span> },
  { heading: "Rights", cell: (key) => <span className="wrap-anywhere">{rightsOf(key)}</span> },
  { heading: "Created", optional: true, cell: (key) => formatMoment(key.createdAt) },
  {
    heading: "Actions",
    actions: true,
    cell: ({ id, name, revokedAt }) =>
      revokedAt ? (
        <Badge>Revoked</Badge>
      ) : (
        <ConfirmButton
          size="small"
          variant="danger"
          label="Revoke"
          aria-label={`Revoke ${name}`}
          title={`Revoke ${name}?`}
          confirmLabel="Revoke key"
          onConfirm={() => api.revokeKey({ id })}
        >
          <p>Whoever uses this key is refused from now on, and signed out. This cannot be undone.</p>
        </ConfirmButton>
      ),
  },
];

export function Keys(): ReactNode {
  const keys = useApi("listKeys", {});
  return (
    <Card title="API keys">
      <div className="space-y-4">
        <WhenLoaded value={keys}>
          {({ items }) =>
            items.length === 0 ? (
              <EmptyState title="No keys yet">
                Give each program or colleague a key of their own, so that you can limit and revoke it alone.
              </EmptyState>
            ) : (
              <Table label="API keys" columns={COLUMNS} rows={items} rowKey={(key) => key.id} />
            )
          }
        </WhenLoaded>
        <NewKey />
      </div>
    </Card>
  );
}
