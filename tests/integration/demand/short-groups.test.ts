import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { paramsOf } from "../../support/site.ts";
import { alerted, go, RULE } from "../dispatch/setup.ts";
import { DROPPED, PAID, playing } from "../seats/setup.ts";
import { finish, passSteps, STEPS, task } from "./setup.ts";

const FALLBACK = "https://solo.example/";
const lobbyWith = (rule, settings) =>
  startTestServer({
    settings: {
      purpose: "lobby",
      standingRule: { ...RULE, groupSize: 4, track: true, matchSeconds: 60, ...rule },
      ...settings,
    },
  });
const rowsOf = async (server, file) =>
  parse(await (await server.api[file]({ task })).text(), { columns: true, bom: true });

test("a short group goes once somebody has waited long enough, with its real size, and the files give all three sizes", async () => {
  const server = await lobbyWith({ minGroupSize: 2, onDropout: "continue" });
  const workers = await server.workers(3);
  expect(workers[2].state.lobby).toMatchObject({ needed: 1, matchLeftMs: 60_000, minGroupSize: 2 });
  expect((await workers[0].seen("needed")).at(-1)).toBe(1);
  await server.advance(59_000);
  expect(await alerted(workers)).toEqual([]);
  await server.advance(1_000);
  const seats = await go(workers);
  expect(seats.map(({ groupSize, seat }) => `${seat} of ${groupSize}`)).toEqual(["1 of 3", "2 of 3", "3 of 3"]);
  await finish(server, seats.slice(0, 1), "failed");
  await finish(server, seats.slice(1));
  expect((await server.task()).lobby).toMatchObject({ finished: 1, broken: 0 });
  for (const file of ["exportSeats", "exportParticipants"])
    expect((await rowsOf(server, file))[1]).toMatchObject({
      intendedSize: "4",
      startingSize: "3",
      finalSize: "2",
      fallback: "false",
    });
});

test("a short group does not wait long for one who is absent, nor for those in the first steps", async () => {
  const server = await lobbyWith({ minGroupSize: 2 }, { onboarding: STEPS });
  const workers = await passSteps((await server.workers(4)).slice(0, 3));
  await server.advance(60_000);
  for (const worker of workers.slice(0, 2)) expect(await worker.accept()).toEqual({ outcome: "held" });
  await server.advance(20_000);
  expect(paramsOf((await workers[0].ended()).receipt.taskUrl).groupSize).toBe("2");
});

test("a short group has one of each role, and short groups keep the conditions balanced", async () => {
  const roles = [
    { name: "host", count: 1, tags: ["host"] },
    { name: "guest", count: 3, tags: ["guest"] },
  ];
  const server = await lobbyWith({ minGroupSize: 2, roles, conditions: [{ name: "a" }, { name: "b" }] });
  await server.api.tag({ task, tag: "guest", file: "w1\nw2\ng3" });
  await server.api.tag({ task, tag: "host", file: "h1\nh2" });
  const guests = await server.workers(2);
  await server.advance(60_000);
  expect(await alerted(guests)).toEqual([]);
  const first = await go([await server.worker("h1"), ...guests]);
  expect(first.map(({ role }) => role)).toEqual(["host", "guest", "guest"]);
  const pair = [await server.worker("h2"), await server.worker("g3")];
  await server.advance(60_000);
  expect([first[0].condition, (await go(pair))[0].condition].sort()).toEqual(["a", "b"]);
});

test.each(["continue", "dissolve"])(
  "with %s, a group goes on while enough remain, and breaks below that",
  async (onDropout) => {
    const {
      server,
      members: [a, b, c, d],
      results,
    } = await playing({ onDropout, minGroupSize: 3 }, { groupSize: 4, spares: 0 });
    await a.finish("failed");
    expect(await b.beat()).toMatchObject({ notice: { kind: "groupGoesOn", leaveLabel: null } });
    expect((await server.task()).groupsSent).toBe(1);
    await b.finish("failed");
    expect((await server.task()).groupsSent).toBe(0);
    await finish(server, [c, d], "failed");
    expect(await results()).toEqual([DROPPED("failed"), DROPPED("failed"), PAID, PAID]);
  },
);

test("one who cannot be grouped goes to the fallback alone, outside the order and its conditions", async () => {
  const server = await lobbyWith({ fallbackUrl: FALLBACK, conditions: [{ name: "a" }] }, { seatPayCents: 50 });
  const first = await server.worker("w1");
  await server.advance(30_000);
  const second = await server.worker("w2");
  await server.advance(30_000);
  expect(await alerted([first, second])).toEqual(["w1"]);
  const { url } = await first.accept();
  expect(url).toMatch(/^https:..solo.example.\?workerId=w1&seatToken=[^&]+$/);
  await finish(server, [paramsOf(url)]);
  expect(await server.task()).toMatchObject({ groupsSent: 0, lobby: { conditions: [{ groups: 0 }] } });
  expect(await rowsOf(server, "exportSeats")).toMatchObject([{ fallback: "true", groupId: "", extraCents: "50" }]);
});

test("one who is called to the fallback goes in a group after all, if it fills before they click", async () => {
  const server = await lobbyWith({ groupSize: 2, fallbackUrl: FALLBACK });
  const first = await server.worker("w1");
  await server.advance(60_000);
  const seats = await go([await server.worker("w2"), first]);
  expect(seats.map(({ groupSize }) => groupSize)).toEqual(["2", "2"]);
});

test("one whose only partner never answers goes to the fallback with no second click", async () => {
  const server = await lobbyWith({ groupSize: 2, fallbackUrl: FALLBACK });
  const [present] = await server.workers(2);
  await present.accept();
  await server.advance(60_000);
  expect((await present.ended()).receipt.taskUrl).toContain(FALLBACK);
});

test.each([
  [{ minGroupSize: 5 }, "cannot be more than groupSize"],
  [
    {
      minGroupSize: 1,
      roles: [
        { name: "a", count: 2 },
        { name: "b", count: 2 },
      ],
    },
    "each of the 2 roles",
  ],
  [{ fallbackUrl: "ftp://solo.example" }, "standingRule.fallbackUrl"],
])("a rule with %j is refused", async (rule, message) => {
  await expect(lobbyWith(rule)).rejects.toThrow(message);
});

test("mending a condition's name keeps its count, also for a group that breaks afterwards, and removing one is told", async () => {
  const rule = { ...RULE, groupSize: 1, maxGroups: 4, track: true, onDropout: "continue" };
  const withNames = (...names) => ({ ...rule, conditions: names.map((name) => ({ name })) });
  const server = await lobbyWith(withNames("contrl", "tax"));
  const seats = [];
  for (const id of ["a", "b"]) seats.push(...(await go([await server.worker(id)])));
  const { lobby } = await server.api.updateTask({ task, standingRule: withNames("control", "tax") });
  expect(lobby.conditions[0]).toEqual({ name: "control", groups: 1, target: 2, formerNames: ["contrl"] });
  await finish(
    server,
    seats.filter(({ condition }) => condition === "contrl"),
    "failed",
  );
  expect((await server.task()).lobby.conditions.map(({ groups }) => groups)).toEqual([0, 1]);
  const { warnings } = await server.api.updateTask({ task, standingRule: withNames("control") });
  expect(warnings).toEqual([expect.stringContaining('"tax" is no longer in the rule')]);
});
