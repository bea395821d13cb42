import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { paramsOf, TASK_URL } from "../../support/site.ts";
import { keyFor } from "./setup.ts";

const DAY_MS = 86_400_000;
const BY_CAP = expect.stringContaining("daily cap");

async function start(settings, maxCentsPerDay) {
  const server = await startTestServer({ settings: { maxMisses: 0, ...settings } });
  const { api } = await keyFor(server, { maxCentsPerDay });
  return {
    server,
    api,
    fire: (request, options) =>
      api.fire({ task: "default", url: TASK_URL, count: 1, track: true, ...request }, options),
    committed: async () => (await api.getServer()).you.committedCents,
    work: async (worker, outcome) =>
      api.finishSeat({ seatToken: paramsOf((await worker.accept()).url).seatToken, outcome }),
  };
}

test("a fire holds its whole cost with fees, then what it spent, and nothing a day after it finished", async () => {
  const { server, api, fire, committed, work } = await start({ seatPayCents: 100, feePercent: 20 }, 400);
  const worker = await server.worker("w1");
  const first = await fire({ count: 3 }, { idempotencyKey: "once" });
  expect((await fire({ count: 3 }, { idempotencyKey: "once" })).id).toBe(first.id);
  expect(await committed()).toBe(360);
  await expect(fire()).rejects.toMatchObject({
    code: "over_budget",
    message: expect.stringMatching(/cost 120 cents.*40 left of its daily cap/),
  });
  await expect(api.ask({ task: "default", prompt: "?", count: 1 })).rejects.toMatchObject({ code: "over_budget" });
  expect((await api.listFires({ task: "default" })).total).toBe(1);

  await work(worker, "completed");
  await api.cancelFire(first);
  await server.fire({ track: true, count: 50, expiresInSeconds: 1 });
  expect((await server.api.listKeys()).items).toMatchObject([{ maxCentsPerDay: 400, committedCents: 120 }]);
  await server.advance(DAY_MS - 1);
  expect(await committed()).toBe(120);
  await server.advance(1);
  expect(await committed()).toBe(0);
});

test("a fire that is to start next week counts until then", async () => {
  const { server, fire } = await start({ seatPayCents: 100 }, 100);
  await fire({ startAt: new Date(server.clock.now() + 7 * DAY_MS).toISOString() });
  await server.advance(2 * DAY_MS);
  await expect(fire()).rejects.toMatchObject({ code: "over_budget" });
});

test("fires that race in several tasks and processes never pass the cap together", async () => {
  const server = await startTestServer();
  const { database, clock } = server;
  const second = server.core.db.kind === "postgresql" ? await startTestServer({ database, clock }) : server;
  const tasks = ["a", "b", "c", "d", "e", "f"];
  for (const name of tasks) await server.api.createTask({ name, seatPayCents: 10 });
  const { token } = await keyFor(server, { maxCentsPerDay: 75 });
  const json = { url: TASK_URL, count: 1, track: true };
  const replies = await Promise.all(
    [...tasks, ...tasks, ...tasks].map((task, index) =>
      (index % 2 ? server : second).request(`/api/tasks/${task}/fires`, { token, json }),
    ),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([...Array(7).fill(201), ...Array(11).fill(409)]);
});

test("a fire that keeps its seats filled stops at the cap", async () => {
  const { server, api, fire, committed, work } = await start({ seatPayCents: 40 }, 100);
  const workers = await server.workers(4);
  const { id } = await fire({ keepFilledSeconds: 600 });
  for (const worker of workers.slice(0, 2)) await work(worker, "completed");
  expect(await api.getFire({ id })).toMatchObject({ state: "failed", completed: 2, reason: BY_CAP, finished: true });
  expect([await committed(), (await server.task()).online]).toEqual([80, 2]);
});

test("the quick bonuses of those who are replaced count too", async () => {
  const { server, api, fire, committed, work } = await start({ seatPayCents: 40, quickBonusCents: 10 }, 65);
  const workers = await server.workers(3);
  const { id } = await fire();
  for (const worker of workers.slice(0, 2)) await work(worker, "failed");
  expect(await api.getFire({ id })).toMatchObject({ state: "failed", failed: 2, reason: BY_CAP });
  expect(await committed()).toBe(20);
});

test("a rise in pay stops a waiting fire before it can overspend", async () => {
  const { server, api, fire, committed } = await start({ seatPayCents: 50 }, 100);
  const { id } = await fire({ count: 2 });
  await server.api.updateTask({ task: "default", seatPayCents: 500 });
  expect(await (await server.worker("late")).seen("alert")).toEqual([]);
  expect([(await api.getFire({ id })).state, await committed()]).toEqual(["failed", 0]);
});

test('a queued fire for "all" sends as many as the cap covers', async () => {
  const { server, api, fire, committed } = await start({ seatPayCents: 30 }, 100);
  await api.pause({ task: "default" });
  const { id } = await fire({ count: "all" });
  await server.workers(5);
  await api.resume({ task: "default" });
  expect(await api.getFire({ id })).toMatchObject({
    count: 3,
    reason: expect.stringContaining("daily cap covers 3 of the 5"),
  });
  expect(await committed()).toBe(90);
});
