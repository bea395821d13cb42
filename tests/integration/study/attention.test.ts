import { expect, onTestFinished, test } from "vitest";
import { startAttentionWatch } from "../../../lib/services/attention/watch.ts";
import { openReceiver } from "../../support/receiver.ts";
import { startTestServer } from "../../support/server.ts";
import { ordering } from "../demand/setup.ts";
import { go, RULE } from "../dispatch/setup.ts";

const task = "default";
const itemsOf = async (server) => (await server.api.getAttention({ task })).items;
const kindsOf = async (server) => (await itemsOf(server)).map(({ kind, count }) => `${kind} ${count}`);

test("a study needs nothing while it runs, then its decisions, then its payout, and then nothing", async () => {
  const standingRule = { ...RULE, maxGroups: 1, track: true, onDropout: "continue" };
  const server = await startTestServer({
    settings: { standingRule, basePayCents: 300, rewardPaidBy: "requester", maxPayoffCents: 50 },
  });
  const [quitter, stayer] = await go(await server.workers(2));
  expect(await kindsOf(server)).toEqual([]);
  await server.api.finishSeat({ seatToken: quitter.seatToken, outcome: "failed" });
  expect(await kindsOf(server)).toEqual(["undecided 1"]);
  await server.api.finishSeat({ seatToken: stayer.seatToken, outcome: "completed", payoffCents: 20 });
  expect(await kindsOf(server)).toEqual(["undecided 1", "payoffs 1", "due 1"]);

  await server.api.grantReward({ task, workerId: quitter.workerId });
  await server.api.bookPayoffs({ task, acceptClaims: true });
  expect(await itemsOf(server)).toEqual([{ kind: "due", count: 2, message: "2 participants still to pay." }]);
  await server.api.markPaid({ task });
  expect(await kindsOf(server)).toEqual([]);
});

test("a lobby that paused itself says why, and a pause by hand counts only while people wait", async () => {
  const server = await startTestServer({ settings: { standingRule: { ...RULE, track: true }, payCentsPerHour: 0 } });
  await server.api.pause({ task });
  expect(await kindsOf(server)).toEqual([]);
  const workers = await server.workers(2);
  expect(await kindsOf(server)).toEqual(["paused 2"]);
  await server.api.resume({ task });
  const [{ seatToken }] = await go(workers);
  await server.api.finishSeat({ seatToken, outcome: "fatal", info: "No session" });
  expect(await itemsOf(server)).toMatchObject([{ kind: "paused", message: expect.stringContaining("No session") }]);
});

test("a budget is mentioned a quarter of an hour before it runs out, and when it has", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour: 3_600, budgetCents: 1_200 } });
  await server.worker("w1");
  expect(await kindsOf(server)).toEqual([]);
  await server.advance(600_000);
  expect(await itemsOf(server)).toMatchObject([{ kind: "budget", message: expect.stringContaining("about 10 min") }]);
  await server.advance(600_000);
  expect(await kindsOf(server)).toEqual(["budget 0", "due 1"]);
});

test.each([
  ["at work", {}, []],
  ["out of money", { budgetCents: 1_500 }, ["budget 0"]],
  ["with a pool too small for a group", { maxPoolSize: 3 }, ["recruiter 0"]],
])("a recruiter that is %s", async (_how, settings, kinds) => {
  const site = await ordering({ groupSize: 4, maxGroups: 1 }, settings);
  expect(await kindsOf(site.server)).toEqual(kinds);
});

test("the webhook hears of each new kind once, however many processes look", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour: 0 } });
  const receiver = await openReceiver();
  onTestFinished(receiver.close);
  const { id } = await server.api.createWebhook({ url: receiver.url, events: ["attention.needed"] });
  const look = async () => {
    const jobs = [startAttentionWatch(server.core), startAttentionWatch(server.core)];
    await Promise.all(jobs.map((job) => job.wake().then(() => job.stop())));
    return (await server.api.listDeliveries({ id })).total;
  };
  await server.worker("w1");
  await server.api.pause({ task });
  expect(await look()).toBe(1);
  await server.worker("w2");
  expect(await look()).toBe(1);
  await server.api.resume({ task });
  expect(await look()).toBe(1);
  await server.api.pause({ task });
  expect(await look()).toBe(2);
  await expect.poll(() => receiver.requests.length).toBe(2);
  expect(JSON.parse(receiver.requests[0].body).data).toMatchObject({ task, items: [{ kind: "paused" }] });
});
