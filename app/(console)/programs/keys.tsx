import { useState, type ReactNode } from "react";
import type { ApiKeyView } from "@/lib/contract/endpoints/admin.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { Badge } from "../../_ui/tone.tsx";
import { api, useAction, useApi } from "../_shared/api.ts";
import { ConfirmButton } from "../_shared/dialog.tsx";
import { TextField } from "../_shared/fields.tsx";
import { Form } from "../_shared/form.tsx";
import { EmptyState, Problem, WhenLoaded } from "../_shared/states.tsx";
import { Table, type Column } from "../_shared/table.tsx";
import { formatMoment } from "../_shared/time.ts";
import { ShownOnce } from "./shown-once.tsx";

const COLUMNS: Column<ApiKeyView>[] = [
  { heading: "Name", cell: (key) => <span className="wrap-anywhere">{key.name}</span> },
  { heading: "Created", cell: (key) => formatMoment(key.createdAt) },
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
          <p>A program that uses this key is refused from now on. This cannot be undone.</p>
        </ConfirmButton>
      ),
  },
];

export function Keys(): ReactNode {
  const keys = useApi("listKeys", {});
  const [name, setName] = useState("");
  const create = useAction(async () => {
    const key = await api.createKey({ name });
    setName("");
    return key;
  });
  return (
    <Card title="API keys">
      <div className="space-y-4">
        <WhenLoaded value={keys}>
          {({ items }) =>
            items.length === 0 ? (
              <EmptyState title="No keys yet">
                Give each program a key of its own, so that you can revoke it alone.
              </EmptyState>
            ) : (
              <Table label="API keys" columns={COLUMNS} rows={items} rowKey={(key) => key.id} />
            )
          }
        </WhenLoaded>
        {create.result && (
          <ShownOnce
            label="New key"
            value={create.result.token}
            use="Send it as Authorization: Bearer <key>."
            onDone={create.reset}
          />
        )}
        <Form className="flex max-w-xl items-end gap-2" onSubmit={create.run}>
          <TextField
            label="Key name"
            className="grow"
            placeholder="What will use it"
            required
            maxLength={100}
            value={name}
            onChange={setName}
          />
          <Button type="submit" variant="primary" className="shrink-0" aria-disabled={create.pending}>
            Create key
          </Button>
        </Form>
        <Problem error={create.error} />
      </div>
    </Card>
  );
}
