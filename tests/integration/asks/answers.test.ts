import { expect, onTestFinished, test } from "vitest";
import { LIMITS } from "../../../lib/contract/limits.ts";
import { takeQuestion, takeQuestions } from "../../support/answering.ts";
import { openReceiver } from "../../support/receiver.ts";
import { rowsOf } from "../../support/rows.ts";
import { CHOICES, startAsking } from "./setup.ts";

test("an ask finishes at its count, with the answers, their times, the tally and the cost", async () => {
  const { server, workers, ask, read, earned } = await startAsking(5, { feePercent: 50, budgetCents: 1_000 });
  const placed = await ask({ count: 3 });
  expect(placed).toMatchObject({ state: "open", tally: { Cat: 0, Dog: 0, Neither: 0 }, warnings: [] });
  const finished = server.api.waitForAsk(placed);
  const [first, second, third] = await takeQuestions(server, workers.slice(0, 3));
  expect(await workers[3].accept()).toEqual({ outcome: "full" });

  await server.advance(1_500);
  await third.answer(" dog ");
  await first.answer("Cat");
  expect(await read(placed)).toMatchObject({ state: "open", ending: null, answering: 1, costCents: 30 });
  await server.advance(500);
  await second.answer("Dog");

  expect(await finished).toMatchObject({
    state: "finished",
    ending: "answered",
    answers: [
      { workerId: "w3", answer: "Dog", afterMs: 1_500, simulated: false },
      { workerId: "w1", answer: "Cat", afterMs: 1_500 },
      { workerId: "w2", answer: "Dog", afterMs: 2_000 },
    ],
    tally: { Cat: 1, Dog: 2, Neither: 0 },
    costCents: 45,
  });
  expect([await earned(), (await server.task()).online]).toEqual([30, 2]);
  expect((await server.api.listAsks({ task: "default" })).items).toEqual([await finished]);
});

test("free text agrees whatever its case, and those who are cut short are paid", async () => {
  const { server, workers, ask, read, earned } = await startAsking(5);
  const placed = await ask({ choices: undefined, count: 5, agree: 2 });
  const questions = await takeQuestions(server, workers.slice(0, 4));
  for (const [index, text] of ["A red  bus", "a tram", "a red bus"].entries()) await questions[index].answer(text);

  expect(await read(placed)).toMatchObject({ ending: "answered", agreed: "a red bus", tally: {}, costCents: 40 });
  expect((await questions[3].answer("late")).state).toBe("released");
  expect([(await read(placed)).answers.length, await earned()]).toEqual([3, 40]);
  expect(await workers[4].next("alertClosed")).toMatchObject({ reason: "full" });
});

test("spare workers who answer in the same moment give no more than the count, and all are paid", async () => {
  const { server, workers, ask, read, earned } = await startAsking(6);
  const placed = await ask({ count: 2, spare: 3 });
  const questions = await takeQuestions(server, workers.slice(0, 5));
  const replies = await Promise.all(questions.map((question) => question.answer("Cat")));
  expect(replies.map(({ state }) => state).sort()).toEqual([
    "completed",
    "completed",
    "released",
    "released",
    "released",
  ]);
  expect(await read(placed)).toMatchObject({ tally: { Cat: 2 }, costCents: 50 });
  expect(await earned()).toBe(50);
});

test("at its deadline an ask finishes with what it has, even behind another fire, and nobody has missed it", async () => {
  const { server, workers, ask, read, partOf } = await startAsking(3);
  await server.fire({ tags: ["nobody"], expiresInSeconds: 600 });
  const placed = await ask({ count: 4, deadlineSeconds: 10 });
  expect(placed.warnings).toEqual([expect.stringContaining("needs 4 workers and has 3")]);
  const [quick, slow] = await takeQuestions(server, workers.slice(0, 2));
  await quick.answer("Cat");
  await server.advance(9_999);
  expect((await read(placed)).state).toBe("open");
  await server.advance(1);
  expect(await read(placed)).toMatchObject({ state: "finished", ending: "deadline", tally: { Cat: 1 }, costCents: 10 });
  await slow.answer("Dog");
  expect((await partOf("w2")).ending).toBe("completed");
  expect((await server.api.listWorkers({ task: "default" })).items).toMatchObject([{ workerId: "w3", misses: 0 }]);
});

test("a cancelled ask takes nobody more, and still hears those who have the question", async () => {
  const { server, workers, ask, read } = await startAsking(3);
  const placed = await ask({ count: 3 });
  const question = await takeQuestion(server, workers[0]);
  await server.api.cancelFire(placed);
  expect(await workers[1].accept()).toEqual({ outcome: "closed" });
  await question.answer("Dog");
  expect(await read(placed)).toMatchObject({ state: "finished", ending: "cancelled", tally: { Dog: 1 } });
});

test("an ask goes on after a restart, and repeating its key asks once", async () => {
  const { server, workers, ask } = await startAsking(2);
  const placed = await ask({}, { idempotencyKey: "k" });
  await expect(ask({ prompt: "Another" }, { idempotencyKey: "k" })).rejects.toMatchObject({
    code: "idempotency_conflict",
  });
  const { seatToken } = await takeQuestion(server, workers[0]);

  const { api } = await server.restart({ downMs: 5_000 });
  await api.answer({ seatToken, answer: "Cat" });
  const request = { task: "default", prompt: "What is it?", choices: CHOICES, count: 1 };
  expect(await api.ask(request, { idempotencyKey: "k" })).toMatchObject({
    id: placed.id,
    state: "finished",
    tally: { Cat: 1 },
  });
});

test("with nobody waiting, no budget or a pause it says so at once, and leaves nothing behind", async () => {
  const { server, ask } = await startAsking(0, { budgetCents: 35 });
  await server.api.join({ workerId: "never-connects" });
  await expect(ask()).rejects.toMatchObject({ code: "nobody_waiting" });
  await server.worker("w1");
  await expect(ask({ count: 2, spare: 2 })).rejects.toMatchObject({ code: "over_budget" });
  await server.api.pause({ task: "default" });
  await expect(ask()).rejects.toThrow("paused");
  await server.api.updateTask({ task: "default", budgetCents: 0 });
  await expect(ask()).rejects.toMatchObject({ code: "over_budget" });
  expect((await server.api.listFires({ task: "default" })).total).toBe(0);
});

test("it warns when answering would be unpaid", async () => {
  const { ask } = await startAsking(1, { seatPayCents: 0 });
  expect((await ask()).warnings).toEqual([expect.stringContaining("Answering is unpaid")]);
});

test("a wrong question or answer is refused with its cause, and odd choices are ordinary ones", async () => {
  const { server, workers, ask, read } = await startAsking(1);
  for (const [request, message] of [
    [{ prompt: " \n" }, "prompt: is empty"],
    [{ prompt: "x".repeat(LIMITS.promptLength + 1) }, "prompt: must be at most 2000"],
    [{ choices: ["Yes"] }, "choices: must be at least 2"],
    [{ choices: ["Yes", " yes"] }, "choices: must all differ"],
    [{ choices: [..."abcdefghijk"] }, "choices: must be at most 10"],
    [{ choices: "Yes, No" }, "choices: must be a list"],
    [{ count: 0 }, "count: must be a whole number from 1 to 100"],
    [{ count: 2, agree: 3 }, "agree: cannot be more than count"],
    [{ imageUrl: "javascript:alert(1)" }, "imageUrl: must be a full address"],
    [{ question: "?" }, "has no field named question"],
  ]) {
    await expect(ask(request)).rejects.toThrow(message);
  }
  const placed = await ask({ choices: ["__proto__", "constructor", 7] });
  const question = await takeQuestion(server, workers[0]);
  await expect(question.answer("Cat")).rejects.toThrow("is not one of the choices");
  await expect(question.answer("x".repeat(LIMITS.answerLength + 1))).rejects.toThrow("at most 1000");
  await expect(server.api.finishSeat({ ...question, outcome: "completed" })).rejects.toThrow("only an answer");
  await question.answer("__proto__");
  expect(JSON.stringify((await read(placed)).tally)).toBe('{"7":0,"__proto__":1,"constructor":0}');
  await expect(read(await server.fire())).rejects.toThrow("There is no ask");
});

test("the webhook has the answers, and erasing a worker takes their text out of everything", async () => {
  const { server, workers, ask, read } = await startAsking(2);
  const receiver = await openReceiver();
  onTestFinished(receiver.close);
  await server.api.createWebhook({ url: receiver.url, events: ["ask.finished", "seat.finished"] });
  const placed = await ask({ choices: undefined, count: 2 });
  const [first, second] = await takeQuestions(server, workers);
  await first.answer("I live on Secret Street");
  await second.answer("Harmless");
  await expect.poll(() => receiver.requests.length).toBe(3);
  const events = receiver.requests.map(({ body }) => JSON.parse(body));
  expect(events.find(({ type }) => type === "ask.finished").data).toEqual(await read(placed));

  await server.api.markPaid({ task: "default" });
  const { pseudonym } = await server.api.eraseWorker({ workerId: "w1" });

  expect(await read(placed)).toMatchObject({
    ending: "answered",
    answers: [{ workerId: pseudonym, answer: null }, { answer: "Harmless" }],
    costCents: 20,
  });
  const rows = await rowsOf(server.database.url, ["seat", "fire", "webhookDelivery"]);
  const text = JSON.stringify(rows, (_key, value) => (typeof value === "bigint" ? 0 : value));
  expect([text.includes("Harmless"), text.includes("Secret Street")]).toEqual([true, false]);
});

test("simulated workers answer in the demo, marked as such, and wait for the next question", async () => {
  const { server } = await startAsking(0);
  const { task } = await server.api.simulate({ count: 2 });
  const ask = await server.api.waitForAsk(await server.api.ask({ task, prompt: "?", choices: CHOICES, count: 2 }));
  expect(ask).toMatchObject({ answers: [{ simulated: true }, { simulated: true }], costCents: 0 });
  await expect.poll(async () => (await server.task(task)).online).toBe(2);
});
