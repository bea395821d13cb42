import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { paramsOf } from "../../support/site.ts";
import { alerted, go, RULE, task } from "./setup.ts";

const setRule = (server, rule) => server.api.updateTask({ task, standingRule: { ...RULE, ...rule } });
const finish = (server, { seatToken }, outcome = "completed") => server.api.finishSeat({ seatToken, outcome });

test("a rule forms all its groups with no time passing, though the longest-waiting are absent", async () => {
  const server = await startTestServer();
  const workers = await server.workers(25);
  await setRule(server, { groupSize: 4, maxGroups: 5 });
  const present = workers.slice(5);
  await Promise.all(present.map((worker) => worker.accept()));

  const groups = await Promise.all(
    present.map(async (worker) => paramsOf((await worker.ended()).receipt.taskUrl).groupId),
  );
  expect(new Set(groups).size).toBe(5);
  for (const worker of workers) expect(await worker.seen("alert")).toHaveLength(1);
  expect(await server.task()).toMatchObject({ groupsSent: 5, online: 5, queued: 0 });
});

test("one group disturbs only a few, asks more if they are absent, and asks those who ignored it last", async () => {
  const server = await startTestServer();
  const workers = await server.workers(16);
  await setRule(server, { maxGroups: 1 });
  expect(await alerted(workers)).toEqual(["w1", "w2", "w3", "w4", "w5", "w6"]);
  await server.advance(5_000);
  expect(await alerted(workers)).toHaveLength(10);
  await go(workers.slice(8, 10));

  await setRule(server, { maxGroups: 2 });
  expect(await alerted(workers.slice(10))).toHaveLength(6);
  expect(await workers[0].seen("alert")).toHaveLength(1);
});

test("one who accepts as the last group fills is told so, and waits on", async () => {
  const server = await startTestServer({ settings: { standingRule: RULE } });
  const [a, b, odd] = await server.workers(3);
  await Promise.all([a, b, odd].map((worker) => worker.accept()));
  expect(await server.task()).toMatchObject({ groupsSent: 1, online: 1, queued: 0 });
  const [{ workerId }] = (await server.api.listWorkers({ task })).items;
  const left = [a, b, odd].find((worker) => worker.workerId === workerId);
  expect(await left.next("alertClosed")).toMatchObject({ reason: "full" });
});

test("a fire outranks the rule, and the rule does not wait for a fire that nobody can take", async () => {
  const server = await startTestServer({ settings: { standingRule: RULE } });
  const [first, ...pair] = await server.workers(3);
  await server.fire({ tags: ["rare"] });
  await server.fire();
  expect(paramsOf((await first.accept()).url).groupId).toBeUndefined();
  const [one, two] = await go(pair);
  expect(one.groupId).toBe(two.groupId);
});

test("a rule whose next group the budget cannot cover waits and says so, and the pool stays", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 500, budgetCents: 1_500 } });
  const workers = await server.workers(4);
  await setRule(server, { track: true });
  await go(workers.slice(0, 2));
  expect(await server.task()).toMatchObject({ closed: null, online: 2, queued: 0, lobby: { overBudget: true } });
  await server.api.updateTask({ task, budgetCents: 3_000 });
  expect(await server.task()).toMatchObject({ queued: 1, lobby: { overBudget: false } });
});

test.each(["replace", "continue", "dissolve"])(
  "with %s, a fatal report pauses the rule at once though the partner has gone, and resuming restarts it",
  async (onDropout) => {
    const server = await startTestServer({ settings: { standingRule: { ...RULE, track: true, onDropout } } });
    const [reporter] = await go(await server.workers(2));
    await finish(server, reporter, "fatal");
    const pair = [await server.worker("next1"), await server.worker("next2")];
    expect([(await server.task()).paused, await alerted(pair)]).toEqual([true, []]);
    await server.api.resume({ task });
    const [one, two] = await go(pair);
    expect(one.groupId).toBe(two.groupId);
  },
);

test("the rule closes the task when its last group has finished, not before, and more groups open it again", async () => {
  const rule = { maxGroups: 1, track: true, onDropout: "continue", closeWhenDone: true };
  const server = await startTestServer({ settings: { standingRule: { ...RULE, ...rule } } });
  const [a, b, spare] = await server.workers(3);
  const seats = await go([a, b]);
  await finish(server, seats[0]);
  expect((await server.task()).closed).toBeNull();
  await finish(server, seats[1]);

  expect(await spare.ended()).toMatchObject({ ending: "unused", rewarded: true });
  expect((await server.task()).closed).toBe("lastGroup");
  await expect(server.worker("late")).rejects.toMatchObject({ code: "task_closed" });
  expect((await setRule(server, { ...rule, maxGroups: 2 })).closed).toBeNull();
});

const DOCTOR_AND_PATIENT = [
  { name: "doctor", count: 1, tags: ["medic"] },
  { name: "patient", count: 1 },
];

test("a role goes to one who has its tags, the entry link cannot choose it, and the short role is named", async () => {
  const server = await startTestServer({ settings: { standingRule: { ...RULE, roles: DOCTOR_AND_PATIENT } } });
  const patients = await server.workers(2, { params: { role: "doctor", condition: "own" } });
  expect(await alerted(patients)).toEqual([]);
  expect((await server.task()).lobby.shortRoles).toEqual(["doctor"]);
  expect(await server.api.checkEligibility({ task, roles: DOCTOR_AND_PATIENT })).toMatchObject({
    shortRoles: ["doctor"],
  });

  await server.api.tag({ task, tag: "medic", file: "medic" });
  const medic = await server.worker("medic");
  for (const patient of patients.toReversed()) expect(await patient.accept()).toEqual({ outcome: "held" });
  expect(await patients[0].next("held")).toMatchObject({ accepted: 1, needed: 2 });
  expect(paramsOf((await medic.accept()).url)).toMatchObject({ role: "doctor", seat: "1" });
  const { searchParams } = new URL((await patients[0].next("go")).url);
  expect([searchParams.getAll("role"), searchParams.get("condition")]).toEqual([["patient"], "own"]);
});

test("a replacement must fit the role that came free, and takes it over", async () => {
  const server = await startTestServer({ settings: {} });
  await server.api.tag({ task, tag: "medic", file: "w2\nw4" });
  const workers = await server.workers(4);
  const fire = await server.fire({ mode: "together", count: 2, track: true, roles: DOCTOR_AND_PATIENT });
  const [, doctor] = await go(workers.slice(0, 2));
  await finish(server, doctor, "failed");
  expect(await workers[2].claim(fire.id)).toEqual({ outcome: "closed" });
  expect(paramsOf((await workers[3].claim(fire.id)).url)).toMatchObject({
    role: "doctor",
    seat: "1",
    groupId: fire.id,
  });
  expect((await server.api.listSeats(fire)).items.map(({ role }) => role)).toEqual(["doctor", "doctor", "patient"]);
});

test("each condition gets its share and its URL, and a seed replays the draw in another task", async () => {
  const server = await startTestServer();
  const conditions = [
    { name: "control", weight: 2 },
    { name: "gift & tax", url: "https://gift.example/" },
  ];
  const standingRule = { ...RULE, groupSize: 1, maxGroups: 6, conditions };
  const drawIn = async (name, seed) => {
    const { lobby } = await server.api.createTask({ name, standingRule: { ...standingRule, seed } });
    const urls = [];
    for (const worker of await server.workers(6, { task: name })) urls.push(new URL((await worker.accept()).url));
    return { seed: lobby.seed, drawn: urls.map((url) => `${url.host} ${url.searchParams.get("condition")}`) };
  };
  const { seed, drawn } = await drawIn("first");
  expect(drawn.toSorted()).toEqual([
    ...Array(4).fill("game.example control"),
    ...Array(2).fill("gift.example gift & tax"),
  ]);
  expect((await drawIn("replay", seed)).drawn).toEqual(drawn);
  expect((await server.task("first")).lobby.conditions).toEqual([
    { name: "control", groups: 4, target: 4, formerNames: [] },
    { name: "gift & tax", groups: 2, target: 2, formerNames: [] },
  ]);
});

test("with meetOnce, partners who come back are not paired again, and each meets a newcomer", async () => {
  const standingRule = { ...RULE, maxGroups: 3, track: true, meetOnce: true };
  const server = await startTestServer({ settings: { returnToPool: true, standingRule } });
  const back = [];
  for (const seat of await go(await server.workers(2)))
    back.push(await server.connect((await finish(server, seat)).url.split("#")[1]));
  expect(await Promise.all(back.map((worker) => worker.seen("alert")))).toEqual([[], []]);

  const [a, b, c, d] = await go([...back, await server.worker("new1"), await server.worker("new2")]);
  expect([a.groupId, b.groupId]).toEqual([c.groupId, d.groupId]);
  expect(a.groupId).not.toBe(b.groupId);
});

test.each([
  [{ roles: DOCTOR_AND_PATIENT, groupSize: 3 }, /roles: have 2 places in all, but the group's size is 3/],
  [{ roles: [DOCTOR_AND_PATIENT[0], DOCTOR_AND_PATIENT[0]] }, /roles: must have different names/],
  [{ onDropout: "continue" }, /onDropout: needs track/],
  [{ conditions: [{ name: "a", url: "javascript:x" }] }, /conditions\.0\.url: must start with http/],
  [{ meetOnce: true, groupSize: 51 }, /meetOnce: needs a group of at most 50/],
])("a rule with %j is refused, with the cause", async (rule, message) => {
  await expect(setRule(await startTestServer({ settings: {} }), rule)).rejects.toThrow(message);
});
