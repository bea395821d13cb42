import { expect, test } from "vitest";
import { alerted, go } from "../dispatch/setup.ts";
import { editRule, inMinutes, lobbyWith } from "./cast.ts";
import { finish, ordering, passSteps, STEPS, task } from "./setup.ts";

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
