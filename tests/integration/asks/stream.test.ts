import { expect, test } from "vitest";
import { takeQuestion, takeQuestions } from "../../support/answering.ts";
import { startAsking } from "./setup.ts";

/** Has the worker answer this many asks, each after `tookMs`, and returns their next wait. */
async function answerMany({ server, ask }, first, count, tookMs, request) {
  let worker = first;
  for (let done = 0; done < count; done += 1) {
    await ask(request);
    const question = await takeQuestion(server, worker);
    await server.advance(tookMs);
    worker = await (await question.answer("Cat")).next();
  }
  return worker;
}

test("an ask that is about to end is given to nobody, costs nothing and says why", async () => {
  const { server, workers, ask, read, earned } = await startAsking(1);
  const placed = await ask({ deadlineSeconds: 6 });
  await server.advance(3_001);
  expect(await workers[0].accept()).toEqual({ outcome: "closed" });
  await server.advance(2_998);
  expect((await read(placed)).state).toBe("open");
  await server.advance(1);
  const reason = expect.stringContaining("Too few workers took it while there was time");
  expect(await read(placed)).toMatchObject({ ending: "deadline", costCents: 0, reason });
  expect([await earned(), (await server.task()).online]).toEqual([0, 1]);
});

test("asked twice as fast as it can answer, a pool answers half, and pays for no other seat", async () => {
  const { server, workers, ask, earned } = await startAsking(2, { returnToPool: true });
  let free = workers;
  for (let round = 0; round < 10; round += 1) {
    await ask({ deadlineSeconds: 6 });
    await ask({ deadlineSeconds: 6 });
    const questions = await takeQuestions(server, free);
    await server.advance(2_000);
    await ask({ deadlineSeconds: 6 });
    await ask({ deadlineSeconds: 6 });
    await server.advance(2_000);
    free = [];
    for (const question of questions) free.push(await (await question.answer("Cat")).next());
  }
  await server.advance(6_000);
  const { items } = await server.api.listAsks({ task: "default" });
  expect(items.filter(({ ending }) => ending === "answered")).toHaveLength(20);
  expect(await earned()).toBe(200);
});

test("with time in hand the oldest ask goes first, and one that has begun to fill is finished first", async () => {
  const { server, workers, ask } = await startAsking(3);
  await ask({ prompt: "Begun", count: 2, deadlineSeconds: 60 });
  await ask({ prompt: "Old", deadlineSeconds: 60 });
  const first = await takeQuestion(server, workers[0]);
  await server.advance(29_000);
  await ask({ prompt: "Young", deadlineSeconds: 60 });
  for (const worker of workers.slice(1)) await worker.send("break", { on: true });
  await server.advance(2_000);
  for (const worker of workers.slice(1)) await worker.send("break", { on: false });
  const rest = await takeQuestions(server, workers.slice(1));
  expect([first, ...rest].map(({ prompt }) => prompt)).toEqual(["Begun", "Begun", "Young"]);
});

test("a deadline that the task's answers do not meet asks nobody, until that pace is forgotten", async () => {
  const site = await startAsking(1, { returnToPool: true, maxMisses: 0 });
  const { server, ask, read } = site;
  const worker = await answerMany(site, site.workers[0], 5, 8_000, { deadlineSeconds: 10 });
  const placed = await ask({ deadlineSeconds: 6 });
  expect(placed.warnings).toEqual([expect.stringContaining("take about 8 s")]);
  await server.advance(6_000);
  expect([await worker.seen("alert"), (await read(placed)).reason]).toEqual([[], placed.warnings[0]]);
  await server.advance(600_000);
  expect((await ask({ deadlineSeconds: 6 })).warnings).toEqual([]);
});

test("slow answers to asks with long deadlines do not hold back a quick one", async () => {
  const site = await startAsking(1, { returnToPool: true });
  const worker = await answerMany(site, site.workers[0], 5, 40_000);
  await site.ask({ prompt: "Quick", deadlineSeconds: 10 });
  expect((await takeQuestion(site.server, worker)).prompt).toBe("Quick");
});

test("an ask straight after one that cut everybody short is taken, and one long after is not", async () => {
  const { server, workers, ask } = await startAsking(1, { returnToPool: true });
  await ask({ deadlineSeconds: 20 });
  await server.advance(12_000);
  await takeQuestion(server, workers[0]);
  await server.advance(8_000);
  expect(await ask()).toMatchObject({ state: "open", warnings: [] });
  await server.advance(5_000);
  await expect(ask()).rejects.toMatchObject({ code: "nobody_waiting" });
});

test("an ask is taken while its only worker reloads", async () => {
  const { server, workers, ask } = await startAsking(1, { returnToPool: true });
  await server.drop(workers[0]);
  expect((await ask()).state).toBe("open");
});

test("an ask whose only seat the requester released does not end as answered", async () => {
  const { server, workers, ask, read } = await startAsking(2);
  const placed = await ask();
  await takeQuestion(server, workers[0]);
  const [{ id }] = (await server.api.listSeats(placed)).items;
  await server.api.endSeat({ id, outcome: "released" });
  const { ending, answers } = await read(placed);
  expect({ ending, answers }).toEqual({ ending: "cancelled", answers: [] });
});

test("an ask that a pause kept from everybody says so", async () => {
  const { server, ask, read } = await startAsking(1);
  const placed = await ask({ deadlineSeconds: 30 });
  await server.api.pause({ task: "default" });
  await server.advance(30_000);
  expect((await read(placed)).reason).toMatch(/paused/);
});
