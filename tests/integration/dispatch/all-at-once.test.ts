import { expect, test } from "vitest";
import { LIMITS } from "../../../lib/contract/limits.ts";
import { startTestServer } from "../../support/server.ts";
import { paramsOf } from "../../support/site.ts";
import { alerted, go, RULE, statesOf, task } from "./setup.ts";

const numbered = (server, number, request) => server.fire({ url: `https://task.example/?n=${number}`, ...request });

test("many fires at once are one alert, and each click takes the oldest place, whichever fire it names", async () => {
  const server = await startTestServer();
  const workers = await server.workers(12);
  const fires = [];
  for (let number = 0; number < 10; number += 1) fires.push(await numbered(server, number));

  const taken = [];
  for (const worker of workers.slice(0, 10)) taken.push(paramsOf((await worker.claim(fires[0].id)).url).n);
  expect(taken.join("")).toBe("0123456789");
  expect(await workers[11].next("alertClosed")).toEqual({ fireId: fires[0].id, reason: "full" });
  for (const worker of workers) expect(await worker.seen("alert")).toHaveLength(1);
  expect(await workers[11].seen("alertClosed")).toHaveLength(1);
  expect(await workers[11].claim(fires[0].id)).toEqual({ outcome: "full" });
});

test("an alert that outlives its countdown, because a later fire keeps it up, is raised afresh and is no miss", async () => {
  const server = await startTestServer();
  const [quick, slow] = await server.workers(2);
  await server.fire();
  await server.advance(20_000);
  const later = await server.fire();
  await quick.accept();
  await server.advance(9_999);
  expect(await slow.seen("alert")).toHaveLength(1);
  await server.advance(1);

  expect((await slow.seen("alert"))[1]).toMatchObject({ fireId: later.id, expiresInMs: 20_000 });
  expect(slow.state.misses).toBe(0);
  await server.advance(20_000);
  expect(await slow.next("state", ({ misses }) => misses === 1)).toMatchObject({ missedCall: true });
});

test("a backlog costs an absent worker one miss, and each fire asks again when its clock starts", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const fires = [await server.fire(), await server.fire(), await server.fire()];
  await server.advance(119_999);
  expect([(await worker.seen("alert")).length, worker.state.misses]).toEqual([1, 1]);
  await server.advance(1);
  expect(await statesOf(server, ...fires)).toEqual(["expired", "open", "open"]);
  expect((await worker.seen("alert"))[1]).toMatchObject({ fireId: fires[1].id, expiresInMs: 30_000 });
});

test("a fire whose seat comes free again does not take the running clock from a younger one", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const older = await server.fire({ track: true, expiresInSeconds: 10 });
  const [{ seatToken }] = await go([worker]);
  const younger = await server.fire({ expiresInSeconds: 60 });
  await server.api.finishSeat({ seatToken, outcome: "failed" });
  await server.advance(69_999);
  expect(await statesOf(server, older, younger)).toEqual(["open", "expired"]);
});

test.each([
  ["a tag that nobody has", { tags: ["rare"] }],
  ["a worker who is not here", { workerIds: ["nobody"] }],
  ["a group larger than the pool", { mode: "together", count: 3 }],
  ["an instant seat for a tag that nobody has", { mode: "instant", tags: ["rare"] }],
])("a fire for %s holds up no other, of any mode", async (_name, request) => {
  const server = await startTestServer();
  const [a, b] = await server.workers(2);
  const stuck = await server.fire(request);
  const plain = await numbered(server, 1);
  expect(paramsOf((await a.accept()).url).n).toBe("1");
  await numbered(server, 2, { mode: "instant", count: "all" });
  expect(paramsOf((await b.ended()).receipt.taskUrl).n).toBe("2");
  expect(await statesOf(server, stuck, plain)).toEqual(["open", "filled"]);
});

test("one who waits for a group that cannot form goes to a later fire with no second click", async () => {
  const server = await startTestServer();
  const [a] = await server.workers(2);
  const group = await server.fire({ mode: "together", count: 3 });
  expect(await a.accept()).toEqual({ outcome: "held" });
  await numbered(server, 1);
  expect(await a.next("go")).toMatchObject({ kind: "seat", url: expect.stringContaining("n=1") });
  expect(await server.api.getFire(group)).toMatchObject({ held: 0 });
});

test("an older group that can form gets the first clicks, until only the absent could complete it", async () => {
  const server = await startTestServer();
  const [a, b, c] = await server.workers(4);
  const [pair, stalled] = [
    await server.fire({ mode: "together", count: 2 }),
    await server.fire({ mode: "together", count: 2 }),
  ];
  const single = await server.fire();
  expect((await go([a, b])).map(({ groupId }) => groupId)).toEqual([pair.id, pair.id]);
  expect(await c.accept()).toEqual({ outcome: "held" });
  await server.advance(5_000);
  expect(await statesOf(server, stalled, single)).toEqual(["open", "filled"]);
});

test("an instant fire leaves an older race the worker whom it has just alerted, but not for long", async () => {
  const server = await startTestServer();
  const [a, b] = await server.workers(2);
  await server.fire();
  const instant = await server.fire({ mode: "instant", count: 2 });
  await a.ended();
  expect(await b.seen("go")).toEqual([]);
  await server.advance(5_000);
  expect(await server.api.waitForFire({ id: instant.id, until: "filled" })).toMatchObject({ sent: 2 });
});

test("fires with alertCount add up their invitations, and pass a spare one on without a second alert", async () => {
  const server = await startTestServer();
  const workers = await server.workers(6);
  const fires = [await server.fire({ alertCount: 2 }), await server.fire({ alertCount: 2 })];
  expect(await alerted(workers)).toEqual(["w1", "w2", "w3", "w4"]);
  await workers[3].accept();
  expect(await statesOf(server, ...fires)).toEqual(["filled", "open"]);
  expect(await workers[0].seen("alertClosed")).toEqual([]);
  expect(await workers[0].accept()).toMatchObject({ outcome: "sent" });
  expect(await alerted(workers.slice(4))).toEqual([]);
});

test('an "all" fire behind one that wants the same people counts those who are left', async () => {
  const server = await startTestServer();
  const workers = await server.workers(3);
  await server.fire();
  const all = await server.fire({ count: "all" });
  await go(workers);
  expect(await server.api.getFire(all)).toMatchObject({ state: "filled", count: 2 });
});

test("the alert stops promising seat pay once a click could lead to an untracked task", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 50 } });
  const worker = await server.worker("w1");
  const { id: fireId } = await server.fire({ track: true });
  await server.fire();
  expect((await worker.seen("alert")).map((alert) => [alert.fireId, alert.tracked])).toEqual([
    [fireId, true],
    [fireId, undefined],
  ]);
});

test("open fires and their order outlast a restart", async () => {
  const first = await startTestServer();
  const [{ token }] = await first.workers(1);
  await first.fire({ tags: ["rare"] });
  for (const number of [1, 2]) await numbered(first, number);
  const server = await first.restart();
  expect(paramsOf((await (await server.connect(token)).accept()).url).n).toBe("1");
});

test.each([
  [5_000, { state: "open", count: 9, reason: "The budget covers 9 of the 10 who were waiting." }],
  [500, { state: "failed", count: 0 }],
])('a queued "all" fire that a budget of %i cannot cover shrinks or fails alone', async (budgetCents, expected) => {
  const server = await startTestServer({ settings: { seatPayCents: 500, budgetCents } });
  await server.api.pause({ task });
  const fire = await server.fire({ count: "all", track: true });
  await server.workers(10);
  await server.api.resume({ task });
  expect(await server.api.getFire(fire)).toMatchObject(expected);
  expect(await server.task()).toMatchObject({ closed: null, online: 10 });
});

test("a continuous fire whose next seat the budget cannot cover fails alone", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 500, budgetCents: 900 } });
  const [worker] = await server.workers(2);
  const fire = await server.fire({ track: true, keepFilledSeconds: 600 });
  await server.api.finishSeat({ seatToken: (await go([worker]))[0].seatToken, outcome: "completed" });
  expect(await server.api.getFire(fire)).toMatchObject({ state: "failed", reason: expect.stringContaining("budget") });
  expect(await server.task()).toMatchObject({ closed: null, online: 1 });
});

test("a full queue does not fail the newcomer who completes a standing rule's group", async () => {
  const server = await startTestServer({ settings: { standingRule: RULE } });
  for (let made = 0; made < LIMITS.queuedFires; made += 100) {
    await Promise.all(Array.from({ length: 100 }, () => server.fire({ startAt: "2031-01-01T00:00:00Z" })));
  }
  const [one, two] = await go(await server.workers(2));
  expect(one.groupId).toBe(two.groupId);
});
