import { expect, test } from "vitest";
import { alerted, RULE } from "../dispatch/setup.ts";
import { startWithProlific } from "../money/setup.ts";
import { PAIR, editRule, endReasonOf, inMinutes, lobbyWith } from "./cast.ts";
import { ordering, passSteps, STEPS } from "./setup.ts";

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
