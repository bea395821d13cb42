import { Webhook as WebhookSigner } from "standardwebhooks";
import type { Core } from "../pool/core.ts";
import type { Webhook, WebhookDelivery } from "../../store/generated/sqlite/client.ts";
import { repeat, type Job } from "../../support/job.ts";
import { causeOf } from "../../support/setup-error.ts";

/** The pause after each failed attempt. After the last, the delivery is given up. */
export const BACK_OFF_SECONDS = [5, 30, 120, 600, 1_800, 7_200, 18_000, 36_000, 86_400];
const TIMEOUT_MS = 10_000;
/** If a process dies while sending, another takes the delivery after this long. */
const CLAIM_MS = 60_000;
const AT_ONCE_PER_WEBHOOK = 20;

/** Delivers the outbox. Each webhook has its own lane, so that a slow receiver holds up no other. */
export function startWebhookSender(core: Core): Job {
  const lanes = new Map<string, Promise<void>>();
  const stopping = new AbortController();

  const job = repeat("webhooks", 1_000, core.log, async () => {
    for (const webhook of await core.db.read.webhook.findMany()) {
      if (lanes.has(webhook.id)) continue;
      const lane = drain(core, webhook, stopping.signal)
        .catch((err: unknown) => core.log.warn({ err, webhookId: webhook.id }, "could not work on the outbox"))
        .finally(() => lanes.delete(webhook.id));
      lanes.set(webhook.id, lane);
    }
  });
  // Off the path of the alerts, which are sent in the turn of the commit.
  const unsubscribe = core.pools.subscribe(({ local, fires }) => {
    if (local && fires.length > 0) setTimeout(() => job.wake(), 20).unref();
  });

  return {
    wake: () => job.wake(),
    async stop() {
      unsubscribe();
      stopping.abort();
      await job.stop();
      await Promise.all(lanes.values());
    },
  };
}

async function drain(core: Core, webhook: Webhook, stopping: AbortSignal): Promise<void> {
  while (!stopping.aborted) {
    const claimed = await claimDue(core, webhook.id);
    if (claimed.length === 0) return;
    const errors = await Promise.all(claimed.map((delivery) => post(webhook, delivery)));
    await core.db.write(async (tx) => {
      for (const [index, { id, attempts }] of claimed.entries()) {
        const data = afterAttempt(attempts, errors[index] ?? null, core.clock.now());
        await tx.webhookDelivery.updateMany({ where: { id }, data });
      }
    });
  }
}

/** The conditional update gives each delivery to one process. */
async function claimDue({ db, clock }: Core, webhookId: string): Promise<WebhookDelivery[]> {
  const due = { nextAttemptAt: { lte: clock.now() } };
  const rows = await db.read.webhookDelivery.findMany({
    where: { webhookId, ...due },
    select: { id: true },
    orderBy: { nextAttemptAt: "asc" },
    take: AT_ONCE_PER_WEBHOOK,
  });
  if (rows.length === 0) return [];
  return db.write((tx) =>
    tx.webhookDelivery.updateManyAndReturn({
      where: { id: { in: rows.map((row) => row.id) }, ...due },
      data: { nextAttemptAt: clock.now() + CLAIM_MS, attempts: { increment: 1 } },
    }),
  );
}

/** Returns what went wrong, or null. */
async function post({ url, secret }: Webhook, { id, body }: WebhookDelivery): Promise<string | null> {
  const sentAt = new Date();
  try {
    const response = await fetch(url, {
      method: "POST",
      body,
      headers: {
        "content-type": "application/json",
        "webhook-id": id,
        "webhook-timestamp": String(Math.floor(sentAt.getTime() / 1_000)),
        "webhook-signature": new WebhookSigner(secret).sign(id, sentAt, body),
      },
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.body?.cancel();
    return response.ok ? null : `The receiver answered ${response.status}.`;
  } catch (error) {
    return causeOf(error instanceof Error && error.cause ? error.cause : error);
  }
}

function afterAttempt(
  attempts: number,
  lastError: string | null,
  now: number,
): { state: string; lastError: string | null; nextAttemptAt: number | null } {
  if (lastError === null) return { state: "delivered", lastError, nextAttemptAt: null };
  const pauseSeconds = BACK_OFF_SECONDS[attempts - 1];
  if (pauseSeconds === undefined) return { state: "failed", lastError, nextAttemptAt: null };
  return { state: "pending", lastError, nextAttemptAt: now + pauseSeconds * 1_000 };
}
