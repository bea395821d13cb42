import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { arrive, codeUrl, eventually, MINUTE, openLink, QUIZ, RATE, seat, startWithProlific, task } from "./setup.ts";

const ONE_REWARD = { payCentsPerHour: 0, basePayCents: 100, budgetCents: 150, feePercent: 0 };
const w1 = { task, workerId: "w1" };

test("a decliner's reward is free for the next person, and then too dear to grant", async () => {
  const server = await startTestServer({ settings: { ...ONE_REWARD, onboarding: QUIZ } });
  const decliner = await server.worker("w1");
  await expect(server.worker("w2")).rejects.toMatchObject({ code: "over_budget" });
  await decliner.send("onboard", { consent: false });
  await server.worker("w2");

  await expect(server.api.grantReward(w1)).rejects.toMatchObject({ code: "over_budget" });
  expect(await server.api.getParticipant(w1)).toMatchObject({ rewarded: false });
  expect(await server.task()).toMatchObject({ closed: null, inTutorial: 1 });
});

test("an undecided reward stays set aside through a restart, until it is withheld", async () => {
  const first = await startTestServer({ settings: ONE_REWARD });
  await (await seat(first, await first.worker("w1"), { maxAttempts: 1 })).finish("failed");
  const server = await first.restart();
  expect((await server.task()).spend.setAside).toEqual([{ for: "undecided", count: 1, cents: 100 }]);
  await expect(server.worker("w2")).rejects.toMatchObject({ code: "over_budget" });
  await expect(server.api.eraseWorker(w1)).rejects.toThrow(/undecided/);

  expect(await server.api.withholdReward(w1)).toMatchObject({ ending: "failed", reward: "none" });
  await server.worker("w2");
});

test("a reward is granted once, shows on an open page, and cannot be withheld", async () => {
  const server = await startTestServer({ settings: { ...ONE_REWARD, rewardAfterSeconds: 600 } });
  const worker = await server.worker("W1");
  await expect(server.api.withholdReward(w1)).rejects.toThrow(/still taking part/);
  await Promise.all([server.api.grantReward(w1), server.api.grantReward(w1)]);
  expect(await worker.next("state", ({ rewarded }) => rewarded)).toMatchObject({ ifLeft: { reward: "earned" } });
  await worker.send("leave");

  await expect(server.api.withholdReward(w1)).rejects.toThrow(/theirs to keep/);
  expect((await server.api.getPay({ task })).baseCents).toBe(100);
  await expect(server.api.grantReward({ task, workerId: "nobody" })).rejects.toMatchObject({ code: "not_found" });
});

test("ending one seat of a pair replaces its worker, leaves the partner working, and can be repeated", async () => {
  const site = await startWithProlific();
  const { server } = site;
  const workers = [await arrive(site, "p1"), await arrive(site, "p2"), await arrive(site, "p3")];
  const fire = await server.fire({ mode: "together", count: 2, track: true });
  for (const worker of workers.slice(0, 2)) await worker.claim(fire.id);
  const { seatId: id } = await server.api.getParticipant({ task, workerId: "p1" });

  const ended = await server.api.endSeat({ id });
  expect(ended).toMatchObject({ workerId: "p1", state: "failed" });
  expect(await server.api.endSeat({ id })).toEqual(ended);
  expect(await workers[2].claim(fire.id)).toMatchObject({ outcome: "sent" });
  expect(await server.api.getFire(fire)).toMatchObject({ working: 2, failed: 1 });
  expect((await server.api.getOwnStay({ token: workers[0].token })).receipt).toMatchObject({
    taskUrl: null,
    exit: { url: codeUrl("DONE42") },
  });
  await expect(server.api.endSeat({ id, outcome: "completed" })).rejects.toThrow(/this one is "failed"/);
  await expect(server.api.endSeat({ id: "nothing" })).rejects.toMatchObject({ code: "not_found" });
});

test("the list and the file have real workers only, with tutorial time apart and no formula", async () => {
  const server = await startTestServer({ settings: { ...RATE, onboarding: QUIZ } });
  const worker = await server.worker("=1+1");
  await server.worker("Zoë");
  await server.advance(20_000);
  await worker.send("onboard", { consent: true, answers: [0] });
  await server.advance(10_000);
  await worker.send("leave");
  const demo = await server.api.simulate({ count: 1 });

  expect(await server.api.listParticipants(demo)).toEqual({ items: [], total: 0 });
  expect(await server.api.listParticipants({ task, limit: 1 })).toMatchObject({ total: 2, items: { length: 1 } });
  const rows = parse(await (await server.api.exportParticipants({ task })).text(), { columns: true });
  expect(rows.toSorted((a, b) => a.waitedMs - b.waitedMs)).toMatchObject([
    { workerId: "Zoë", ending: "", rewarded: "false", waiting: "true", consentedAt: "" },
    {
      workerId: "'=1+1",
      ending: "left",
      waitedMs: "30000",
      tutorialMs: "20000",
      consentedAt: "2030-01-01T12:00:20.000Z",
    },
  ]);
});

const recruiterBecomes = (server, expected) =>
  eventually(server, () => server.api.getRecruiter({ task }), 1_000).toMatchObject(expected);

async function recruiting(target, settings) {
  const site = await startWithProlific({
    study: null,
    settings: { basePayCents: 100, budgetCents: 100_000, ...settings },
  });
  await site.server.api.startRecruiter({
    task,
    target,
    study: { name: "Wait", description: "Wait.", estimatedMinutes: 5 },
  });
  await recruiterBecomes(site.server, { activity: "recruiting" });
  return { ...site, study: site.prolific.studies[0] };
}

test("a seated worker who closes the tab and returns the submission is replaced, in the seat and in the pool", async () => {
  const site = await recruiting(1, { returnToPool: true });
  const { server } = site;
  const worker = await arrive(site, "p1");
  const { fire } = await seat(server, worker);
  await recruiterBecomes(server, { activity: "atTarget", waiting: 1 });
  worker.submission.status = "RETURNED";

  await recruiterBecomes(server, { activity: "recruiting", waiting: 0 });
  expect(await server.api.getFire(fire)).toMatchObject({ state: "open", working: 0 });
  expect((await openLink(server, worker.submission.params)).state).toMatchObject({ ending: "failed", reward: "none" });
});

test("a seated worker who only vanishes is not expected back for longer than the longest wait", async () => {
  const server = await startTestServer({ settings: { returnToPool: true, maxWaitSeconds: 600 } });
  await seat(server, await server.worker("w1"));
  expect((await server.api.getRecruiter({ task })).waiting).toBe(1);
  await server.advance(10 * MINUTE);
  expect((await server.api.getRecruiter({ task })).waiting).toBe(0);
});

test("once recruiting has stopped, the place of one who ended with no reward costs the budget nothing", async () => {
  const site = await recruiting(1, { payCentsPerHour: 0 });
  await (await arrive(site, "p1")).send("leave");
  await site.server.api.stopRecruiter({ task });
  await recruiterBecomes(site.server, { state: "off" });
  expect((await site.server.task()).spend.committedCents).toBe(0);
});
