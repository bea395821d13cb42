import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";

const task = "default";
const missesOf = async (server) => (await server.api.listWorkers({ task })).items.map((stay) => stay.misses);

async function ignoreAnAlert(server) {
  await server.fire({ expiresInSeconds: 40 });
  await server.advance(40_000);
}

test("an alert ignored until its deadline is one miss, and the worker can ask for it again", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const fire = await server.fire();
  await worker.next("alert");
  await server.advance(100_000);
  expect(await worker.next("alertClosed")).toEqual({ fireId: fire.id, reason: "missed" });
  expect(worker.state).toMatchObject({ misses: 1, missedCall: true });
  expect(await worker.claim(fire.id)).toEqual({ outcome: "closed" });

  await worker.send("present");
  expect(await worker.accept()).toMatchObject({ outcome: "sent" });
});

test("losing the race, being offline, or coming as the fire expires is never a miss", async () => {
  const server = await startTestServer();
  const [winner, , offline] = await server.workers(3);
  await server.fire();
  await server.advance(29_999);
  await winner.accept();
  await server.advance(1);
  expect(await missesOf(server)).toEqual([0, 0]);

  await server.drop(offline);
  await server.fire({ expiresInSeconds: 10 });
  await server.advance(9_000);
  await server.worker("latecomer");
  await server.advance(1_000);
  expect(await missesOf(server)).toEqual([1, 0, 0]);
});

test("a reload carries on with the same countdown", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  await server.fire();
  await server.advance(10_000);
  await server.drop(worker);
  await server.advance(2_000);
  expect(await (await server.connect(worker.token)).next("alert")).toMatchObject({ expiresInMs: 18_000 });
});

test("at maxMisses the worker is told why, paid, dismissed, and kept out until a miss expires", async () => {
  const server = await startTestServer({ settings: { maxMisses: 2, missExpirySeconds: 600 } });
  const worker = await server.worker("w1");
  await ignoreAnAlert(server);
  await ignoreAnAlert(server);
  expect(await worker.ended()).toMatchObject({ waitedMs: 70_000, payCents: 16, receipt: { reason: "missed" } });
  await expect(server.worker("w1")).rejects.toMatchObject({
    code: "too_many_misses",
    message: expect.stringMatching(/in 10 min/),
  });
  await server.advance(550_000);
  expect((await server.worker("w1")).state).toMatchObject({ phase: "waiting", misses: 1 });
});

test.each([{ workerId: "W1" }, {}])("clearing the misses of %o lets a dismissed worker back", async (who) => {
  const server = await startTestServer({ settings: { maxMisses: 1 } });
  await server.worker("w1");
  await ignoreAnAlert(server);
  await server.api.clearMisses({ task, ...who });
  expect((await server.worker("w1")).state.misses).toBe(0);
});

test('"Still there?" finds an absent worker before a fire does', async () => {
  const server = await startTestServer({ settings: { checkEverySeconds: 300, maxMisses: 2 } });
  const [present, absent] = await server.workers(2);
  await server.advance(300_000);
  await present.next("state", (state) => state.checkExpiresInMs === 30_000);
  await present.send("present");
  await server.advance(60_000);

  expect(await absent.ended()).toMatchObject({ waitedMs: 360_000, receipt: { reason: "missed" } });
  expect(present.state).toMatchObject({ checkExpiresInMs: null, misses: 0 });
});

test("a break has no alerts and no pay, and keeps the place", async () => {
  const server = await startTestServer();
  const [resting, other] = await server.workers(2);
  await server.advance(9_000);
  await resting.send("break", { on: true });
  expect(resting.state).toMatchObject({ phase: "break", breakLeftMs: 600_000 });
  expect(await server.task()).toMatchObject({ online: 1, onBreak: 1 });
  await ignoreAnAlert(server);
  expect(await resting.seen("alert")).toEqual([]);

  await resting.send("break", { on: false });
  expect(resting.state).toMatchObject({ phase: "waiting", waitedMs: 9_000, misses: 0 });
  await server.fire({ mode: "instant" });
  expect(await resting.ended()).toMatchObject({ phase: "sent", payCents: 2 });
  expect(await other.seen("go")).toEqual([]);
});

test("a break that goes on too long ends the stay with its pay, and breaks can be turned off", async () => {
  const server = await startTestServer();
  const [resting, other] = await server.workers(2);
  await server.advance(9_000);
  await resting.send("break", { on: true });
  await server.advance(600_000);
  expect(await resting.ended()).toMatchObject({ waitedMs: 9_000, receipt: { reason: "breakTooLong" } });

  await server.api.updateTask({ task, maxBreakSeconds: 0 });
  expect(await other.send("break", { on: true })).toMatchObject({ error: { code: "forbidden" } });
});
