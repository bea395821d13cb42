import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { go, RULE } from "../dispatch/setup.ts";
import { finish, ordering, passSteps, STEPS, task } from "./setup.ts";

const PAIR = { groupSize: 2, maxGroups: 1 };

test.each([8, undefined])(
  "with a target of %s, 6 groups of 4 that lose nobody cost 24 rewards, and it stops by itself",
  async (target) => {
    const site = await ordering({ groupSize: 4, maxGroups: 6 }, { onboarding: STEPS }, { target });
    const seats = [];
    for (let rounds = 0; rounds < 5; rounds += 1) {
      const arrivals = await site.arrivals();
      expect(arrivals.length).toBeLessThanOrEqual(target ?? 24);
      await site.round(30);
      expect(await site.arrivals()).toEqual([]);
      seats.push(...(await go(await passSteps(arrivals))));
      await site.round();
    }
    expect(await site.round()).toMatchObject({
      why: "No more groups are wanted, unless one breaks.",
      activity: "atTarget",
    });
    await finish(site.server, seats);
    expect(await site.round()).toMatchObject({ state: "off" });
    expect(site.prolific.submissions).toHaveLength(24);
    expect((await site.server.api.getPay({ task })).baseCents).toBe(24 * 300);
  },
);

test("a broken group is made up, also after a restart, by just its members", async () => {
  const site = await ordering(PAIR);
  const [dropout] = await go(await site.arrivals());
  await site.round();
  await finish(site.server, [dropout], "failed");
  await site.restart();
  expect(await site.round()).toMatchObject({
    activity: "recruiting",
    hasTarget: false,
    why: expect.stringContaining("2 more members"),
  });
  expect(await site.arrivals()).toHaveLength(2);
});

test("nobody is bought for a lobby that has paused itself over a broken page, until it is resumed", async () => {
  const site = await ordering({ ...PAIR, maxGroups: 5 }, {}, { target: 2 });
  const [seat] = await go(await site.arrivals());
  await finish(site.server, [seat], "fatal");
  expect(await site.round()).toMatchObject({ why: expect.stringContaining("paused") });
  expect(await site.arrivals()).toEqual([]);
  await site.server.api.resume({ task });
  await site.round();
  expect(await site.arrivals()).toHaveLength(2);
});

test("a pool on demand keeps its target, and buys nobody while it is paused", async () => {
  const site = await ordering({}, { purpose: "onDemand", standingRule: null }, { target: 3 });
  await site.server.api.pause({ task });
  await site.round();
  expect(await site.arrivals()).toEqual([]);
  await site.server.api.resume({ task });
  await site.round();
  expect(await site.arrivals()).toHaveLength(3);
});

test("a pause on Prolific stands, whatever the order lacks", async () => {
  const site = await ordering(PAIR);
  site.prolific.transition(site.study, "PAUSE");
  expect(await site.round()).toMatchObject({ pausedOnProlific: true });
  await site.round();
  expect(site.study.status).toBe("PAUSED");
});

test.each([2, undefined])(
  "with a target of %s, one who is stuck in the first steps does not stall the last group",
  async (target) => {
    const site = await ordering(PAIR, { onboarding: STEPS }, { target });
    const [ready] = await passSteps((await site.arrivals()).slice(0, 1));
    await site.round(20);
    expect(await site.arrivals()).toEqual([]);
    await site.round(600);
    const [extra, ...more] = await passSteps(await site.arrivals());
    expect(more).toEqual([]);
    expect(await go([ready, extra])).toHaveLength(2);
  },
);

test("one who is slow in the first steps and shows that they are there is counted on for longer, but not for good", async () => {
  const site = await ordering(PAIR, { onboarding: STEPS, maxWaitSeconds: 3_600 });
  const [quick, slow] = await site.arrivals();
  await site.round(300);
  await passSteps([quick]);
  const arrivalsAfter = async (seconds) => {
    await site.server.advance(seconds * 1_000);
    await slow.send("present");
    await site.round();
    return site.arrivals();
  };
  expect(await arrivalsAfter(600)).toEqual([]);
  expect(await arrivalsAfter(400)).toHaveLength(1);
});

test("one who takes a place and never comes is replaced", async () => {
  const site = await ordering(PAIR);
  site.prolific.reserve(site.study, "absent");
  await site.arrivals();
  await site.round();
  expect(await site.arrivals()).toEqual([]);
  await site.round(360);
  expect(await site.arrivals()).toHaveLength(1);
});

test("a short role is recruited for, and those of whom there are too many get the paid screen-out", async () => {
  const roles = [
    { name: "doctor", count: 1, tags: ["medic"] },
    { name: "patient", count: 1 },
  ];
  const entryQuestions = [
    { name: "job", prompt: "A medic?", choices: [{ text: "Yes", tag: "medic" }, { text: "No" }] },
  ];
  const site = await ordering({ ...PAIR, roles }, { onboarding: { entryQuestions } });
  const answer = async (worker, choice) => {
    await worker.send("answerEntry", { answers: [choice] });
    await passSteps([worker]);
  };
  const [patient, surplus] = await site.arrivals();
  expect(surplus.state.task.screenOutCents).toBe(14);
  for (const worker of [patient, surplus]) await answer(worker, 1);
  expect(await surplus.ended()).toMatchObject({ receipt: { reason: "tagFull" }, totals: { baseCents: 14 } });
  expect(await site.round()).toMatchObject({ why: expect.stringContaining("doctor") });
  const [doctor] = await site.arrivals();
  await answer(doctor, 0);
  expect((await go([doctor, patient])).map(({ role }) => role)).toEqual(["doctor", "patient"]);
});

test.each([
  ["a budget for less than a group", { budgetCents: 1_500 }, undefined, "The budget does not cover another group."],
  ["a ceiling below a group", {}, 3, "At most 3 may be in at once, which is too few for a group."],
])("with %s, nobody is bought", async (_what, settings, target, why) => {
  const site = await ordering({ groupSize: 4, maxGroups: 1 }, settings, { target });
  expect(await site.round()).toMatchObject({ why });
  expect(await site.arrivals()).toEqual([]);
});

test("the study opens early enough before a start time for the first steps, and no sooner", async () => {
  const site = await ordering({ ...PAIR, startAt: "2030-01-01T13:00:00Z" }, { onboarding: STEPS });
  expect(await site.round(45 * 60)).toMatchObject({ why: "Recruiting begins 13 min before the start time." });
  expect(await site.arrivals()).toEqual([]);
  await site.round(2 * 60);
  const workers = await passSteps(await site.arrivals());
  await site.round(13 * 60);
  expect(await go(workers)).toHaveLength(2);
});

test("without the recruiter, the lobby says how many places to add", async () => {
  const server = await startTestServer({ settings: { purpose: "lobby", standingRule: { ...RULE, groupSize: 3 } } });
  await server.workers(2);
  expect((await server.task()).lobby.demand).toEqual({
    placesToAdd: 4,
    why: "6 more members are wanted, with 2 ready and 0 on their way.",
  });
});
