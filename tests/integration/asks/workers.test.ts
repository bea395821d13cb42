import { expect, test } from "vitest";
import { LIMITS } from "../../../lib/contract/limits.ts";
import { takeQuestion, takeQuestions } from "../../support/answering.ts";
import { paramsOf } from "../../support/site.ts";
import { startAsking } from "./setup.ts";

const PROLIFIC = { basePayCents: 100, platform: { kind: "prolific", completionCode: "DONE" } };

test("each worker has the choices in an order of their own, which a reload keeps", async () => {
  const { server, workers, ask } = await startAsking(6);
  const choices = [..."abcdefghij"];
  await ask({ choices, count: 6 });
  const orders = (await takeQuestions(server, workers)).map((question) => question.choices);
  expect(new Set(orders.map(String)).size).toBeGreaterThan(4);
  for (const order of orders) expect(order.toSorted()).toEqual(choices);
  const { token } = await server.api.join({ workerId: "w1" });
  expect((await server.api.getOwnStay({ token })).receipt.question.choices).toEqual(orders[0]);
});

test("one who returns to the pool answers each ask once, and can be asked before their page is back", async () => {
  const { server, workers, ask, read } = await startAsking(1, { returnToPool: true });
  const first = await ask({ count: 2 });
  const question = await takeQuestion(server, workers[0]);
  const second = await ask();
  const answered = await question.answer("Cat");
  expect(await question.answer("Dog")).toMatchObject({ state: "completed", token: answered.token });
  const third = await ask();

  let worker = await answered.next();
  for (const text of ["Dog", "Neither"])
    worker = await (await (await takeQuestion(server, worker)).answer(text)).next();

  expect(await worker.seen("alert")).toEqual([]);
  expect(await Promise.all([first, second, third].map(read))).toMatchObject([
    { state: "open", tally: { Cat: 1, Dog: 0 } },
    { state: "finished", tally: { Dog: 1 } },
    { state: "finished", tally: { Neither: 1 } },
  ]);
});

test("one who is cut short goes back to the pool when their page calls, and only once", async () => {
  const { server, workers, ask } = await startAsking(2, { returnToPool: true });
  await ask({ spare: 1 });
  const [quick, slow] = await takeQuestions(server, workers);
  expect(await server.api.seatHeartbeat(slow)).toEqual({ watched: true });
  await quick.answer("Cat");
  expect(await server.api.seatHeartbeat(slow)).toEqual({ watched: false });

  const back = await slow.skip();
  const worker = await back.next();
  expect([back.state, worker.state.phase, worker.state.totals.extraCents]).toEqual(["released", "waiting", 10]);
  await worker.send("leave");
  expect((await slow.skip()).token).toBe(back.token);
});

test.each(["skip", "report"])(
  "one who chooses to %s is replaced, and waits on as if nothing had happened",
  async (how) => {
    const { server, workers, ask, read, partOf } = await startAsking(1, { ...PROLIFIC, oncePerWorker: true });
    const placed = await ask();
    const skipper = await (await (await takeQuestion(server, workers[0]))[how]()).next();
    expect(skipper.state).toMatchObject({ phase: "waiting", misses: 0, reward: "open", totals: { extraCents: 0 } });
    expect(await skipper.seen("alert")).toEqual([]);

    await (await takeQuestion(server, await server.worker("w2"))).answer("Cat");

    const reported = Number(how === "report");
    expect(await read(placed)).toMatchObject({ ending: "answered", skipped: 1, reported, tally: { Cat: 1 } });
    await server.advance(300_000);
    await skipper.send("leave");
    expect(await partOf("w1")).toMatchObject({ ending: "left", reward: "earned" });
  },
);

test("one who skips after the task has closed is let go with the reward, as the others were", async () => {
  const { server, workers, ask, partOf } = await startAsking(1, PROLIFIC);
  await ask();
  const question = await takeQuestion(server, workers[0]);
  await server.api.closeTask({ task: "default" });
  expect(await question.skip()).toMatchObject({ state: "skipped", token: null });
  expect(await partOf("w1")).toMatchObject({ ending: "unused", reward: "earned" });
});

test("a skip does not wipe out an earlier seat, on which the requester has yet to decide", async () => {
  const { server, workers, ask, partOf } = await startAsking(1, { ...PROLIFIC, returnToPool: true });
  await server.fire({ track: true, maxAttempts: 1 });
  const { url } = await server.api.finishSeat({ ...paramsOf((await workers[0].accept()).url), outcome: "failed" });
  const worker = await server.connect(new URL(url).hash.slice(1));
  await ask();
  await (await (await (await takeQuestion(server, worker)).skip()).next()).send("leave");
  expect(await partOf("w1")).toMatchObject({ ending: "failed", reward: "undecided", seatState: "failed" });
});

test("a question that everyone reports does not go round the whole pool", async () => {
  const { server, workers, ask, read } = await startAsking(12);
  const placed = await ask();
  for (const worker of workers.slice(0, 10)) {
    worker.unread.length = 0;
    await worker.claim(placed.id);
    const { seatToken } = (await worker.ended()).receipt.question;
    await server.api.answer({ seatToken, answer: null, report: true });
  }
  expect(await read(placed)).toMatchObject({ state: "finished", ending: "failed", reported: 10, costCents: 0 });
});

test("one who closes the tab or walks away is replaced, unpaid", async () => {
  const { server, workers, ask, read } = await startAsking(2, { maxMisses: 0 });
  const placed = await ask({ count: 2, deadlineSeconds: 3_600 });
  const [closer] = await takeQuestions(server, workers);
  await server.api.seatHeartbeat({ ...closer, leaving: true });
  await server.advance(10_000);
  await (await takeQuestion(server, await server.worker("w3"))).answer("Cat");
  await server.advance(LIMITS.answerSeconds * 1_000);
  await (await takeQuestion(server, await server.worker("w4"))).answer("Cat");

  expect(await closer.answer("Dog")).toMatchObject({ state: "left", token: null });
  expect(await read(placed)).toMatchObject({ ending: "answered", tally: { Cat: 2, Dog: 0 }, costCents: 20 });
});
