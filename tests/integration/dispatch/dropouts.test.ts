import { expect, onTestFinished, test } from "vitest";
import { openReceiver } from "../../support/receiver.ts";
import { startTestServer } from "../../support/server.ts";
import { go, RULE, task } from "./setup.ts";

/** A rule for one group, which has gone, and two more workers who wait. */
async function underWay(rule, groupSize = 2) {
  const standingRule = { ...RULE, groupSize, maxGroups: 1, track: true, timeLimitSeconds: 60, ...rule };
  const server = await startTestServer({
    settings: { standingRule, seatPayCents: 50, basePayCents: 100, budgetCents: 5_000 },
  });
  const seats = await go(await server.workers(groupSize));
  const spares = [await server.worker("spare1"), await server.worker("spare2")];
  const finish = (index, outcome) => server.api.finishSeat({ seatToken: seats[index].seatToken, outcome });
  const heartbeat = (index, leaving) => server.api.seatHeartbeat({ seatToken: seats[index].seatToken, leaving });
  const parts = async () => {
    const { items } = await server.api.listParticipants({ task });
    return items
      .filter(({ seats: count }) => count > 0)
      .map(({ seatState, ending, extraCents }) => `${seatState} ${ending} ${extraCents}`);
  };
  return { server, seats, spares, finish, heartbeat, parts };
}

test.each(["continue", "dissolve"])(
  "with %s, nobody is sent alone into a pair that broke, and a new pair takes its condition",
  async (onDropout) => {
    const conditions = ["a", "b", "c"].map((name) => ({ name }));
    const { server, seats, spares, finish } = await underWay({ onDropout, conditions });
    await finish(0, "completed");
    await finish(1, "failed");
    expect(await server.api.getFire({ id: seats[0].groupId })).toMatchObject({ broken: true, finished: true });
    expect((await server.task()).groupsSent).toBe(0);

    expect(await spares[0].accept()).toEqual({ outcome: "held" });
    const [made] = await go([spares[1]]);
    expect(made).toMatchObject({ condition: seats[0].condition, groupSize: "2" });
    expect(made.groupId).not.toBe(seats[0].groupId);
  },
);

test.each(["continue", "dissolve"])("with %s, a pair that times out together uses up no group", async (onDropout) => {
  const { server, parts } = await underWay({ onDropout });
  await server.advance(60_000);
  expect(await parts()).toEqual(["timedOut failed 0", "timedOut failed 0"]);
  expect(await server.task()).toMatchObject({ groupsSent: 0, queued: 1 });
});

test("with dissolve, the others are released at once and paid, and their pages learn of it", async () => {
  const { finish, heartbeat, parts } = await underWay({ onDropout: "dissolve" }, 3);
  expect(await heartbeat(1)).toEqual({ watched: true, group: { dropouts: 0, remaining: 3, dissolved: false } });
  await finish(0, "failed");

  const expected = ["failed failed 0", "released completed 50", "released completed 50"];
  expect(await parts()).toEqual(expected);
  expect(await heartbeat(1)).toEqual({ watched: false, group: { dropouts: 1, remaining: 0, dissolved: true } });
  for (const outcome of ["completed", "failed"]) expect((await finish(2, outcome)).url).toContain("/receipt#");
  expect(await parts()).toEqual(expected);
});

test("with continue, the others go on, and are paid whether they finish, give up or run out of time", async () => {
  const { server, finish, heartbeat, parts } = await underWay({ onDropout: "continue" }, 4);
  await finish(0, "failed");
  expect(await heartbeat(1)).toEqual({ watched: true, group: { dropouts: 1, remaining: 3, dissolved: false } });
  await heartbeat(3);
  await finish(1, "completed");
  await finish(2, "failed");
  await server.advance(60_000);
  expect(await parts()).toEqual([
    "failed failed 0",
    "completed completed 50",
    "released completed 50",
    "released completed 50",
  ]);
});

test.each([
  [true, ["left failed 0", "released completed 50"]],
  [undefined, ["working null 0", "working null 0"]],
])("a closed tab breaks the group only if noticeClosedTab is on: %s", async (noticeClosedTab, expected) => {
  const { server, heartbeat, parts } = await underWay({ onDropout: "dissolve", noticeClosedTab });
  await server.advance(40_000);
  await heartbeat(0, true);
  await server.advance(10_000);
  expect(await parts()).toEqual(expected);
});

test("a program hears of a broken group once, if it has asked to", async () => {
  const { server, seats, finish } = await underWay({ onDropout: "continue" }, 3);
  const receiver = await openReceiver();
  onTestFinished(receiver.close);
  const asked = await server.api.createWebhook({ url: receiver.url, events: ["group.broken"] });
  expect((await server.api.createWebhook({ url: receiver.url, task: "other" })).events).not.toContain("group.broken");
  await finish(0, "failed");
  await finish(1, "failed");

  await expect.poll(() => receiver.requests.length).toBe(1);
  expect(JSON.parse(receiver.requests[0].body)).toMatchObject({
    type: "group.broken",
    data: { id: seats[0].groupId, failed: 1 },
  });
  expect((await server.api.listDeliveries({ id: asked.id })).total).toBe(1);
});

test("a page that breaks group after group pauses the rule", async () => {
  const { server, spares, finish } = await underWay({ onDropout: "dissolve", maxFailures: 2 });
  await finish(0, "failed");
  const [{ seatToken }] = await go(spares);
  expect((await server.task()).paused).toBe(false);
  await server.api.finishSeat({ seatToken, outcome: "failed" });
  expect((await server.task()).paused).toBe(true);
});

test("a group from before the rule was restarted takes nothing from the new count when it breaks", async () => {
  const { server, finish } = await underWay({ onDropout: "continue" });
  await server.api.updateTask({ task, standingRule: null });
  await server.api.updateTask({ task, standingRule: RULE });
  await finish(0, "failed");
  expect((await server.task()).groupsSent).toBe(0);
});
