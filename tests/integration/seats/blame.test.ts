import { expect, test } from "vitest";
import { DROPPED, PAID, playing, seated, task } from "./setup.ts";

const POLICIES = ["continue", "dissolve", "replace"];

test.each(POLICIES)(
  "with %s, one who gives up just after a partner closed the tab is the one who is paid",
  async (onDropout) => {
    const {
      members: [a, b],
      pass,
      results,
    } = await playing({ onDropout });
    await pass(6, a, b);
    await a.close();
    await pass(3, b);
    const { url } = await b.finish("failed");
    expect(url).toContain("/receipt#");
    await pass(600);
    expect(await results()).toEqual([DROPPED(onDropout === "dissolve" ? "left" : "timedOut"), PAID]);
  },
);

test.each(POLICIES)(
  "with %s, one who gives up on a partner who never came is the one who is paid",
  async (onDropout) => {
    const {
      members: [, b],
      pass,
      results,
    } = await playing({ onDropout });
    await pass(6, b);
    await b.finish("failed");
    await pass(600);
    expect(await results()).toEqual([DROPPED(onDropout === "dissolve" ? "left" : "timedOut"), PAID]);
  },
);

test.each(POLICIES)("with %s, one who waits to the time limit for a partner who went is paid", async (onDropout) => {
  const {
    members: [a, b],
    pass,
    results,
  } = await playing({ onDropout, timeLimitSeconds: 30 });
  await pass(3, a, b);
  await a.close();
  await pass(27, b);
  expect(await results()).toEqual([DROPPED("timedOut"), PAID]);
});

test("one who quits while their partner is there, or is only turning a page, is the dropout", async () => {
  const {
    members: [a, b],
    pass,
    results,
  } = await playing({ onDropout: "continue" });
  await pass(6, a, b);
  await a.close();
  await b.finish("failed");
  await a.open("2");
  await a.finish("failed");
  expect(await results()).toEqual([PAID, DROPPED("failed")]);
});

test("with no script, a report excuses nobody who was not heard after it", async () => {
  const {
    members: [, b],
    pass,
    results,
  } = await playing({ onDropout: "continue", timeLimitSeconds: 30 });
  await pass(9);
  await b.finish("failed");
  await pass(21);
  expect(await results()).toEqual([DROPPED("timedOut"), DROPPED("failed")]);
});

test("two who both went on to pages with no script tell nothing by who went first", async () => {
  const {
    members: [a, b],
    pass,
    results,
  } = await playing({ onDropout: "continue", timeLimitSeconds: 60 });
  await pass(3, a, b);
  await a.close();
  await pass(3, b);
  await b.close();
  await pass(30);
  await b.finish("failed");
  await pass(30);
  expect(await results()).toEqual([DROPPED("timedOut"), DROPPED("failed")]);
});

test("a partner who was only slow is released too, once they are heard", async () => {
  const {
    members: [a, b],
    pass,
    results,
  } = await playing({ onDropout: "dissolve" });
  await pass(3, a, b);
  await pass(18, b);
  await b.finish("failed");
  expect(await results()).toEqual(["working open 0", PAID]);
  expect(await a.beat()).toMatchObject({ notice: { kind: "released" } });
  expect(await results()).toEqual([PAID, PAID]);
});

test("the requester's word stands in a broken group, and excuses those who were never heard", async () => {
  const {
    server,
    members: [a, b],
    pass,
    results,
  } = await playing({ onDropout: "continue" }, { groupSize: 3 });
  await server.api.endSeat({ id: (await a.seat()).id });
  await b.beat();
  await server.api.endSeat({ id: (await b.seat()).id });
  await pass(600);
  expect(await results()).toEqual([DROPPED("failed"), DROPPED("failed"), PAID]);
});

test("of a pair that timed out together, the requester can pay one in full, once and within the budget", async () => {
  const {
    server,
    members: [a],
    pass,
    results,
  } = await playing({ timeLimitSeconds: 30 }, { spares: 0 });
  await pass(30);
  await server.api.clearFires({ task });
  const { id } = await a.seat();
  await server.api.updateTask({ task, budgetCents: 210 });
  await expect(server.api.endSeat({ id, outcome: "released" })).rejects.toMatchObject({ code: "over_budget" });
  await server.api.updateTask({ task, budgetCents: 300 });
  for (let times = 0; times < 2; times += 1) await server.api.endSeat({ id, outcome: "released" });
  expect(await results()).toEqual([PAID, DROPPED("timedOut")]);
});

test("once a replacement has come, giving up is a dropout again", async () => {
  const {
    server,
    members: [a, b],
    spares,
    pass,
    results,
  } = await playing({ onDropout: "replace" });
  await pass(3, a, b);
  await a.finish("failed");
  expect(await b.beat()).toMatchObject({ notice: { kind: "partnerReplaced" } });
  const [replacement] = await seated(server, spares.slice(0, 1));
  await pass(3, replacement, b);
  await b.finish("failed");
  expect(await results()).toEqual([DROPPED("failed"), DROPPED("failed")]);
});

test("a page that has promised pay for leaving keeps its word, though the partner is back by the click", async () => {
  const {
    members: [a, b],
    pass,
    results,
  } = await playing({ onDropout: "continue", noticeClosedTab: true });
  await pass(3, a, b);
  await pass(15, b);
  expect(await b.beat()).toMatchObject({ notice: { kind: "partnerAway", leaveLabel: "Leave with my pay" } });
  await a.beat();
  await b.finish("failed");
  expect(await results()).toEqual(["working open 0", PAID]);
});

test.each([
  ["lost their connection", true],
  ["never came", false],
])("with dissolve, one who %s is not paid because their partner then closed the tab", async (_, came) => {
  const {
    members: [a, b],
    pass,
    results,
  } = await playing({ onDropout: "dissolve", noticeClosedTab: true });
  if (came) await a.beat();
  await pass(30, b);
  await b.close();
  await pass(90);
  expect(await results()).toEqual([DROPPED("left"), PAID]);
});

test.each(POLICIES)("with %s, all who meet a broken page are paid alike, whoever reports first", async (onDropout) => {
  const { members } = await playing({ onDropout }, { groupSize: 3 });
  for (const [index, outcome] of ["fatal", "fatal", "failed"].entries()) await members[index].finish(outcome);
  for (const member of members) {
    expect(await member.result()).toMatch(/ earned 50$/);
    expect((await member.ownStay()).receipt.groupMetBrokenPage).toBe(true);
  }
});

test("after a restart, a group of three still knows who left, and leads the others out", async () => {
  const {
    server,
    members: [a, b, c],
    pass,
    results,
  } = await playing({ onDropout: "continue", noticeClosedTab: true }, { groupSize: 3, spares: 0 });
  await pass(3, a, b, c);
  await a.close();
  await pass(12, b, c);
  Object.assign(server, await server.restart({ downMs: 120_000 }));
  await pass(3, b, c);
  expect(await b.beat()).toMatchObject({ notice: { kind: "partnerGone" } });
  await b.finish("failed");
  await c.finish("completed");
  expect(await results()).toEqual([DROPPED("left"), PAID, "completed earned 50"]);
});

test("the entry link promises no pay for leaving that the task's open tab may take back", async () => {
  const {
    members: [a, b],
    pass,
  } = await playing({ onDropout: "continue", noticeClosedTab: true });
  await pass(3, a, b);
  await pass(18, b);
  expect((await b.ownStay()).receipt.atTask.isLeavingPaid).toBe(false);
  await b.close();
  expect((await b.ownStay()).receipt.atTask.isLeavingPaid).toBe(true);
});
