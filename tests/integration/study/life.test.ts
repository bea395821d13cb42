import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { go } from "../dispatch/setup.ts";
import { seat } from "../participants/setup.ts";
import { BUY, finish, MARKET, SELL, task, walkIn } from "./setup.ts";

const refusal = (promise) => promise.catch((error) => error.code);

test("closing pays those who wait, lets a group finish, and admits nobody until it is reopened", async () => {
  const server = await startTestServer({ settings: MARKET });
  const [buyer, seller] = await go([await walkIn(server, "b1", BUY), await walkIn(server, "s1", SELL)]);
  const spare = await walkIn(server, "b2", BUY);
  await server.advance(5_000);

  expect(await server.api.closeTask({ task })).toMatchObject({ closed: "requester", online: 0 });
  expect(await spare.ended()).toMatchObject({ ending: "unused", rewarded: true, payCents: 5 });
  expect(await refusal(server.worker("late"))).toBe("task_closed");
  expect(await refusal(server.fire())).toBe("task_closed");
  for (const each of [buyer, seller]) await finish(server, each);
  expect(await server.api.getParticipant({ task, workerId: "b1" })).toMatchObject({ extraCents: 50 });

  const restarted = await server.restart();
  expect(await refusal(restarted.worker("late"))).toBe("task_closed");
  expect(await restarted.api.reopenTask({ task })).toMatchObject({ closed: null, groupsSent: 1 });
  expect(await go([await walkIn(restarted, "b3", BUY), await walkIn(restarted, "s2", SELL)])).toHaveLength(2);
});

test("reopening lifts a closing time that has passed, and names a budget or a rule that still closes the task", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour: 3_600, budgetCents: 10 } });
  await server.worker("w1");
  await server.advance(60_000);
  await server.api.adjustPay({ task, workerId: "w1", cents: 1, reason: "To the last cent" });
  await server.api.updateTask({ task, budgetCents: 5 });
  expect(await refusal(server.api.reopenTask({ task }))).toBe("over_budget");

  const rule = { url: "https://game.example/", groupSize: 1, maxGroups: 1, closeWhenDone: true };
  await server.api.updateTask({ task, budgetCents: null, closesAt: "2020-01-01T00:00:00Z", standingRule: rule });
  expect(await server.api.reopenTask({ task })).toMatchObject({ closed: null, closesAt: null });
  await go([await server.worker("w2")]);
  await expect(server.api.reopenTask({ task })).rejects.toThrow(/all its groups/);
});

test("an archived task leaves the list, and what it owes stays in sight", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour: 3_600 } });
  await server.worker("w1");
  await server.advance(7_000);
  await server.api.archiveTask({ task });
  expect(await server.api.listTasks()).toEqual({ items: [], total: 0 });
  expect((await server.api.listTasks({ archived: true })).items).toMatchObject([{ name: task, closed: "requester" }]);
  expect((await server.api.listPay()).items).toMatchObject([{ task, owedCents: 7 }]);
  await server.api.reopenTask({ task });
  expect((await server.api.listTasks()).items).toMatchObject([{ archived: false, closed: null }]);
});

test("a copy has the settings and lists, nothing of the old study, and keeps out those who had a seat", async () => {
  const platform = { kind: "prolific", studyId: "S1", completionCode: "OLD", taskMinutes: 5 };
  const standingRule = { ...MARKET.standingRule, seed: "first" };
  const server = await startTestServer({ settings: { ...MARKET, platform, standingRule } });
  await server.api.allow({ task, file: "b1\nb2\ns1" });
  await server.api.tag({ task, tag: "expert", file: "b2" });
  await go([await walkIn(server, "b1", BUY), await walkIn(server, "s1", SELL)]);
  await walkIn(server, "b2", BUY);
  await server.api.closeTask({ task });

  const copy = await server.api.duplicateTask({ task, name: "wave 2", excludeWorkers: true });
  expect(copy).toMatchObject({
    closed: null,
    groupsSent: 0,
    budgetCents: MARKET.budgetCents,
    spend: { committedCents: 0 },
  });
  expect([copy.platform, copy.standingRule]).toEqual([{ kind: "prolific", taskMinutes: 5 }, MARKET.standingRule]);
  const enter = (workerId) => refusal(server.worker(workerId, { task: "wave 2" }));
  expect([await enter("b1"), await enter("stranger")]).toEqual(["banned", "not_allowed"]);
  await enter("b2");
  expect((await server.api.listWorkers({ task: "wave 2" })).items).toMatchObject([{ tags: ["expert"] }]);
  expect(await refusal(server.api.duplicateTask({ task, name: "wave 2" }))).toBe("task_exists");
});

test("a task with no money in it is deleted with all its rows, and its name is free", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour: 0 } });
  await server.api.createTask({ name: "other" });
  await server.worker("bystander", { task: "other" });
  await server.api.ban({ task, file: "x" });
  const [worker, waiting] = await server.workers(2);
  const working = await seat(server, worker);
  await expect(server.api.deleteTask({ task })).rejects.toThrow(/still in this task's seats/);
  await working.finish();

  await server.api.deleteTask({ task });
  await waiting.ended();
  const { read } = server.core.db;
  const tables = [read.stay, read.participant, read.seat, read.fire, read.listEntry];
  expect(await Promise.all(tables.map((table) => table.count()))).toEqual([1, 1, 0, 0, 0]);
  expect(await refusal(server.task())).toBe("not_found");
  expect(await refusal(server.api.getOwnStay({ token: waiting.token }))).toBe("unauthorized");
  await server.api.createTask({ name: task });
  expect((await server.worker("w1")).state).toMatchObject({ phase: "waiting", payCentsPerHour: 800 });
});

test("money that is promised or earned keeps a task, and a key cannot delete one", async () => {
  const server = await startTestServer({ settings: {} });
  const { token } = await server.api.createKey({ name: "program" });
  expect((await server.request("/api/tasks/default", { method: "DELETE", token })).status).toBe(403);
  await server.worker("w1");
  await expect(server.api.deleteTask({ task })).rejects.toThrow(/Archive it instead/);
  expect(await server.task()).toMatchObject({ online: 1, closed: null });
  await server.advance(1_000);
  await server.api.dismiss({ task });
  await expect(server.api.deleteTask({ task })).rejects.toThrow(/Archive it instead/);
});

test("a task that a typo made is shown as such, and one call refuses unknown names from then on", async () => {
  const server = await startTestServer({ settings: {} });
  await server.worker("w1", { task: "defualt" });
  expect([(await server.task("defualt")).madeByLink, (await server.task()).madeByLink]).toEqual([true, false]);
  expect(await server.api.updateServer({ linksCreateTasks: false })).toMatchObject({ linksCreateTasks: false });

  const restarted = await server.restart();
  expect(await refusal(restarted.worker("w2", { task: "deafult" }))).toBe("not_found");
  expect((await restarted.worker("w2")).state.phase).toBe("waiting");
  expect((await restarted.api.updateTask({ task: "defualt", budgetCents: 900 })).madeByLink).toBe(false);
});
