import { expect, test } from "vitest";
import { takeQuestion, takeQuestions } from "../../support/answering.ts";
import { startTestServer } from "../../support/server.ts";
import { TASK_URL, paramsOf } from "../../support/site.ts";
import { finish, ordering } from "../demand/setup.ts";
import { go, RULE } from "../dispatch/setup.ts";
import { keyFor } from "../keys/setup.ts";
import { startAsking } from "./setup.ts";

const task = "default";
const REWARDED = { returnToPool: true, basePayCents: 100 };
const PENNILESS = { maxCentsPerDay: 0, canPay: false };

test("an answer that a restart kept out of its last call is paid, and its worker waits on", async () => {
  const { server, workers, ask } = await startAsking(1, REWARDED);
  await ask({ deadlineSeconds: 50 });
  const { seatToken } = await takeQuestion(server, workers[0]);
  await server.advance(50_000);
  const again = await server.restart({ downMs: 12_000 });
  const { state, token } = await again.api.answer({ seatToken, answer: "Cat" });
  const { reward } = await again.api.getParticipant({ task, workerId: "w1" });
  expect({ state, waitsOn: token !== null, reward }).toEqual({ state: "released", waitsOn: true, reward: "earned" });
});

test("a skip just after another's answer, before the page knows of it, has no penalty", async () => {
  const { server, workers, ask, partOf } = await startAsking(2, REWARDED);
  await ask({ spare: 1 });
  const [quick, slow] = await takeQuestions(server, workers);
  await server.advance(60_000);
  await quick.answer("Cat");
  const { token } = await slow.skip();
  const { ending, reward } = await partOf("w2");
  expect({ waitsOn: token !== null, ending, reward }).toMatchObject({ waitsOn: true, ending: null });
});

test("without returnToPool, one who skips in a last call waits on", async () => {
  const { server, workers, ask } = await startAsking(1);
  await ask({ deadlineSeconds: 6 });
  const question = await takeQuestion(server, workers[0]);
  await server.advance(6_000);
  expect((await question.skip()).token).not.toBeNull();
});

test("one who is put out for letting questions go by is recorded as removed", async () => {
  const { server, workers, ask, partOf } = await startAsking(1, REWARDED);
  let [worker] = workers;
  while (worker) {
    await ask({ deadlineSeconds: 6 });
    const question = await takeQuestion(server, worker);
    await server.advance(16_000);
    const back = await question.skip();
    worker = back.token && (await back.next());
  }
  const { ending, reward } = await partOf("w1");
  expect({ ending, reward }).toEqual({ ending: "removed", reward: "none" });
});

test('one who accepts, walks away, and is found by "Still there?" has no reward', async () => {
  const { server, workers, ask, partOf } = await startAsking(1, { ...REWARDED, checkEverySeconds: 60 });
  await ask({ deadlineSeconds: 30 });
  const question = await takeQuestion(server, workers[0]);
  await server.advance(30_000);
  await server.advance(10_000);
  await (await question.skip()).next();
  for (let step = 0; step < 20; step += 1) await server.advance(10_000);
  const { ending, rewarded } = await partOf("w1");
  expect({ ending, rewarded }).toEqual({ ending: "removed", rewarded: false });
});

test("an ask whose only seat the requester released does not end as answered", async () => {
  const { server, workers, ask, read } = await startAsking(2);
  const placed = await ask();
  await takeQuestion(server, workers[0]);
  const [{ id }] = (await server.api.listSeats(placed)).items;
  await server.api.endSeat({ id, outcome: "released" });
  const { ending, answers } = await read(placed);
  expect({ ending, answers }).not.toEqual({ ending: "answered", answers: [] });
});

test("an ask that a pause kept from everybody says so", async () => {
  const { server, ask, read } = await startAsking(1);
  const placed = await ask({ deadlineSeconds: 30 });
  await server.api.pause({ task });
  await server.advance(30_000);
  expect((await read(placed)).reason).toMatch(/paused/);
});

test.each(["closeTask", "clearFires"])(
  "a key with a cap can %s while a group looks for a replacement",
  async (name) => {
    const standingRule = { ...RULE, track: true, onDropout: "replace" };
    const server = await startTestServer({ settings: { seatPayCents: 100, standingRule } });
    const [{ seatToken }] = await go(await server.workers(2));
    await server.api.finishSeat({ seatToken, outcome: "failed" });
    const { api } = await keyFor(server, { maxCentsPerDay: 1_000 });
    await expect(api[name]({ task })).resolves.toBeDefined();
  },
);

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

test("a dropout who is paid after all counts against the cap of the key that sent them", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 500, payCentsPerHour: 0 } });
  const { api } = await keyFor(server, { maxCentsPerDay: 500 });
  const fire = await api.fire({ task, url: TASK_URL, count: 1, track: true, maxAttempts: 1 });
  const { seatToken } = paramsOf((await (await server.worker("w1")).accept()).url);
  await server.api.finishSeat({ seatToken, outcome: "failed" });
  const [{ id }] = (await api.listSeats({ id: fire.id })).items;
  await server.api.endSeat({ id, outcome: "completed" });
  expect((await api.getServer()).you.committedCents).toBe(500);
});

test("a key with no money cannot resume another key's queued fire", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 100 } });
  await server.api.pause({ task });
  await (await keyFor(server, { maxCentsPerDay: 5_000 })).api.fire({ task, url: TASK_URL, count: 30, track: true });
  await expect((await keyFor(server, PENNILESS)).api.resume({ task })).rejects.toMatchObject({ status: 403 });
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
});
