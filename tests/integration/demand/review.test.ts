import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { paramsOf } from "../../support/site.ts";
import { alerted, go, RULE } from "../dispatch/setup.ts";
import { startWithProlific } from "../money/setup.ts";
import { playing } from "../seats/setup.ts";
import { finish, ordering, passSteps, STEPS, task } from "./setup.ts";

const PAIR = { groupSize: 2, maxGroups: 1 };
const FALLBACK = "https://solo.example/";
const DOCTOR = { name: "doctor", count: 1, tags: ["medic"] };
const PATIENT = { name: "patient", count: 1 };
const JOB = {
  entryQuestions: [{ name: "job", prompt: "A medic?", choices: [{ text: "Yes", tag: "medic" }, { text: "No" }] }],
};

const inMinutes = (minutes) => new Date(Date.parse("2030-01-01T12:00:00Z") + minutes * 60_000).toISOString();
const lobbyWith = (rule, settings) =>
  startTestServer({
    settings: { purpose: "lobby", basePayCents: 300, standingRule: { ...RULE, ...rule }, ...settings },
  });
const editRule = async (server, patch) =>
  server.api.updateTask({ task, standingRule: { ...(await server.task()).standingRule, ...patch } });
const endReasonOf = async (worker) => (await worker.seen("state")).at(-1).receipt?.reason;

async function answer(worker, isMedic) {
  await worker.send("answerEntry", { answers: [isMedic ? 0 : 1] });
  await passSteps([worker]);
}

test("removing the start time calls those who waited for it, and ends nobody's wait", async () => {
  const server = await lobbyWith({ startAt: inMinutes(13) }, { maxWaitSeconds: 600, onboarding: STEPS });
  const workers = await server.workers(3);
  await passSteps(workers.slice(0, 2));
  await server.advance(11 * 60_000);
  await editRule(server, { startAt: undefined });
  expect(await Promise.all(workers.map(endReasonOf))).toEqual([undefined, undefined, undefined]);
  expect(await alerted(workers)).toEqual(["w1", "w2"]);
});

test("one who does something else during the countdown, as their page allows, is still there at the start", async () => {
  const server = await lobbyWith({ startAt: inMinutes(13) }, { checkEverySeconds: 300 });
  const worker = await server.worker("w1");
  for (let step = 0; step < 25; step += 1) await server.advance(30_000);
  expect(await endReasonOf(worker)).toBeUndefined();
});

test("an oTree lobby with short groups warns that its game may not go on without a member", async () => {
  const rule = { groupSize: 4, minGroupSize: 2, track: true, onDropout: "dissolve" };
  const server = await lobbyWith({ ...rule, url: "https://lab.example/retainer?seatId={seatId}" }, { tool: "otree" });
  expect((await server.task()).warnings).toContainEqual(expect.stringContaining("oTree"));
});

test("one who is recruited for a dropout's role is not screened out as surplus", async () => {
  const site = await ordering({ ...PAIR, roles: [DOCTOR, PATIENT], onDropout: "replace" }, { onboarding: JOB });
  const [doctor, patient] = await site.arrivals();
  await answer(doctor, true);
  await answer(patient, false);
  const seats = await go([doctor, patient]);
  await finish(site.server, seats.slice(1), "failed");
  await site.round();
  const [newcomer] = await site.arrivals();
  await answer(newcomer, false);
  expect(await endReasonOf(newcomer)).toBeUndefined();
});

test("recruiting goes on once a role's wrong tag is mended", async () => {
  const roles = [{ ...DOCTOR, tags: ["medik"] }, PATIENT];
  const site = await ordering({ ...PAIR, maxGroups: 15, roles }, { onboarding: JOB, budgetCents: 500_000 });
  for (const worker of await site.arrivals()) await answer(worker, true);
  expect((await site.round(3_600)).why).toContain("Check its tags");
  await editRule(site.server, { roles: [DOCTOR, PATIENT] });
  expect(await site.round()).toMatchObject({ activity: "recruiting" });
});

test("renaming a role halfway does not stop the recruiter", async () => {
  const rule = { ...PAIR, maxGroups: 16, roles: [DOCTOR, PATIENT] };
  const site = await ordering(rule, { onboarding: JOB, budgetCents: 500_000 }, { target: 2 });
  for (let group = 0; group < 15; group += 1) {
    await site.round();
    const pair = await site.arrivals();
    for (const [index, worker] of pair.entries()) await answer(worker, index === 0);
    await finish(site.server, await go(pair));
  }
  await editRule(site.server, { roles: [{ ...DOCTOR, name: "physician" }, PATIENT] });
  expect(await site.round()).toMatchObject({ activity: "recruiting" });
});

test("the last pair forms within an hour, though each newcomer's first steps outlast the wait for a group", async () => {
  const site = await ordering({ ...PAIR, fallbackUrl: FALLBACK }, { onboarding: STEPS });
  const [quick, slow] = await site.arrivals();
  const readyAt = new Map([
    [quick, 30],
    [slow, 390],
  ]);
  for (let seconds = 0; seconds < 3_600; seconds += 30) {
    await site.round(30);
    for (const [worker, at] of readyAt) {
      if (at === seconds) await passSteps([worker]);
      const alert = worker.state.receipt ? undefined : (await worker.seen("alert")).at(-1);
      if (alert) await worker.claim(alert.fireId);
    }
    for (const worker of await site.arrivals()) readyAt.set(worker, seconds + 390);
  }
  expect((await site.server.task()).groupsSent, `${readyAt.size} were bought`).toBe(1);
});

test("one who has done the fallback is not sent to it again", async () => {
  const rule = { track: true, fallbackUrl: FALLBACK, matchSeconds: 60 };
  const server = await lobbyWith(rule, { returnToPool: true, seatPayCents: 50 });
  const first = await server.worker("w1");
  await server.advance(60_000);
  await finish(server, [paramsOf((await first.accept()).url)]);
  const again = await server.worker("w1");
  await server.advance(60_000);
  expect(await alerted([again])).toEqual([]);
});

test("the requester is told of a fallback whose page is broken", async () => {
  const server = await lobbyWith({ track: true, fallbackUrl: FALLBACK, matchSeconds: 60 }, { seatPayCents: 50 });
  const worker = await server.worker("w1");
  await server.advance(60_000);
  await finish(server, [paramsOf((await worker.accept()).url)], "fatal");
  const { paused, warnings } = await server.task();
  expect(paused || warnings.length > 0).toBe(true);
});

test("one who has let a call go by is replaced, so the last group does not wait for them", async () => {
  const site = await ordering(PAIR, { maxMisses: 0 });
  const [present] = await site.arrivals();
  await present.accept();
  await site.round(30);
  await site.round(60);
  expect(await site.arrivals()).toHaveLength(1);
});

test("nobody is bought for a short group that the budget would not let go", async () => {
  const rule = { groupSize: 4, maxGroups: 1, minGroupSize: 2 };
  const site = await ordering(rule, { seatPayCents: 1_000, budgetCents: 4_500 });
  const workers = await site.arrivals();
  await site.round(300);
  expect(await alerted(workers)).toHaveLength(workers.length);
});

test("a budget for seven people buys one group of four, and nobody for the next", async () => {
  const site = await ordering({ groupSize: 4, maxGroups: 2 }, { budgetCents: 3_600 });
  expect(await site.arrivals()).toHaveLength(4);
});

test("nobody is bought for a seat that is given up before they could be ready, in a group that counts without it", async () => {
  const rule = { groupSize: 4, maxGroups: 1, minGroupSize: 3, onDropout: "replace" };
  const site = await ordering(rule, { onboarding: STEPS });
  const workers = await site.arrivals();
  await site.round(330);
  const seats = await go(await passSteps(workers));
  await finish(site.server, seats.slice(0, 1), "failed");
  await site.round();
  expect(await site.arrivals()).toHaveLength(0);
});

test("nobody is bought for a start that comes after the closing time", async () => {
  const site = await ordering({ ...PAIR, startAt: inMinutes(20) }, { closesAt: inMinutes(19), onboarding: STEPS });
  await site.round(8 * 60);
  expect(await site.arrivals()).toHaveLength(0);
});

test("the study does not open so early that its time limit turns away those who come", async () => {
  const study = { name: "A game", description: "Play.", estimatedMinutes: 5 };
  const site = await ordering(PAIR, { onboarding: STEPS, maxWaitSeconds: 300 }, { study });
  await editRule(site.server, { startAt: inMinutes(60) });
  await site.round();
  await site.round(47 * 60);
  await expect(site.arrivals()).resolves.toBeDefined();
});

test("one whose time on Prolific ends hours before the start is not told to come back", async () => {
  const { server, prolific, study } = await startWithProlific({
    study: { maximum_allowed_time: 60 },
    settings: { standingRule: { ...RULE, startAt: inMinutes(180) } },
  });
  const { params } = prolific.start(study, "p1");
  const { json } = await server.request(`/join?${new URLSearchParams(params)}`, { token: null });
  expect(json).toMatchObject({ kind: "tooEarly", opensInMs: null });
});

test("the fallback is not promised for a time after the longest wait has ended", async () => {
  const server = await lobbyWith({ fallbackUrl: FALLBACK }, { maxWaitSeconds: 600, onboarding: STEPS });
  const worker = await server.worker("w1");
  await server.advance(360_000);
  await passSteps([worker]);
  const { lobby, maxWaitMs, waitedMs } = worker.state;
  expect(lobby.matchLeftMs).toBeLessThan(maxWaitMs - waitedMs);
});

test("one who is left over goes to the fallback before the last group closes the task", async () => {
  const rule = { onDropout: "dissolve", fallbackUrl: FALLBACK, closeWhenDone: true };
  const { server, members, spares } = await playing(rule, { purpose: "lobby", spares: 1 });
  await server.advance(120_000);
  await finish(server, members);
  expect(await alerted(spares)).toEqual(["spare1"]);
});

test("no short group is promised while no group is wanted", async () => {
  const { spares } = await playing({ onDropout: "dissolve", minGroupSize: 2 }, { purpose: "lobby", groupSize: 3 });
  expect(spares[0].state.lobby).toMatchObject({ needed: null, matchLeftMs: null });
});

test("the likely cost counts the paid countdown", async () => {
  const server = await lobbyWith({ groupSize: 4, maxGroups: 12 }, { onboarding: STEPS, payCentsPerHour: 900 });
  const { projectedCents } = await server.api.getProjection({ task });
  await editRule(server, { startAt: inMinutes(60) });
  expect((await server.api.getProjection({ task })).projectedCents).toBeGreaterThan(projectedCents);
});

test("the Plan page and the checklist give one likely cost where dropouts are replaced", async () => {
  const rule = { groupSize: 4, maxGroups: 12, track: true, onDropout: "replace" };
  const server = await lobbyWith(rule, { onboarding: STEPS, payCentsPerHour: 900 });
  const { inputs, projectedCents } = await server.api.getProjection({ task });
  expect((await server.api.planLobby(inputs)).costCents).toBe(projectedCents);
});
