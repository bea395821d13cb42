import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { paramsOf } from "../support/site.ts";

/** Accepts the fire, and returns the seat token. */
const take = async (worker, fire) => paramsOf((await worker.claim(fire.id)).url).seatToken;
const report = (server, seatToken, outcome, info) => server.api.finishSeat({ seatToken, outcome, info });

test("a completed seat is recorded and paid once, however often it is reported", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 50, quickBonusCents: 5 } });
  const [quick, slow] = await server.workers(2);
  const fire = await server.fire({ track: true, count: 2 });
  await server.advance(3_000);
  const seatToken = await take(quick, fire);
  await server.advance(1);
  await take(slow, fire);

  const info = { answer: "a \0 \ud800 <b>" };
  const replies = await Promise.all([1, 2].map(() => report(server, seatToken, "completed", info)));
  expect(replies).toEqual([1, 2].map(() => ({ url: `${server.url}/receipt#${quick.token}` })));
  expect((await server.api.listSeats(fire)).items).toMatchObject([
    { workerId: "w1", state: "completed", responseMs: 3_000, info },
    { workerId: "w2", state: "working", responseMs: 3_001 },
  ]);
  expect((await server.api.getOwnStay({ token: quick.token })).receipt).toMatchObject({
    seatState: "completed",
    extraCents: 55,
    taskUrl: null,
  });
  expect((await server.task()).spend.earnedCents).toBe(55 + 1 + 1);
});

test("a task page on any origin can report, without cookies", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const path = `/api/seats/${await take(worker, await server.fire({ track: true }))}/finish`;
  const from = { token: null, headers: { origin: "https://task.example" } };

  const preflight = await server.request(path, { ...from, method: "OPTIONS" });
  expect(preflight.headers.get("access-control-allow-headers")).toBe("content-type");
  for (const [outcome, status] of [
    ["done", 400],
    ["completed", 200],
    ["failed", 410],
  ]) {
    const response = await server.request(path, { ...from, json: { outcome } });
    expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([status, "*"]);
  }
});

test("a link finishes a seat, a HEAD request does not, and a closed seat's link still leads to the receipt", async () => {
  const server = await startTestServer();
  const [onTime, late] = await server.workers(2);
  const fire = await server.fire({ track: true, count: 2, timeLimitSeconds: 60 });
  const links = [`/finish?seatToken=${await take(onTime, fire)}`, `/finish?seatToken=${await take(late, fire)}`];
  await server.request(links[1], { token: null, method: "HEAD" });

  expect((await server.request(links[0])).headers.get("location")).toBe(`${server.url}/receipt#${onTime.token}`);
  await server.advance(60_000);
  expect((await server.request(links[1])).headers.get("location")).toBe(`${server.url}/receipt#${late.token}`);
  expect((await server.api.listSeats(fire)).items).toMatchObject([{ state: "completed" }, { state: "timedOut" }]);
  expect(await server.request("/finish?seatToken=nonsense")).toMatchObject({ status: 404, json: { kind: "lostSeat" } });
});

test.each(["failed", "timedOut"])("a %s seat goes to someone else, and its token stops working", async (state) => {
  const server = await startTestServer();
  const [first, second] = await server.workers(2);
  const fire = await server.fire({ track: true, timeLimitSeconds: 60 });
  const old = await take(first, fire);
  await (state === "failed" ? report(server, old, "failed") : server.advance(60_000));

  expect(await server.api.getFire(fire)).toMatchObject({ state: "open", sent: 0, failed: 1 });
  await expect(report(server, old, "completed")).rejects.toMatchObject({ code: "seat_closed" });
  expect(await first.claim(fire.id)).toEqual({ outcome: "closed" });
  await report(server, await take(second, fire), "completed");
  expect(await server.api.getFire(fire)).toMatchObject({ state: "filled", sent: 1, finished: true });
  expect((await server.api.listSeats(fire)).items).toMatchObject([
    { number: 1, attempt: 1, state },
    { number: 1, attempt: 2, state: "completed" },
  ]);
});

test.each([
  { options: { maxAttempts: 2 }, outcome: "failed", used: 2, reason: /all its attempts/ },
  { options: { count: 4, maxAttempts: 9, maxFailures: 3 }, outcome: "failed", used: 3, reason: /in a row/ },
  { options: { count: 4 }, outcome: "fatal", used: 1, reason: /fatal/ },
])("a broken URL cannot drain the pool: $reason", async ({ options, outcome, used, reason }) => {
  const server = await startTestServer();
  const workers = await server.workers(5);
  const fire = await server.fire({ track: true, ...options });
  for (const worker of workers.slice(0, used)) await report(server, await take(worker, fire), outcome);

  expect(await server.api.getFire(fire)).toMatchObject({ state: "failed", reason: expect.stringMatching(reason) });
  expect(await workers[used].claim(fire.id)).toEqual({ outcome: "closed" });
  expect((await server.task()).online).toBe(5 - used);
});

test("a worker who is on the task when its fire stops can still finish and be paid", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 50 } });
  const worker = await server.worker("w1");
  const fire = await server.fire({ track: true, count: 2 });
  const seatToken = await take(worker, fire);
  expect(await server.api.cancelFire(fire)).toMatchObject({ state: "cancelled", finished: false });
  await report(server, seatToken, "completed");
  expect(await server.api.getFire(fire)).toMatchObject({ state: "cancelled", finished: true });
  expect((await server.task()).spend.earnedCents).toBe(50);
});

test("with returnToPool a worker who finishes starts one new paid stay, with their entry parameters", async () => {
  const server = await startTestServer({ settings: { returnToPool: true, basePayCents: 100 } });
  const worker = await server.worker("w1", { params: { condition: "b" } });
  const seatToken = await take(worker, await server.fire({ track: true }));
  await server.advance(600_000);
  const { url } = await report(server, seatToken, "completed");
  expect(await report(server, seatToken, "completed")).toEqual({ url });

  const back = await server.connect(url.split("/wait#")[1]);
  await server.advance(9_000);
  await server.fire();
  expect(paramsOf((await back.accept()).url)).toEqual({ workerId: "w1", condition: "b" });
  expect((await server.api.getWaitTime({ workerId: "w1" })).totals).toMatchObject({ stays: 2, seconds: 9 });
  expect((await server.task()).spend).toMatchObject({ earnedCents: 2, spentCents: 102 });
});

test("a worker whom the pool will not take back goes to their receipt, with the seat recorded", async () => {
  const server = await startTestServer({ settings: { returnToPool: true, oncePerWorker: true } });
  const worker = await server.worker("w1");
  const fire = await server.fire({ track: true });
  expect((await report(server, await take(worker, fire), "completed")).url).toContain("/receipt#");
  expect(await server.api.getFire(fire)).toMatchObject({ completed: 1 });
});

test("a continuous fire replaces each worker who finishes or leaves, until its time is up", async () => {
  const server = await startTestServer({ settings: { maxMisses: 0 } });
  const [a, b, c, d] = await server.workers(4);
  const fire = await server.fire({ track: true, keepFilledSeconds: 600 });
  await report(server, await take(a, fire), "completed");

  const seatToken = await take(b, fire);
  expect(await server.api.seatHeartbeat({ seatToken })).toEqual({ watched: true });
  await server.advance(60_000);
  await server.api.seatHeartbeat({ seatToken, leaving: true });
  await server.advance(10_000);
  const last = await take(c, fire);

  await server.advance(530_000);
  await report(server, last, "completed");
  expect(await d.claim(fire.id)).toEqual({ outcome: "full" });
  expect(await server.api.getFire(fire)).toMatchObject({ state: "filled", finished: true, completed: 2, failed: 0 });
  expect((await server.api.listSeats(fire)).items.map((seat) => seat.state).sort()).toEqual([
    "completed",
    "completed",
    "left",
  ]);
});

test("a continuous fire that is short of people gives way to other fires", async () => {
  const server = await startTestServer({ settings: {} });
  const continuous = await server.fire({ track: true, keepFilledSeconds: 3_600 });
  const other = await server.fire();
  expect(other.state).toBe("open");
  await server.api.cancelFire(other);
  expect(await server.api.getFire(continuous)).toMatchObject({ state: "open", expiresInMs: 3_600_000 });
});
