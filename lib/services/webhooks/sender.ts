import { Webhook as WebhookSigner } from "standardwebhooks";
import { wallTime } from "../../support/clock.ts";
import type { Core } from "../pool/core.ts";
import type { Webhook, WebhookDelivery } from "../../store/generated/sqlite/client.ts";
import { repeat, type Job } from "../../support/job.ts";
import { causeOf } from "../../support/setup-error.ts";
import { type Failure, GIVEN_UP, afterAttempt, afterFailures, readRetryAfter } from "./retries.ts";

const TIMEOUT_MS = 10_000;
/** If a process dies while sending, another takes the delivery after this long. */
const CLAIM_MS = 60_000;
const AT_ONCE_PER_WEBHOOK = 20;

/** Delivers the outbox. Each webhook has its own lane, so that a slow receiver holds up no other. */
export function startWebhookSender(core: Core): Job {
  const lanes = new Map<string, Promise<void>>();
  const stopping = new AbortController();

  const job = repeat("webhooks", 1_000, core.log, async () => {
    for (const webhook of await core.db.read.webhook.findMany({ where: { goneAt: null } })) {
      if (lanes.has(webhook.id) || core.clock.now() < Number(webhook.heldUntil ?? 0)) continue;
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
    const failures = await Promise.all(claimed.map((delivery) => post(webhook, delivery, wallTime(core.clock))));
    const now = core.clock.now();
    const change = afterFailures(
      failures.flatMap((failure) => failure ?? []),
      now,
    );
    await core.db.write(async (tx) => {
      for (const [index, { id, attempts }] of claimed.entries()) {
        const data = afterAttempt(attempts, failures[index] ?? null, now);
        await tx.webhookDelivery.updateMany({ where: { id }, data });
      }
      if (change) await tx.webhook.updateMany({ where: { id: webhook.id }, data: change });
      if (change?.goneAt)
        await tx.webhookDelivery.updateMany({ where: { webhookId: webhook.id, state: "pending" }, data: GIVEN_UP });
    });
    if (change) return;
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
async function post({ url, secret }: Webhook, { id, body }: WebhookDelivery, wallNow: number): Promise<Failure | null> {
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
    if (response.ok) return null;
    const { status, headers } = response;
    const retryAfterMs = readRetryAfter(headers.get("retry-after"), wallNow);
    return { message: `The receiver answered ${status}.`, status, retryAfterMs };
  } catch (error) {
    return {
      message: causeOf(error instanceof Error && error.cause ? error.cause : error),
      status: 0,
      retryAfterMs: 0,
    };
  }
}
