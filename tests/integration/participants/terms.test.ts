import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { TASK_URL } from "../../support/site.ts";
import { ledgerOf, RATE, seat, task } from "./setup.ts";

const OFFER = {
  ...RATE,
  basePayCents: 100,
  seatPayCents: 500,
  quickBonusCents: 7,
  rewardAfterSeconds: 10,
  maxMisses: 2,
};

test.each([50, 5_000])("a seat taken at 500 cents pays 500 when the setting becomes %i", async (seatPayCents) => {
  const server = await startTestServer({ settings: { seatPayCents: 500, budgetCents: 1_000 } });
  const [seated, bystander] = await server.workers(2);
  const { finish } = await seat(server, seated);
  await server.api.updateTask({ task, seatPayCents });
  expect((await server.task()).spend.setAside).toContainEqual({ for: "workingSeats", count: 1, cents: 500 });
  await finish();

  expect(await ledgerOf(server, "w1")).toEqual({ seat: 500 });
  expect(await server.task()).toMatchObject({ closed: null, online: 1, spend: { spentCents: 500 } });
  expect(bystander.state.receipt).toBeNull();
});

test("those who wait keep the terms that they were shown, and a newcomer beside them gets the new ones", async () => {
  const server = await startTestServer({ settings: OFFER });
  const [earlier, leaver] = await server.workers(2);
  const cut = { payCentsPerHour: 360, basePayCents: 10, seatPayCents: 5, quickBonusCents: 1, maxMisses: 1 };
  await server.api.updateTask({ task, ...cut, rewardAfterSeconds: 600 });
  const later = await server.worker("w3");
  await server.api.announce({ task, message: "Soon" });

  const isNews = ({ announcement }) => announcement === "Soon";
  const { rewardAfterSeconds, ...promised } = OFFER;
  expect(await earlier.next("task", isNews)).toMatchObject({ ...promised, rewardAfterMs: rewardAfterSeconds * 1_000 });
  expect(await later.next("task", isNews)).toMatchObject({ ...cut, rewardAfterMs: 600_000 });
  await server.advance(10_000);
  await leaver.send("leave");
  for (const worker of [earlier, later]) await (await seat(server, worker)).finish();

  expect(await ledgerOf(server, "w1")).toEqual({ wait: 10, quick: 7, seat: 500, base: 100 });
  expect(await ledgerOf(server, "w2")).toEqual({ wait: 10, base: 100 });
  expect(await ledgerOf(server, "w3")).toEqual({ wait: 1, quick: 1, seat: 5, base: 10 });
});

test("a lower limit on misses does not remove those who were told a higher one", async () => {
  const server = await startTestServer({ settings: OFFER });
  const earlier = await server.worker("w1");
  await server.api.updateTask({ task, maxMisses: 1 });
  const later = await server.worker("w2");
  await server.fire({ expiresInSeconds: 30 });
  await server.advance(30_000);
  expect((await later.ended()).ending).toBe("removed");
  expect(await earlier.next("state", ({ misses }) => misses === 1)).toMatchObject({ phase: "waiting" });
});

test("returning to the pool keeps the terms, while a new wait by the link has those of the day", async () => {
  const server = await startTestServer({ settings: { ...OFFER, returnToPool: true } });
  const { finish } = await seat(server, await server.worker("w1"));
  await server.api.updateTask({ task, payCentsPerHour: 7_200, seatPayCents: 5, basePayCents: 900 });
  const returned = await server.connect((await finish()).url.split("#")[1]);
  expect(returned.state).toMatchObject({ payCentsPerHour: 3_600, task: { seatPayCents: 500 } });
  await returned.send("leave");

  // The reward is earned once, so the page goes on showing the one that they have.
  const { state } = await server.worker("w1");
  expect(state).toMatchObject({ payCentsPerHour: 7_200, task: { seatPayCents: 5, basePayCents: 100 } });
});

test("dearer seats keep out the newcomer whom they would cost too much, and dismiss nobody", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 100, budgetCents: 1_000 } });
  const [first, second] = await server.workers(2);
  await server.fire({ track: true, count: 2 });
  await server.api.updateTask({ task, seatPayCents: 5_000 });
  await expect(server.worker("w3")).rejects.toMatchObject({ code: "over_budget" });
  for (const worker of [first, second]) expect(await worker.accept()).toMatchObject({ outcome: "sent" });
  expect(await server.task()).toMatchObject({ closed: null, spend: { committedCents: 200 } });
});

test("entering and leaving 100 times in 11 seconds earns 3 cents, and each page shows what is added", async () => {
  const server = await startTestServer();
  let shownCents = 0;
  for (let times = 0; times < 100; times += 1) {
    const worker = await server.worker("w1");
    await server.advance(110);
    await worker.send("leave");
    shownCents += worker.state.payCents;
    expect(worker.state.totals.waitCents).toBe(shownCents);
    worker.close();
  }
  expect([shownCents, (await server.api.getPay({ task })).owedCents]).toEqual([3, 3]);
});

test("seat pay that a fire or a rule cannot give is a warning to the requester, and no promise in the alert", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 500 } });
  const [first, second] = await server.workers(2);
  const plain = await server.fire({ workerIds: ["w1"] });
  expect(plain.warnings).toEqual([expect.stringContaining("this fire does not track")]);
  expect(await first.next("alert")).not.toHaveProperty("tracked");
  await first.claim(plain.id);
  expect((await server.fire({ track: true })).warnings).toEqual([]);
  expect(await second.next("alert")).toMatchObject({ tracked: true });

  const standingRule = { url: TASK_URL, groupSize: 2, maxGroups: 1 };
  expect((await server.api.updateTask({ task, standingRule })).warnings).toEqual([
    expect.stringContaining("standing rule"),
  ]);
  expect((await server.api.updateTask({ task, standingRule: { ...standingRule, track: true } })).warnings).toEqual([]);
});

test('a worker at the consent page is asked "Still there?" like the others, and answering a question counts', async () => {
  const questions = [{ prompt: "Ready?", choices: ["Yes", "No"], answer: 0 }];
  const server = await startTestServer({
    settings: { onboarding: { questions }, checkEverySeconds: 60, maxMisses: 1 },
  });
  const [reading, trying, gone] = await server.workers(3);
  await server.advance(60_000);
  await reading.next("state", ({ checkExpiresInMs }) => checkExpiresInMs === 30_000);
  await reading.send("present");
  await trying.send("onboard", { consent: true, answers: [1] });
  await server.advance(30_000);

  expect((await gone.ended()).receipt.reason).toBe("missed");
  expect(await server.task()).toMatchObject({ inTutorial: 2 });
  expect(await server.api.getRecruiter({ task })).toMatchObject({ waiting: 2 });
});
