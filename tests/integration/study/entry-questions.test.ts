import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { go } from "../dispatch/setup.ts";
import { openLink } from "../participants/setup.ts";
import { BUY, MARKET, NEITHER, SELL, SIDE, task, walkIn } from "./setup.ts";

const NO_RULE = { ...MARKET, standingRule: null };
const partOf = (server, workerId) => server.api.getParticipant({ task, workerId });

test("walk-in workers fill roles by their answers, and are not told what a choice leads to", async () => {
  const server = await startTestServer({ settings: MARKET });
  const curious = await server.worker("curious");
  expect(curious.state.onboarding.entryQuestions).toEqual([
    { prompt: SIDE.prompt, choices: ["Buy", "Sell", "Neither"] },
  ]);

  const buyers = [await walkIn(server, "b1", BUY), await walkIn(server, "b2", BUY)];
  expect((await server.task()).lobby).toMatchObject({
    shortRoles: ["seller"],
    roles: [
      { name: "buyer", waiting: 2 },
      { name: "seller", waiting: 0 },
    ],
  });
  const seats = await go([buyers[0], await walkIn(server, "s1", SELL)]);
  expect(seats.map(({ role }) => role)).toEqual(["buyer", "seller"]);
  expect((await server.task()).lobby).toMatchObject({ underWay: 1, broken: 0 });
  expect(await partOf(server, "s1")).toMatchObject({ answers: { side: "Sell" }, role: "seller" });
});

test("one who is screened out keeps their pay, frees the reward, and cannot try another answer", async () => {
  const server = await startTestServer({ settings: MARKET });
  const worker = await server.worker("w1");
  await worker.send("consent");
  await server.advance(20_000);
  expect(await worker.send("answerEntry", { answers: [NEITHER] })).toEqual({ passed: false });

  expect(await worker.ended()).toMatchObject({ ending: "screenedOut", reward: "none", payCents: 20 });
  expect((await server.task()).spend.committedCents).toBe(20);
  expect((await openLink(server, { workerId: "w1" })).page).toBe("/receipt?refused=screened_out");
  await expect(server.api.join({ workerId: "w1" })).rejects.toMatchObject({ code: "screened_out" });
});

test("no step can be skipped, and a wrong message costs no try", async () => {
  const server = await startTestServer({ settings: NO_RULE });
  const worker = await server.worker("w1");
  expect((await worker.send("answerEntry", { answers: [BUY] })).error.message).toMatch(/consent form first/);
  await worker.send("consent");
  expect((await worker.send("onboard", { consent: true })).error.message).toMatch(/another step/);
  for (const answers of [[], [3], [-1], [0, 0]]) {
    expect((await worker.send("answerEntry", { answers })).error.code).toBe("invalid_request");
  }
  expect(worker.state).toMatchObject({ phase: "tutorial", onboarding: { triesLeft: 3 } });
  expect((await partOf(server, "w1")).answers).toEqual({});
});

test("an answer and its tag outlast a second answer, a new stay, and a change to the tag's list", async () => {
  const server = await startTestServer({ settings: NO_RULE });
  const first = await server.worker("w1");
  await first.send("consent");
  await first.send("answerEntry", { answers: [BUY] });
  await first.send("answerEntry", { answers: [SELL] });
  await first.send("leave");

  const again = await server.worker("w1");
  expect(again.state.onboarding.entryQuestions).toEqual([]);
  await server.api.untag({ task, tag: "buyer" });
  expect((await server.api.listWorkers({ task })).items).toMatchObject([{ tags: ["buyer"] }]);
  expect((await partOf(server, "w1")).answers).toEqual({ side: "Buy" });
});

test("a question that is added meanwhile is asked of those in the first steps, and of nobody who waits", async () => {
  const server = await startTestServer({ settings: NO_RULE });
  const [waiting, reading] = [await walkIn(server, "w1", BUY), await server.worker("w2")];
  await reading.send("consent");
  await reading.send("answerEntry", { answers: [BUY] });
  const age = { name: "age", prompt: "Over 18?", choices: [{ text: "Yes" }, { text: "No", screenOut: true }] };
  await server.api.updateTask({ task, onboarding: { entryQuestions: [age, SIDE] } });

  await reading.next("state", ({ onboarding }) => onboarding?.entryQuestions[0]?.prompt === age.prompt);
  expect(await reading.send("answerEntry", { answers: [0] })).toEqual({ passed: true });
  expect((await partOf(server, "w2")).answers).toEqual({ side: "Buy", age: "Yes" });
  expect((await waiting.seen("state")).at(-1).phase).toBe("waiting");
});

test("a cap turns the plentiful side away, even when they answer at once, until one of them has gone", async () => {
  const server = await startTestServer({ settings: { ...MARKET, tagCaps: [{ tag: "Buyer", max: 2 }] } });
  const buyers = await Promise.all(["b1", "b2", "b3", "b4"].map((id) => walkIn(server, id, BUY)));
  const [kept, turned] = ["waiting", "ended"].map((phase) => buyers.filter(({ state }) => state.phase === phase));
  expect(turned.map(({ state }) => [state.receipt.reason, state.reward])).toEqual(Array(2).fill(["tagFull", "none"]));
  await expect(server.worker(turned[0].workerId)).rejects.toMatchObject({ code: "pool_full" });

  await go([kept[0], await walkIn(server, "s1", SELL)]);
  const back = await server.worker(turned[0].workerId);
  expect(await back.send("onboard", { consent: true })).toEqual({ passed: true });
});

test("where the chime must be heard, one who cannot hear it leaves with their pay, and may come back", async () => {
  const server = await startTestServer({ settings: { basePayCents: 300, onboarding: { soundCheck: true } } });
  const worker = await server.worker("w1");
  expect((await worker.send("onboard", { consent: true })).error.code).toBe("conflict");
  await worker.send("onboard", { consent: true, heard: false });
  expect(await worker.ended()).toMatchObject({ ending: "screenedOut", reward: "none", receipt: { reason: "noSound" } });
  expect(await (await server.worker("w1")).send("onboard", { consent: true, heard: true })).toEqual({ passed: true });
});

test("erasing a worker erases their answers", async () => {
  const server = await startTestServer({ settings: { ...NO_RULE, payCentsPerHour: 0, basePayCents: null } });
  await walkIn(server, "w1", BUY);
  await server.api.dismiss({ task });
  const { pseudonym } = await server.api.eraseWorker({ workerId: "w1" });
  expect((await partOf(server, pseudonym)).answers).toEqual({});
  expect((await server.api.listStays({ workerId: pseudonym })).items).toMatchObject([{ tags: [] }]);
});

test("a worker is told the title and never the name", async () => {
  const name = "Trust game, deception";
  const server = await startTestServer();
  await server.api.createTask({ name, title: "A short game" });
  const worker = await server.worker("w1", { task: name });
  await server.api.closeTask({ task: name });
  expect((await worker.ended()).task.name).toBe("A short game");
  const preview = await openLink(server, { task: name, assignmentId: "ASSIGNMENT_ID_NOT_AVAILABLE" });
  expect(JSON.stringify([worker.events, preview])).not.toContain("deception");
});
