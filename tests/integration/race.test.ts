import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { paramsOf, TASK_URL } from "../support/site.ts";

test("the first to accept go, and the others wait on with place and pay intact", async () => {
  const server = await startTestServer();
  const [first, second, third] = await server.workers(3);
  await server.advance(90_000);

  const fire = await server.fire({ count: 2 });
  expect(fire).toMatchObject({ state: "open", count: 2, sent: 0 });
  expect(await third.next("alert")).toEqual({ fireId: fire.id, expiresInMs: 30_000, kind: "race" });
  expect(await second.accept()).toEqual({ outcome: "sent", url: `${TASK_URL}?workerId=w2` });
  expect(await first.accept()).toEqual({ outcome: "sent", url: `${TASK_URL}?workerId=w1` });
  expect(await third.next("alertClosed")).toEqual({ fireId: fire.id, reason: "full" });
  expect(await third.claim(fire.id)).toEqual({ outcome: "full" });

  await server.advance(90_000);
  expect(await server.api.getFire(fire)).toMatchObject({ state: "filled", sent: 2, finished: true });
  expect(await server.api.getWaitTime({ workerId: "w1" })).toMatchObject({ seconds: 90, payCents: 20, final: true });
  expect(await server.api.getWaitTime({ workerId: "w3" })).toMatchObject({ seconds: 180, payCents: 40, final: false });
  expect((await server.api.listWorkers({ task: "default" })).items).toMatchObject([{ workerId: "w3", misses: 0 }]);
});

test("200 workers claim a fire of 5 at once, and exactly 5 go, every round", async () => {
  const server = await startTestServer();
  let joined = 0;
  const join = (count) => Promise.all(Array.from({ length: count }, () => server.worker(`w${(joined += 1)}`)));
  let workers = await join(200);

  for (let round = 0; round < 10; round += 1) {
    const fire = await server.fire({ count: 5 });
    await Promise.all(workers.map((worker) => worker.next("alert")));
    const replies = await Promise.all(workers.map((worker) => worker.claim(fire.id)));

    const sent = replies.filter((reply) => reply.outcome === "sent").map((reply) => paramsOf(reply.url).workerId);
    expect(sent).toHaveLength(5);
    expect(replies.filter((reply) => reply.outcome === "full")).toHaveLength(195);
    expect((await server.api.listSeats(fire)).items.map((seat) => seat.workerId).sort()).toEqual(sent.sort());
    workers = [...workers.filter((worker) => !sent.includes(worker.workerId)), ...(await join(5))];
  }
});

test("a late claim takes a place that has opened since, and is closed once its worker is dismissed", async () => {
  const server = await startTestServer();
  const [winner, second, third] = await server.workers(3);
  const fire = await server.fire();
  await winner.accept();
  expect(await second.claim(fire.id)).toEqual({ outcome: "full" });

  await server.fire({ url: "https://next.example/", workerIds: ["w2"] });
  expect(await second.claim(fire.id)).toEqual({ outcome: "sent", url: "https://next.example/?workerId=w2" });
  await server.api.dismiss({ task: "default" });
  expect(await third.claim(fire.id)).toEqual({ outcome: "closed" });
});

test("repeating a claim gives the same seat, also on a new connection", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const fire = await server.fire({ count: 2, track: true });
  const [reply, repeat] = await Promise.all([worker.claim(fire.id), worker.claim(fire.id)]);
  expect(repeat).toEqual(reply);
  worker.close();

  const again = await server.connect(worker.token);
  expect(again.state).toMatchObject({ phase: "sent", receipt: { taskUrl: reply.url } });
  expect(await again.next("go")).toEqual({ url: reply.url, kind: "seat" });
  expect(await again.claim(fire.id)).toEqual(reply);
  expect(await server.api.getFire(fire)).toMatchObject({ sent: 1 });
});

test("a fire with too few workers stays open for newcomers until it expires", async () => {
  const server = await startTestServer({ settings: {} });
  const fire = await server.fire({ count: 3, expiresInSeconds: 60 });
  await server.advance(20_000);
  expect(await (await server.worker("early")).accept()).toMatchObject({ outcome: "sent" });

  await server.advance(30_000);
  const late = await server.worker("late");
  expect(await late.next("alert")).toMatchObject({ expiresInMs: 10_000 });
  await server.advance(10_000);
  expect(await late.next("alertClosed")).toEqual({ fireId: fire.id, reason: "expired" });
  expect(await late.claim(fire.id)).toEqual({ outcome: "closed" });
  expect(await server.api.getFire(fire)).toMatchObject({ state: "expired", sent: 1, finished: true });
});

test("a worker who comes back for more does not take a second seat of one fire", async () => {
  const server = await startTestServer({ settings: {} });
  const fire = await server.fire({ count: 2 });
  await (await server.worker("w1")).accept();
  const again = await server.worker("W1");
  expect(await again.claim(fire.id)).toEqual({ outcome: "closed" });
  expect(await again.seen("alert")).toEqual([]);
});

test("tasks never affect each other", async () => {
  const server = await startTestServer();
  const [here, there] = [await server.worker("w1", { task: "a" }), await server.worker("w2", { task: "b" })];
  const fire = await server.fire({ task: "a" });
  await here.next("alert");
  expect(await there.claim(fire.id)).toEqual({ outcome: "closed" });
  expect(await there.seen("alert")).toEqual([]);
  expect(await server.api.dismiss({ task: "a" })).toEqual({ dismissed: 1 });
  expect(await server.task("b")).toMatchObject({ online: 1 });
});

test("cancelling closes the alerts, and keeps the seats and pay already given", async () => {
  const server = await startTestServer();
  const [gone, staying] = await server.workers(2);
  await server.advance(9_000);
  const fire = await server.fire({ count: 2 });
  const seat = await gone.accept();

  expect(await server.api.cancelFire(fire)).toMatchObject({ state: "cancelled", sent: 1 });
  expect(await staying.next("alertClosed")).toEqual({ fireId: fire.id, reason: "cancelled" });
  expect(await staying.claim(fire.id)).toEqual({ outcome: "closed" });
  expect(await gone.claim(fire.id)).toEqual(seat);
  expect((await server.task()).spend.earnedCents).toBe(4);
});

test('a count of "all" is everyone who can go, and is refused when that is nobody', async () => {
  const server = await startTestServer({ settings: {} });
  await expect(server.fire({ count: "all" })).rejects.toMatchObject({ status: 409, code: "nobody_waiting" });
  expect((await server.api.listFires({ task: "default" })).total).toBe(0);
  const [, , away] = await server.workers(3);
  await server.drop(away);
  expect(await server.fire({ count: "all" })).toMatchObject({ count: 2, state: "open" });
});

test("an Idempotency-Key makes one fire, however often and whenever it is repeated", async () => {
  let server = await startTestServer({ settings: {} });
  const fires = await Promise.all([1, 2, 3].map(() => server.fire({}, { idempotencyKey: "k1" })));
  expect(new Set(fires.map((fire) => fire.id)).size).toBe(1);
  await server.api.cancelFire(fires[0]);
  server = await server.restart();
  expect(await server.fire({}, { idempotencyKey: "k1" })).toMatchObject({ id: fires[0].id, state: "cancelled" });
  await expect(server.fire({ count: 2 }, { idempotencyKey: "k1" })).rejects.toMatchObject({
    code: "idempotency_conflict",
  });
  expect((await server.api.listFires({ task: "default" })).total).toBe(1);
});

test("the task URL gains the worker's id and entry parameters, and none of the retainer's", async () => {
  const server = await startTestServer();
  const params = { STUDY_ID: "s 1&x=é", condition: "mine", task: "t", token: "secret", seatToken: "forged" };
  const worker = await server.worker("O'Brien <b>", { params });
  await server.fire({ url: "mytasksite.com/a?condition=theirs#intro" });
  expect((await worker.accept()).url).toBe(
    "http://mytasksite.com/a?condition=theirs&workerId=O%27Brien%20%3Cb%3E&STUDY_ID=s%201%26x%3D%C3%A9#intro",
  );
});

test("in a large pool everyone hears that a fire is over, and always before the next alert", async () => {
  const server = await startTestServer();
  const workers = await Promise.all(Array.from({ length: 300 }, (_, number) => server.worker(`w${number}`)));
  await server.fire();
  await server.api.pause({ task: "default" });
  await server.api.resume({ task: "default" });
  await server.api.clearFires({ task: "default" });

  for (const worker of workers) {
    await worker.next("alertClosed", ({ reason }) => reason === "cancelled");
    const prompts = worker.events.map(({ name }) => name).filter((name) => name.startsWith("alert"));
    expect(prompts).toEqual(["alert", "alertClosed", "alert", "alertClosed"]);
  }
});
