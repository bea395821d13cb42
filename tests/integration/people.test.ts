import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";

const task = "default";
const onboarding = {
  consent: "I **agree**",
  tutorial: "Click the dog.",
  questions: [{ prompt: "What do you click?", choices: ["The cat", "The dog"], answer: 1 }],
  maxTries: 2,
};
const PASS = { consent: true, answers: [1] };

test("someone still in the tutorial is shown apart and holds nobody up", async () => {
  const server = await startTestServer({ settings: { onboarding } });
  const [slow, a, b] = await server.workers(3);
  expect(slow.state.onboarding).toEqual({
    consentHtml: "<p>I <strong>agree</strong></p>\n",
    entryQuestions: [],
    soundCheck: false,
    tutorialHtml: "<p>Click the dog.</p>\n",
    questions: [{ prompt: "What do you click?", choices: ["The cat", "The dog"] }],
    triesLeft: 2,
  });
  for (const worker of [a, b]) expect(await worker.send("onboard", PASS)).toEqual({ passed: true });
  expect(await server.task()).toMatchObject({ online: 2, inTutorial: 1 });

  const fire = await server.fire({ mode: "together", count: "all" });
  expect(await slow.claim(fire.id)).toEqual({ outcome: "closed" });
  await a.accept();
  expect(await b.accept()).toMatchObject({ outcome: "sent" });
  expect(await slow.seen("alert")).toEqual([]);
});

test("the tutorial comes once per worker and task", async () => {
  const server = await startTestServer({ settings: { onboarding } });
  await server.api.createTask({ name: "other", onboarding });
  const first = await server.worker("w1");
  await first.send("onboard", PASS);
  await first.send("leave");
  const elsewhere = await server.worker("w1", { task: "other" });
  expect(elsewhere.state.phase).toBe("tutorial");
  await elsewhere.send("leave");
  expect((await server.worker("w1")).state.phase).toBe("waiting");
});

test("failing the tutorial or declining consent ends the stay, with its pay", async () => {
  const server = await startTestServer({ settings: { onboarding } });
  const [failing, declining] = await server.workers(2);
  await server.advance(9_000);
  await declining.send("onboard", { consent: false });
  expect(declining.state).toMatchObject({ payCents: 2, receipt: { reason: "declinedConsent" } });

  expect(await failing.send("onboard", { consent: true, answers: [0] })).toEqual({ passed: false });
  expect(failing.state.onboarding.triesLeft).toBe(1);
  await failing.send("onboard", { consent: true });
  expect(failing.state).toMatchObject({ payCents: 2, receipt: { reason: "failedTutorial" } });
  await expect(server.worker("w1")).rejects.toMatchObject({ code: "tutorial_failed" });
});

test("a ban pays and dismisses, whatever the letter case, holds for its task alone, and can be lifted", async () => {
  const server = await startTestServer();
  const worker = await server.worker("Émile");
  await server.advance(9_000);
  expect(await server.api.ban({ task, file: "e\u0301MILE\nother\n" })).toEqual({ banned: ["éMILE", "other"] });
  expect(await worker.ended()).toMatchObject({ payCents: 2, receipt: { reason: "banned" } });
  await expect(server.worker("Émile")).rejects.toMatchObject({ status: 403, code: "banned" });
  await server.api.join({ workerId: "other", task: "another" });

  expect(await server.api.unban({ task, workerId: "ÉMILE" })).toEqual({ removed: 1 });
  expect(await server.api.listBans({ task })).toEqual({ items: ["other"], total: 1 });
  await server.worker("Émile");
});

test("a ban from every task reaches tasks that come later", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1", { task: "a" });
  await server.api.banEverywhere({ file: "W1" });
  expect((await worker.ended()).receipt.reason).toBe("banned");
  await expect(server.worker("w1", { task: "b" })).rejects.toMatchObject({ code: "banned" });
  await server.api.unbanEverywhere();
  await server.worker("w1", { task: "b" });
});

test("an unclear list changes nothing, and naming the column settles it", async () => {
  const server = await startTestServer({ settings: {} });
  const file = "Who,Partner\nw1,w2\nw3,w4\n";
  await expect(server.api.ban({ task, file })).rejects.toThrow(/several columns/);
  expect((await server.api.listBans({ task })).total).toBe(0);
  expect(await server.api.ban({ task, file, column: "partner" })).toEqual({ banned: ["w2", "w4"] });
});

test("a list of the largest stated size is taken whole", async () => {
  const server = await startTestServer({ settings: {} });
  const file = Array.from({ length: 100_000 }, (_, index) => `worker${index}`).join("\n");
  await server.api.allow({ task, file });
  expect((await server.api.listAllowed({ task })).total).toBe(100_000);
  await expect(server.api.allow({ task, file: `${file}\nworker-1` })).rejects.toMatchObject({ status: 413 });
});

test("while an allow list has anyone on it, nobody else may wait", async () => {
  const server = await startTestServer();
  const [invited, other] = await server.workers(2);
  await server.api.allow({ task, file: "W1" });
  expect((await other.ended()).receipt.reason).toBe("notAllowed");
  await expect(server.worker("w3")).rejects.toMatchObject({ code: "not_allowed" });
  await invited.send("leave");
  await server.worker("w1");

  await server.api.disallow({ task });
  await server.worker("w3");
});

test("a fire can require tags or name workers, and the counts say who cannot go and why", async () => {
  const server = await startTestServer({ settings: {} });
  await server.api.tag({ task, tag: "French", file: "w1\nw2\nw3" });
  const [named, unnamed, resting, untagged] = await server.workers(4);
  await resting.send("break", { on: true });
  const audience = { tags: [" FRENCH "], workerIds: ["W1", "w3", "w4"] };
  expect(await server.api.checkEligibility({ task, ...audience })).toEqual({
    eligible: 1,
    ineligible: { notNamed: 1, onBreak: 1, missingTag: 1 },
  });

  const fire = await server.fire({ count: 2, ...audience });
  expect(await unnamed.claim(fire.id)).toEqual({ outcome: "closed" });
  expect(await untagged.seen("alert")).toEqual([]);
  await server.api.untag({ task, tag: "french", workerId: "w1" });
  expect(await named.next("alertClosed")).toMatchObject({ reason: "closed" });
  await server.api.tag({ task, tag: "french", file: "w4" });
  expect(await untagged.accept()).toMatchObject({ outcome: "sent" });
  expect(await server.api.listTags({ task })).toEqual({ items: [{ tag: "french", workers: 3 }] });
});

test("oncePerWorker keeps out those who have had a seat, and nobody else", async () => {
  const server = await startTestServer({ settings: { oncePerWorker: true } });
  const [seated, leaver] = await server.workers(2);
  await server.fire();
  await seated.accept();
  await leaver.send("leave");
  await expect(server.worker("w1")).rejects.toMatchObject({ code: "already_took_part" });
  await server.worker("w2");
});

test("maxPoolSize refuses entry before pay starts, even in a rush, and lets members back in", async () => {
  const server = await startTestServer({ settings: { maxPoolSize: 3 } });
  const entries = await Promise.allSettled(Array.from({ length: 10 }, (_, index) => server.worker(`w${index}`)));
  expect(entries.flatMap((entry) => entry.reason?.code ?? [])).toEqual(Array(7).fill("pool_full"));
  expect(await server.core.db.read.stay.count()).toBe(3);
  await server.worker(entries.find((entry) => entry.value).value.workerId);
});

test("at closing time everyone is paid and dismissed, and nothing new is taken", async () => {
  const server = await startTestServer({ settings: { closesAt: "2030-01-01T12:01:30Z", maxMisses: 0 } });
  const worker = await server.worker("w1");
  const fire = await server.fire();
  await server.advance(100_000);

  expect(await worker.ended()).toMatchObject({ waitedMs: 90_000, receipt: { reason: "closingTime" } });
  expect(await server.api.getFire(fire)).toMatchObject({ state: "cancelled", reason: "The task closed." });
  await expect(server.worker("w2")).rejects.toMatchObject({ code: "task_closed" });
  await expect(server.fire()).rejects.toMatchObject({ code: "task_closed" });
  await server.api.updateTask({ task, closesAt: null });
  await server.worker("w2");
});
