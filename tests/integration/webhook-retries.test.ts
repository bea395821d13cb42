import { expect, onTestFinished, test } from "vitest";
import { afterAttempt, readRetryAfter } from "../../lib/services/webhooks/retries.ts";
import { openReceiver } from "../support/receiver.ts";
import { startTestServer } from "../support/server.ts";

async function start(statuses) {
  const server = await startTestServer({ settings: {} });
  const receiver = await openReceiver(statuses);
  onTestFinished(receiver.close);
  const { id } = await server.api.createWebhook({ url: receiver.url, events: ["fire.opened"] });
  const deliveries = async () => (await server.api.listDeliveries({ id })).items;
  await server.fire();
  await expect.poll(async () => (await deliveries())[0].lastError).not.toBeNull();
  return { server, receiver, deliveries };
}

test("a receiver that answers 410 is sent nothing more, and the list says so", async () => {
  const { server, deliveries } = await start([410]);
  await server.fire();
  expect(await deliveries()).toMatchObject([{ state: "failed", attempts: 1 }]);
  expect((await server.api.listWebhooks()).items).toMatchObject([{ goneAt: expect.any(String) }]);
});

test("Retry-After holds back all that is for that receiver, and then it all goes", async () => {
  const { server, receiver } = await start([[503, { "retry-after": "100" }]]);
  const { read } = server.core.db;
  const due = BigInt(server.clock.now() + 100_000);
  expect([(await read.webhook.findFirst()).heldUntil, (await read.webhookDelivery.findFirst()).nextAttemptAt]).toEqual([
    due,
    due,
  ]);
  await server.fire();
  await server.advance(100_000);
  await expect.poll(() => receiver.requests.length).toBe(3);
});

test.each([
  ["120", 120_000],
  ["Thu, 01 Jan 1970 00:01:30 GMT", 90_000],
  ["99999999", 86_400_000],
  ["soon", 0],
  [null, 0],
])("a Retry-After of %s is %i ms", (header, ms) => {
  expect(readRetryAfter(header, 0)).toBe(ms);
});

test("deliveries that failed together come back spread out, and never late", () => {
  const failure = { message: "", status: 500, retryAfterMs: 0 };
  const pauses = Array.from({ length: 50 }, () => afterAttempt(2, failure, 0).nextAttemptAt);
  expect(new Set(pauses).size).toBeGreaterThan(25);
  expect(pauses.filter((ms) => ms < 24_000 || ms > 30_000)).toEqual([]);
});
