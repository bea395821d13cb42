import { randomBytes } from "node:crypto";
import { Refusal } from "../../contract/errors.ts";
import type { Page } from "../../contract/fields.ts";
import { LIMITS } from "../../contract/limits.ts";
import type { DeliveryView, WebhookEventType, WebhookView } from "../../contract/webhooks.ts";
import type { Core } from "../pool/core.ts";
import type { Webhook } from "../../store/generated/sqlite/client.ts";
import { isoTime } from "../../support/clock.ts";
import { newId } from "../../support/ids.ts";
import type { Paging } from "../views/requester.ts";

function view({ id, url, taskName, events, goneAt, createdAt }: Webhook): WebhookView {
  return {
    id,
    url,
    task: taskName,
    events: events as WebhookEventType[],
    goneAt: isoTime(goneAt),
    createdAt: isoTime(createdAt),
  };
}

export async function listWebhooks({ db }: Core): Promise<WebhookView[]> {
  return (await db.read.webhook.findMany({ orderBy: { createdAt: "asc" } })).map(view);
}

export async function createWebhook(
  { db, clock }: Core,
  { url, task, events }: { url: string; task?: string; events: WebhookEventType[] },
): Promise<WebhookView & { secret: string }> {
  const { username, password } = new URL(url);
  if (username || password) {
    throw new Refusal("invalid_request", "url: cannot hold a user name or password. Check the signature instead.");
  }
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  const webhook = await db.write(async (tx) => {
    if ((await tx.webhook.count()) >= LIMITS.webhooks) {
      throw new Refusal("conflict", `There are ${LIMITS.webhooks} webhooks, which is the limit. Remove one first.`);
    }
    return tx.webhook.create({ data: { id: newId(), url, taskName: task, events, secret, createdAt: clock.now() } });
  });
  return { ...view(webhook), secret };
}

export async function deleteWebhook({ db }: Core, id: string): Promise<void> {
  const { count } = await db.write((tx) => tx.webhook.deleteMany({ where: { id } }));
  if (count === 0) throw new Refusal("not_found", `There is no webhook with the id "${id}".`);
}

export async function listDeliveries({ db }: Core, webhookId: string, page: Paging): Promise<Page<DeliveryView>> {
  const where = { webhookId };
  const rows = await db.read.webhookDelivery.findMany({
    where,
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    skip: page.offset,
    take: page.limit,
  });
  const items = rows.map(({ id, type, state, attempts, lastError, createdAt }) => ({
    id,
    type,
    state: state as DeliveryView["state"],
    attempts,
    lastError,
    createdAt: isoTime(createdAt),
  }));
  return { items, total: await db.read.webhookDelivery.count({ where }) };
}
