import { useState, type ReactNode } from "react";
import { webhookEventType, type WebhookEventType, type WebhookView } from "@/lib/contract/webhooks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { api, useAction, useApi } from "../_shared/server/api.ts";
import { bind } from "../_shared/forms/binding.ts";
import { ConfirmButton } from "../_shared/widgets/dialog.tsx";
import { Checkbox, TextField } from "../_shared/forms/fields.tsx";
import { Fold, Form } from "../_shared/forms/form.tsx";
import { EmptyState, Problem, WhenLoaded } from "../_shared/widgets/states.tsx";
import { Table, type Column } from "../_shared/widgets/table.tsx";
import { Deliveries } from "./deliveries.tsx";
import { ShownOnce } from "./shown-once.tsx";

const EVENTS: Record<WebhookEventType, string> = {
  "group.broken": "A group has lost a member who is not replaced.",
  "fire.opened": "A fire starts looking for workers.",
  "fire.filled": "All its seats are taken.",
  "fire.finished": "Nothing more will happen to it.",
  "seat.taken": "A worker is sent.",
  "seat.finished": "A tracked seat has its outcome.",
  "ask.finished": "An ask has its answers, or has run out of time.",
  "pool.low": "Too few workers are online.",
  "attention.needed": "A task needs you, for something new.",
};

const COLUMNS: Column<WebhookView>[] = [
  {
    heading: "URL",
    cell: ({ url, goneAt }) => (
      <>
        <span className="wrap-anywhere">{url}</span>
        {goneAt !== null && (
          <p className="text-bad">It answered “410 Gone”, and is sent nothing more. Add it again to resume.</p>
        )}
      </>
    ),
  },
  { heading: "Task", cell: ({ task }) => <span className="wrap-anywhere">{task ?? "Every task"}</span> },
  {
    heading: "Events",
    optional: true,
    cell: ({ events }) => (events.length === webhookEventType.options.length ? "All" : events.join(", ")),
  },
  {
    heading: "Actions",
    actions: true,
    cell: (webhook) => (
      <div className="flex justify-end gap-2 max-sm:flex-col">
        <Deliveries webhook={webhook} />
        <ConfirmButton
          size="small"
          variant="danger"
          label="Delete"
          title="Delete this webhook?"
          confirmLabel="Delete webhook"
          onConfirm={() => api.deleteWebhook({ id: webhook.id })}
        >
          <p className="wrap-anywhere">Nothing more is sent to {webhook.url}, not even deliveries that are pending.</p>
        </ConfirmButton>
      </div>
    ),
  },
];

export function Webhooks(): ReactNode {
  const webhooks = useApi("listWebhooks", {});
  return (
    <Card title="Webhooks">
      <div className="space-y-3">
        <WhenLoaded value={webhooks}>
          {({ items }) =>
            items.length === 0 ? (
              <EmptyState title="No webhooks yet">
                Add one, and your server hears of fires, seats and a low pool.
              </EmptyState>
            ) : (
              <Table label="Webhooks" columns={COLUMNS} rows={items} rowKey={(webhook) => webhook.id} />
            )
          }
        </WhenLoaded>
        <NewWebhook />
      </div>
    </Card>
  );
}

const BLANK = { url: "", task: "", events: webhookEventType.options };

function NewWebhook(): ReactNode {
  const [webhook, setWebhook] = useState(BLANK);
  const { field } = bind(webhook, setWebhook);
  const { value: events, onChange: setEvents } = field("events");
  const create = useAction(async () => {
    const created = await api.createWebhook({ ...webhook, task: webhook.task.trim() || undefined });
    setWebhook(BLANK);
    return created;
  });
  if (create.result) {
    return (
      <ShownOnce
        label="Signing secret"
        value={create.result.secret}
        use="Check each request with it, using a Standard Webhooks library."
        onDone={create.reset}
      />
    );
  }
  return (
    <Fold title="Add a webhook">
      <Form onSubmit={create.run}>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            label="Webhook URL"
            inputMode="url"
            placeholder="https://example.org/retainer"
            required
            {...field("url")}
          />
          <TextField label="Only for the task" placeholder="Every task" {...field("task")} />
        </div>
        <fieldset className="grid gap-3 sm:grid-cols-3">
          <legend className="mb-2 text-sm font-medium">Events</legend>
          {webhookEventType.options.map((event) => (
            <Checkbox
              key={event}
              label={event}
              hint={EVENTS[event]}
              required={events.length === 0}
              value={events.includes(event)}
              onChange={(on) => setEvents(on ? [...events, event] : events.filter((other) => other !== event))}
            />
          ))}
        </fieldset>
        <Problem error={create.error} />
        <Button type="submit" variant="primary" aria-disabled={create.pending}>
          Add webhook
        </Button>
      </Form>
    </Fold>
  );
}
