import type { PoolEvent, WebhookPayload } from "../../contract/webhooks.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { insertRows } from "../bulk.ts";
import type { DatabaseKind, Queries } from "../database.ts";
import { isoTime } from "../../support/clock.ts";

/** Queues a transaction's events inside that transaction, so that an event is sent if and only if it happened. */
export async function writeOutbox(
  tx: Queries,
  kind: DatabaseKind,
  draft: Draft,
  events: () => PoolEvent[],
): Promise<void> {
  const all = await tx.webhook.findMany({
    where: { goneAt: null },
    select: { id: true, taskName: true, events: true },
  });
  const webhooks = all.filter(({ taskName }) => taskName === null || taskName === draft.task.name);
  if (webhooks.length === 0) return;

  const deliveries = events().flatMap((event) => {
    const payload: WebhookPayload = { ...event, timestamp: isoTime(draft.now) };
    return webhooks
      .filter((webhook) => (webhook.events as string[]).includes(event.type))
      .map((webhook) => ({
        id: draft.moment.newId(),
        webhookId: webhook.id,
        type: event.type,
        body: JSON.stringify(payload),
      }));
  });
  const shared = { state: "pending", attempts: 0, nextAttemptAt: draft.now, createdAt: draft.now };
  await insertRows(tx, kind, "WebhookDelivery", deliveries, { shared });
}
