import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { LIMITS } from "../../lib/contract/limits.ts";
import { paramsOf } from "../support/site.ts";

const task = "default";
const stateOf = async (server, fire) => (await server.api.getFire(fire)).state;

test("fires are served in order, each with its whole time", async () => {
  const server = await startTestServer({ settings: {} });
  const [first, second, third] = [await server.fire(), await server.fire(), await server.fire()];
  expect([first, second, third].map(({ expiresInMs }) => expiresInMs)).toEqual([120_000, null, null]);

  await server.advance(120_000);
  expect(await server.api.getFire(second)).toMatchObject({ state: "open", expiresInMs: 120_000 });
  const [a, b] = await server.workers(2);
  expect(await a.claim(third.id)).toMatchObject({ outcome: "sent" });
  expect((await b.seen("alert")).map((alert) => alert.fireId)).toEqual([second.id]);
  expect((await server.api.listFires({ task })).items.map((fire) => fire.state)).toEqual(["open", "filled", "expired"]);
  expect((await server.api.listFires({ task, state: "filled" })).items).toMatchObject([{ id: second.id }]);
});

test("clearing the queue says how many fires it cancelled", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const done = await server.fire();
  await worker.accept();
  await Promise.all([server.fire(), server.fire(), server.fire()]);
  expect(await server.api.clearFires({ task })).toEqual({ cleared: 3 });
  expect(await server.api.clearFires({ task })).toEqual({ cleared: 0 });
  expect(await server.api.cancelFire(done)).toMatchObject({ state: "filled" });
});

test("a pause holds the queue; pay continues and no misses are counted", async () => {
  const server = await startTestServer({ settings: { checkEverySeconds: 60 } });
  const worker = await server.worker("w1");
  const fire = await server.fire();
  await worker.next("alert");
  await server.api.pause({ task });
  expect(await worker.next("alertClosed")).toMatchObject({ reason: "paused" });
  expect(await worker.claim(fire.id)).toEqual({ outcome: "closed" });

  await server.advance(450_000);
  expect((await server.api.listWorkers({ task })).items).toMatchObject([{ payCents: 100, misses: 0 }]);
  await server.api.resume({ task });
  expect(await worker.next("alert")).toMatchObject({ fireId: fire.id, expiresInMs: 30_000 });
});

test("the queue refuses a fire past its stated capacity", async () => {
  const server = await startTestServer({ settings: {} });
  for (let made = 0; made < LIMITS.queuedFires; made += 50)
    await Promise.all(Array.from({ length: 50 }, () => server.fire()));
  expect(await server.task()).toMatchObject({ queued: LIMITS.queuedFires, queueCapacity: LIMITS.queuedFires });
  await expect(server.fire()).rejects.toMatchObject({ status: 429, code: "queue_full" });
  expect(await server.api.clearFires({ task })).toEqual({ cleared: LIMITS.queuedFires });
});

test("a fire with a start time waits for it, and holds up no other", async () => {
  const server = await startTestServer();
  const [a, b] = await server.workers(2);
  const later = await server.fire({ startAt: "2030-01-01T13:01:00+01:00" });
  expect(await server.fire()).toMatchObject({ state: "open" });
  await a.accept();
  await server.advance(59_999);
  expect(await stateOf(server, later)).toBe("queued");
  await server.advance(1);
  expect(await b.claim(later.id)).toMatchObject({ outcome: "sent" });
});

test.each(["before", "after"])("a review ordered %s the writing is finished leaves out the writer", async (when) => {
  const server = await startTestServer({ settings: { returnToPool: true } });
  const [writer, reviewer] = await server.workers(2);
  const write = await server.fire({ track: true });
  const order = () => server.fire({ after: write.id, excludeWorkers: true });
  const early = when === "before" ? await order() : undefined;
  const { seatToken } = paramsOf((await writer.accept()).url);
  if (early) expect(await stateOf(server, early)).toBe("queued");

  const { url } = await server.api.finishSeat({ seatToken, outcome: "completed" });
  const back = await server.connect(url.split("#")[1]);
  const review = early ?? (await order());
  expect(await server.api.checkEligibility({ task, excludeWorkersOf: write.id })).toEqual({
    eligible: 1,
    ineligible: { excluded: 1 },
  });
  expect(await back.claim(review.id)).toEqual({ outcome: "closed" });
  expect(await reviewer.claim(review.id)).toMatchObject({ outcome: "sent" });
});

test("fires that wait for a cancelled one are cancelled, and say why", async () => {
  const server = await startTestServer({ settings: {} });
  const first = await server.fire();
  const second = await server.fire({ after: first.id });
  const third = await server.fire({ after: second.id });
  await server.api.cancelFire(first);
  expect(await server.api.getFire(third)).toMatchObject({
    state: "cancelled",
    reason: expect.stringMatching(/before/),
  });
});

test("after must name a fire of the same task", async () => {
  const server = await startTestServer({ settings: {} });
  await server.api.createTask({ name: "other" });
  const foreign = await server.fire({ task: "other" });
  await expect(server.fire({ after: foreign.id })).rejects.toThrow(/^after: /);
  expect((await server.task()).queued).toBe(0);
});

test("a program can wait until a fire is filled, and until it is finished", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const { id } = await server.fire({ track: true });
  expect(await server.api.getFire({ id, until: "filled", timeoutSeconds: 0.01 })).toMatchObject({ state: "open" });
  const [filled, finished] = ["filled", "finished"].map((until) => server.api.waitForFire({ id, until }));

  const { seatToken } = paramsOf((await worker.accept()).url);
  expect(await filled).toMatchObject({ state: "filled", finished: false });
  await server.api.finishSeat({ seatToken, outcome: "completed" });
  expect(await finished).toMatchObject({ finished: true, completed: 1 });
});

test("waiting for a fire to fill ends when it no longer can", async () => {
  const server = await startTestServer({ settings: {} });
  const filled = server.api.waitForFire({ id: (await server.fire()).id, until: "filled" });
  await server.advance(120_000);
  expect(await filled).toMatchObject({ state: "expired" });
});
