import { expect, onTestFinished, test } from "vitest";
import { BACK_OFF_SECONDS } from "../../lib/services/webhooks/retries.ts";
import { startTestServer } from "../support/server.ts";
import { Webhook } from "standardwebhooks";
import { openReceiver } from "../support/receiver.ts";
import { paramsOf } from "../support/site.ts";

async function startReceiver(statuses) {
  const receiver = await openReceiver(statuses);
  onTestFinished(receiver.close);
  return receiver;
}

const deliveries = async (server, webhook) => (await server.api.listDeliveries(webhook)).items;

test("a fire's life arrives as Standard Webhooks", async () => {
  const server = await startTestServer({ settings: { lowPoolBelow: 1 } });
  const receiver = await startReceiver();
  const { secret } = await server.api.createWebhook({ url: receiver.url });
  const worker = await server.worker("w1");
  const fire = await server.fire({ track: true });
  const { seatToken } = paramsOf((await worker.accept()).url);
  await server.api.finishSeat({ seatToken, outcome: "completed", info: { label: "dog" } });

  await expect.poll(() => receiver.requests.length).toBe(6);
  const payloads = receiver.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  expect(Object.fromEntries(payloads.map(({ type, data }) => [type, data]))).toMatchObject({
    "fire.opened": { id: fire.id, state: "open" },
    "seat.taken": { fireId: fire.id, workerId: "w1", task: "default" },
    "fire.filled": { sent: 1, finished: false },
    "pool.low": { task: "default", online: 0, lowPoolBelow: 1 },
    "seat.finished": { state: "completed", info: { label: "dog" } },
    "fire.finished": { completed: 1, finished: true },
  });
  expect(JSON.stringify(payloads)).not.toContain(seatToken);
});

test("a webhook gets only its task's and its types of event, and a refused fire makes none", async () => {
  const server = await startTestServer({ settings: {} });
  await server.api.createTask({ name: "other" });
  const webhook = await server.api.createWebhook({
    url: (await startReceiver()).url,
    task: "default",
    events: ["fire.opened"],
  });
  await server.fire({ task: "other" });
  await expect(server.fire({ after: "nothing" })).rejects.toThrow();
  await server.api.cancelFire(await server.fire());
  expect(await deliveries(server, webhook)).toMatchObject([{ type: "fire.opened" }]);

  await server.api.deleteWebhook(webhook);
  expect(await server.api.listWebhooks()).toEqual({ items: [] });
});

test("a failed delivery is retried with back-off under the same id, across a restart", async () => {
  let server = await startTestServer({ settings: {} });
  const receiver = await startReceiver([500, 302, 204]);
  const webhook = await server.api.createWebhook({ url: receiver.url, events: ["fire.opened"] });
  await server.fire();
  const dueInMs = async () =>
    Number((await server.core.db.read.webhookDelivery.findFirst()).nextAttemptAt) - server.clock.now();

  const upTo = (mostMs) => (ms) => ms >= 0.8 * mostMs && ms <= mostMs;

  await expect.poll(dueInMs).toSatisfy(upTo(5_000));
  expect(await deliveries(server, webhook)).toMatchObject([
    { state: "pending", lastError: "The receiver answered 500." },
  ]);
  await server.advance(5_000);
  await expect.poll(dueInMs).toSatisfy(upTo(30_000));
  server = await server.restart({ downMs: 30_000 });

  await expect.poll(() => deliveries(server, webhook)).toMatchObject([{ state: "delivered", attempts: 3 }]);
  expect(new Set(receiver.requests.map(({ headers, body }) => headers["webhook-id"] + body)).size).toBe(1);
});

test("a delivery is given up after its last attempt", async () => {
  const server = await startTestServer({ settings: {} });
  const receiver = await startReceiver(Array(20).fill(500));
  const webhook = await server.api.createWebhook({ url: receiver.url, events: ["fire.opened"] });
  await server.fire();
  await expect.poll(() => deliveries(server, webhook)).toMatchObject([{ attempts: 1, lastError: expect.any(String) }]);
  await server.core.db.write((tx) => tx.webhookDelivery.updateMany({ data: { attempts: BACK_OFF_SECONDS.length } }));
  await server.advance(5_000);
  await expect.poll(() => deliveries(server, webhook)).toMatchObject([{ state: "failed", attempts: 10 }]);
});
