import { takeQuestion } from "../../support/answering.ts";
import { finish, ordering } from "../demand/setup.ts";
import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { TASK_URL, paramsOf } from "../../support/site.ts";
import { startAsking } from "../asks/setup.ts";
import { go, RULE } from "../dispatch/setup.ts";
import { keyFor } from "./setup.ts";

const task = "default";
const PENNILESS = { maxCentsPerDay: 0, canPay: false };
const refusal = (text) => ({ status: 403, message: expect.stringContaining(text) });

test.each([
  ["a lobby", (server) => server.api.updateTask({ task, standingRule: { ...RULE, track: true } })],
  ["the admin's queued fire", (server) => server.fire({ track: true })],
])("a key with a cap cannot resume %s, and its refusal changes nothing", async (_what, order) => {
  const server = await startTestServer({ settings: { seatPayCents: 100 } });
  await server.api.pause({ task });
  await order(server);
  const [worker] = await server.workers(2);
  const { api } = await keyFor(server, PENNILESS);
  await expect(api.resume({ task })).rejects.toMatchObject(refusal("daily cap, and resuming"));
  expect([(await server.task()).paused, await worker.seen("alert")]).toEqual([true, []]);
  await (await keyFor(server, { canPay: false })).api.resume({ task });
});

test("a key with a cap resumes a lobby that costs it nothing", async () => {
  const server = await startTestServer({ settings: { standingRule: RULE } });
  const { api } = await keyFor(server, PENNILESS);
  await api.pause({ task });
  expect((await api.resume({ task })).paused).toBe(false);
});

test.each(["completed", "released"])(
  "a key with a cap ends its own seats as %s, and nobody else's",
  async (outcome) => {
    const server = await startTestServer({ settings: { seatPayCents: 500, basePayCents: 300 } });
    const { api } = await keyFor(server, { maxCentsPerDay: 500, canPay: false });
    const seatOf = async (fire, workerId) => {
      await (await server.worker(workerId)).accept();
      return (await api.listSeats({ id: fire.id })).items[0];
    };
    const theirs = await seatOf(await server.fire({ track: true }), "w1");
    await expect(api.endSeat({ id: theirs.id, outcome })).rejects.toMatchObject(
      refusal("a seat that it did not order"),
    );
    const own = await seatOf(await api.fire({ task, url: TASK_URL, count: 1, track: true }), "w2");
    await api.endSeat({ id: own.id, outcome });
    expect([(await server.task()).spend.earnedCents, (await api.getServer()).you.committedCents]).toEqual([500, 500]);
  },
);

test("a key that may not pay cannot pay a dropout after all", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 500 } });
  const { api } = await keyFor(server, { canPay: false });
  const fire = await api.fire({ task, url: TASK_URL, count: 1, track: true });
  const { seatToken } = paramsOf((await (await server.worker("w1")).accept()).url);
  await api.finishSeat({ seatToken, outcome: "failed" });
  const [{ id }] = (await api.listSeats({ id: fire.id })).items;
  await expect(api.endSeat({ id, outcome: "released" })).rejects.toMatchObject(refusal("may not pay"));
});

test.each(["dissolve", "continue"])(
  "with %s, a key with a cap cannot break groups to have them made up",
  async (onDropout) => {
    const standingRule = { ...RULE, groupSize: 2, track: true, onDropout };
    const server = await startTestServer({ settings: { seatPayCents: 100, standingRule } });
    await go(await server.workers(2));
    const { api } = await keyFor(server, PENNILESS);
    const [{ id }] = (await api.listGroups({ task })).items[0].members;
    await expect(api.endSeat({ id, outcome: "failed" })).rejects.toMatchObject(refusal("daily cap"));
    expect(await server.task()).toMatchObject({ working: 2, groupsSent: 1 });
  },
);

test("a key with a cap may still dismiss people, with the reward that they were promised", async () => {
  const server = await startTestServer({ settings: { basePayCents: 300 } });
  await server.workers(2);
  const { api } = await keyFor(server, PENNILESS);
  expect(await api.dismiss({ task })).toEqual({ dismissed: 2 });
  expect((await api.getParticipant({ task, workerId: "w1" })).reward).toBe("earned");
});

test("an ask goes on through skips for as long as the cap covers their quick bonuses", async () => {
  const { server, workers } = await startAsking(6, { quickBonusCents: 2 });
  const { api } = await keyFor(server, { maxCentsPerDay: 22 });
  const placed = await api.ask({ task, prompt: "?", count: 1 });
  expect((await api.getServer()).you.committedCents).toBe(12);
  for (const worker of workers) {
    worker.unread.length = 0;
    await worker.claim(placed.id);
    const { seatToken } = (await worker.ended()).receipt.question;
    await api.answer({ seatToken, answer: worker === workers[5] ? "Yes" : null });
  }
  expect(await api.getAsk(placed)).toMatchObject({ ending: "answered", skipped: 5, costCents: 22 });
});

test("the fees on many small fires add up to the cent", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 1, feePercent: 40 } });
  const { api } = await keyFor(server, { maxCentsPerDay: 7 });
  const fire = () => api.fire({ task, url: TASK_URL, count: 1, track: true });
  for (let count = 0; count < 5; count += 1) await fire();
  await expect(fire()).rejects.toMatchObject({ code: "over_budget" });
  expect((await api.getServer()).you.committedCents).toBe(7);
});

test("a revoked key's continuous fire takes no more of its cap", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 10 } });
  const key = await keyFor(server, { maxCentsPerDay: 1_000 });
  const fire = await key.api.fire({ task, url: TASK_URL, count: 1, track: true, keepFilledSeconds: 600 });
  const { seatToken } = paramsOf((await (await server.worker("w1")).accept()).url);
  await server.api.revokeKey({ id: key.id });
  await server.api.finishSeat({ seatToken, outcome: "completed" });
  expect(await server.api.getFire(fire)).toMatchObject({ state: "failed", completed: 1 });
});

test.each([
  ["The budget", { budgetCents: 550 }, {}],
  ["The key's daily cap", {}, { maxCentsPerDay: 550 }],
])('%s, where it covers five of eight, lets five of "all" go', async (limit, settings, rights) => {
  const server = await startTestServer({ settings: { seatPayCents: 100, payCentsPerHour: 0, ...settings } });
  await server.workers(8);
  const { api } = await keyFor(server, rights);
  const all = () => api.fire({ task, url: TASK_URL, count: "all", track: true });
  expect(await all()).toMatchObject({ count: 5, reason: `${limit} covers 5 of the 8 who were waiting.` });
  await expect(all()).rejects.toMatchObject({ code: "over_budget" });
});

test("a key with a cap can close a task while a group looks for a replacement", async () => {
  const standingRule = { ...RULE, track: true, onDropout: "replace" };
  const server = await startTestServer({ settings: { seatPayCents: 100, standingRule } });
  const [{ seatToken }] = await go(await server.workers(2));
  await server.api.finishSeat({ seatToken, outcome: "failed" });
  const { api } = await keyFor(server, { maxCentsPerDay: 1_000 });
  await expect(api.clearFires({ task })).rejects.toMatchObject(refusal("making up"));
  expect((await api.closeTask({ task })).closed).not.toBeNull();
});

test("a key with a cap resumes a lobby that has sent all its groups", async () => {
  const standingRule = { ...RULE, maxGroups: 1, track: true };
  const server = await startTestServer({ settings: { seatPayCents: 100, standingRule } });
  for (const { seatToken } of await go(await server.workers(2)))
    await server.api.finishSeat({ seatToken, outcome: "completed" });
  const { api } = await keyFor(server, { maxCentsPerDay: 1_000 });
  await api.pause({ task });
  expect((await api.resume({ task })).paused).toBe(false);
});

test("a key with a cap resumes a task in which the admin's cancelled ask only awaits an answer", async () => {
  const { server, workers, ask } = await startAsking(2);
  const placed = await ask({ count: 2 });
  await takeQuestion(server, workers[0]);
  await server.api.cancelFire(placed);
  const { api } = await keyFor(server, { maxCentsPerDay: 1_000 });
  await api.pause({ task });
  expect((await api.resume({ task })).paused).toBe(false);
});

test("a key that may not pay cannot have the recruiter buy more places by enlarging the order", async () => {
  const site = await ordering({ groupSize: 2, maxGroups: 1, closeWhenDone: false }, { budgetCents: 1_500 });
  await finish(site.server, await go(await site.arrivals()));
  await site.round();
  const { api } = await keyFor(site.server, { canPay: false });
  const { standingRule } = await site.server.task();
  await api
    .updateTask({ task, budgetCents: 100_000, standingRule: { ...standingRule, maxGroups: 20 } })
    .catch(() => {});
  await site.round();
  expect((await site.arrivals()).length).toBe(0);
});

test("a key with no money cannot have the recruiter buy people again and again by dismissing them", async () => {
  const site = await ordering({ groupSize: 4, maxGroups: 1 });
  const { api } = await keyFor(site.server, PENNILESS);
  await site.arrivals();
  const costOf = async () => (await site.server.task()).spend.committedCents;
  const before = await costOf();
  for (let round = 0; round < 3; round += 1) {
    await api.dismiss({ task }).catch(() => {});
    await site.round();
    await site.arrivals();
  }
  expect(site.prolific.submissions.length, `The cost went from ${before} to ${await costOf()} cents`).toBe(4);
  await api.stopRecruiter({ task });
  expect(await api.dismiss({ task })).toEqual({ dismissed: 4 });
});
