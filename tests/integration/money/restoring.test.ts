import path from "node:path";
import { expect, test } from "vitest";
import { backUp } from "../../../lib/store/transfer/backup.ts";
import { copyToPostgres } from "../../../lib/store/transfer/copy.ts";
import { testFolder } from "../../support/cli.ts";
import { DATABASE_KIND } from "../../support/database.ts";
import { startTestServer, testDatabase } from "../../support/server.ts";
import { arrive, EACH_ONCE, MINUTE, payoutBecomes, startWithProlific, task, threeWhoAreOwed } from "./setup.ts";

const add = (server, cents, workerId = "p1") => server.api.adjustPay({ task, workerId, cents, reason: "A test" });

async function pay(server, state = "done") {
  const payout = await server.api.createPayout({ task });
  await payoutBecomes(server, payout, { state }, 5_000);
  return payout;
}

async function heldIn(server, { id }) {
  return (await server.api.listPayments({ id, state: "unclear" })).items;
}

/** Takes a backup now, and returns a function that replaces the server with one on that backup. */
async function backUpNow(server) {
  const file = path.join(testFolder(), "backup.db");
  await backUp(server.database.url, file, () => {});
  return async () => {
    await server.stop();
    const database = DATABASE_KIND === "sqlite" ? { file, url: `file:${file}` } : testDatabase();
    if (DATABASE_KIND !== "sqlite") await copyToPostgres(file, database.url, () => {});
    return startTestServer({ database, clock: server.clock, env: { ...server.env, DATABASE_URL: database.url } });
  };
}

/** `p1` has earned 150 cents. */
async function oneWhoIsOwed(options) {
  const site = await startWithProlific(options);
  const { submission } = await arrive(site, "p1");
  await site.server.advance(150_000);
  await site.server.api.dismiss({ task });
  const giveOnProlific = (cents) => site.prolific.transfers.push({ submission, cents, shows: true });
  return { ...site, submission, giveOnProlific };
}

test("bonuses that were sent after a backup are held until the admin decides, and asked about once", async () => {
  const { server: lost, prolific } = await threeWhoAreOwed();
  const restore = await backUpNow(lost);
  await pay(lost);
  const server = await restore();
  await add(server, 50);

  const { id } = await pay(server, "unclear");
  await payoutBecomes(server, { id }, { workers: 3, cents: 320, payments: { paid: 1, unclear: 3 } }, 30 * MINUTE);
  expect(prolific.paid()).toEqual({ ...EACH_ONCE, p1: [150, 50] });
  const held = await heldIn(server, { id });
  expect(held.map(({ cents }) => cents)).toEqual([150, 90, 30]);
  expect(held[0]).toMatchObject({ submissionId: prolific.submissions[0].id, problem: expect.stringContaining("1.50") });

  await server.api.resolvePayout({ id, paymentId: held[1].id, paid: false });
  await server.api.resolvePayout({ id, paid: true });
  for (const cents of [150, 7]) {
    await add(server, cents);
    await add(server, 1, "p2");
    await pay(server);
  }
  expect(prolific.paid()).toEqual({ p1: [150, 50, 150, 7], p2: [90, 91, 1], p3: [30] });
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 0, unclearCents: 0, paidCents: 479 });
});

test.each([
  ["queued", "prepare", { state: "unclear", payments: { unclear: 1 } }],
  ["sending", "pay", { state: "done", payments: { paid: 1 } }],
])("a payment that was %s in the backup does not go twice", async (_, route, expected) => {
  const { server: lost, prolific } = await oneWhoIsOwed();
  let restore;
  prolific.once(route, { alter: (reply) => reply, meanwhile: async () => (restore = await backUpNow(lost)) });
  const payout = await pay(lost);
  await payoutBecomes(await restore(), payout, expected, 5_000);
  expect(prolific.paid()).toEqual({ p1: [150] });
});

test("of two equal bonuses, only the one that the backup lacks is held", async () => {
  const { server: lost, prolific } = await oneWhoIsOwed();
  await pay(lost);
  await add(lost, 150);
  const restore = await backUpNow(lost);
  await pay(lost);
  const server = await restore();
  await add(server, 200);
  const payout = await pay(server, "unclear");
  expect(await heldIn(server, payout)).toMatchObject([{ cents: 150 }]);
  expect(prolific.paid()).toEqual({ p1: [150, 150, 200] });
});

test("a bonus that is larger than what is owed holds all of it, once", async () => {
  const { server, prolific, giveOnProlific } = await oneWhoIsOwed();
  giveOnProlific(500);
  const payout = await pay(server, "unclear");
  expect(await heldIn(server, payout)).toMatchObject([{ cents: 150 }]);
  await server.api.resolvePayout({ id: payout.id, paid: false });
  await pay(server);
  expect(prolific.paid()).toEqual({ p1: [500, 150] });
});

test.each(["the same", "an earlier"])("a bonus on another submission, in %s study, is held too", async (which) => {
  const site = await oneWhoIsOwed();
  const { server, prolific, submission } = site;
  site.giveOnProlific(100);
  prolific.returnSubmission(submission);
  const study = which === "the same" ? site.study : prolific.addStudy();
  await server.api.updateTask({ task, platform: { kind: "prolific", studyId: study.id, completionCode: "DONE42" } });
  prolific.start(study, "p1");
  const payout = await pay(server, "unclear");
  expect(await heldIn(server, payout)).toMatchObject([{ cents: 100, submissionId: submission.id }]);
  // The rest of the wait pay, and the reward unless another submission in its study can still bring it.
  expect(prolific.paid()).toEqual({ p1: [100, which === "the same" ? 50 : 150] });
});

test("a bonus that was paid by hand holds nothing", async () => {
  const { server, prolific, giveOnProlific } = await oneWhoIsOwed();
  giveOnProlific(150);
  await server.api.markPaid({ task });
  await add(server, 150);
  await pay(server);
  expect(prolific.paid()).toEqual({ p1: [150, 150] });
});

test("another task's bonus on the same submission holds nothing", async () => {
  const { server, prolific, study, submission } = await oneWhoIsOwed();
  await pay(server);
  const other = { task: "other" };
  await server.api.createTask({
    name: other.task,
    payCentsPerHour: 3_600,
    platform: { kind: "prolific", studyId: study.id },
  });
  await server.worker("p1", { ...other, params: submission.params });
  await server.advance(20_000);
  await server.api.dismiss(other);
  await payoutBecomes(server, await server.api.createPayout(other), { state: "done" }, 5_000);
  expect(prolific.paid()).toEqual({ p1: [150, 20] });
});

test("Prolific's pay for a screen-out holds nothing", async () => {
  const completion_codes = [
    { code: "DONE42", code_type: "COMPLETED", actions: [{ action: "MANUALLY_REVIEW" }] },
    {
      code: "OUT",
      code_type: "SCREENED_OUT",
      actions: [{ action: "FIXED_SCREEN_OUT_PAYMENT", fixed_screen_out_reward: 14, slots: 5 }],
    },
  ];
  const { server, prolific, submission } = await oneWhoIsOwed({ study: { completion_codes } });
  prolific.complete(submission, "OUT");
  await pay(server);
  expect(prolific.receivedBy("p1")).toBe(164);
});

test("a worker's payments in one payout go in separate batches, also one that is added meanwhile", async () => {
  const { server, prolific } = await oneWhoIsOwed();
  const { db } = server.core;
  const queueTwoMore = () =>
    db.write(async (tx) => {
      const first = await tx.payment.findFirst();
      await tx.payment.createMany({ data: ["a", "b"].map((id) => ({ ...first, id })) });
    });
  prolific.once("prepare", { alter: (reply) => reply, meanwhile: queueTwoMore });
  await payoutBecomes(server, await pay(server), { workers: 1, problem: null, payments: { paid: 3 } });
  expect(prolific.batches.map(({ rows }) => rows.length)).toEqual([1, 1, 1]);
  expect(prolific.paid()).toEqual({ p1: [150, 150, 150] });
});
