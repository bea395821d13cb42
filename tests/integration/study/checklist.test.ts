import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { go } from "../dispatch/setup.ts";
import { BUY, finish, MARKET, SELL, task, walkIn } from "./setup.ts";

const checks = async (server) =>
  Object.fromEntries((await server.api.getChecklist({ task })).items.map((each) => [each.id, each]));
const statesOf = async (server) =>
  Object.fromEntries(Object.values(await checks(server)).map(({ id, state }) => [id, state]));

test("each item of a new lobby's checklist is done by its remedy", async () => {
  const settings = { purpose: "lobby", platform: { kind: "prolific" } };
  const server = await startTestServer({ settings, env: { PUBLIC_URL: "https://pool.example.org" } });
  const open = { groups: "needed", pay: "needed", budget: "needed", consent: "advised", wayBack: "needed" };
  expect(await statesOf(server)).toEqual({ ...open, address: "done" });

  const untracked = { ...MARKET.standingRule, track: false, timeLimitSeconds: undefined, onDropout: undefined };
  await server.api.updateTask({ task, ...MARKET, onboarding: null, standingRule: untracked });
  expect(await checks(server)).toMatchObject({
    groups: { state: "advised" },
    roles: { state: "needed", message: expect.stringContaining("“buyer” or “seller”") },
    pay: { state: "needed", message: expect.stringContaining("Nobody can earn the seat pay") },
  });

  await server.api.updateTask({ task, ...MARKET, platform: { kind: "prolific", completionCode: "DONE" } });
  expect((await checks(server)).platformRules).toMatchObject({
    state: "needed",
    message: expect.stringContaining("no paid screen-out"),
  });

  await server.api.updateTask({ task, platform: { kind: "prolific", completionCode: "DONE", screenOutCode: "OUT" } });
  expect(new Set(Object.values(await statesOf(server)))).toEqual(new Set(["done"]));
});

test.each([
  ["", /cannot reach/],
  ["https://192.168.1.4", /cannot reach/],
  ["https://lab-pc", /cannot reach/],
  ["http://pool.example.org", /Without HTTPS/],
])("the address %j will not do", async (PUBLIC_URL, message) => {
  const server = await startTestServer({ settings: {}, env: { PUBLIC_URL } });
  expect((await checks(server)).address).toMatchObject({ state: "needed", message: expect.stringMatching(message) });
});

test("80 people at £3 do not fit a budget of £300", async () => {
  const standingRule = { url: "https://game.example/", groupSize: 2, maxGroups: 40 };
  const money = { currency: "GBP", payCentsPerHour: 900, basePayCents: 300, budgetCents: 30_000 };
  const server = await startTestServer({ settings: { ...money, platform: { kind: "prolific" }, standingRule } });
  // 80 × £3 × 1.428, and half a minute's wait each at £9 an hour.
  expect(await server.api.getProjection({ task })).toMatchObject({ leastCents: 34_272, projectedCents: 34_404 });
  expect((await checks(server)).budget).toMatchObject({ state: "needed", message: expect.stringContaining("£342.72") });
});

test("the least cost holds still while people arrive, go and finish, and ends as what was spent", async () => {
  const server = await startTestServer({ settings: MARKET });
  const least = async () => (await server.api.getProjection({ task })).leastCents;
  for (const number of [1, 2]) {
    const buyer = await walkIn(server, `b${number}`, BUY);
    expect(await least()).toBe(1_400);
    const seats = await go([buyer, await walkIn(server, `s${number}`, SELL)]);
    expect(await least()).toBe(1_400);
    for (const seat of seats) await finish(server, seat);
  }
  expect((await server.task()).spend.spentCents).toBe(1_400);
  expect((await server.api.getProjection({ task })).projectedCents).toBe(1_400);
});
