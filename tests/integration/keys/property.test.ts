import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { endpoints } from "../../../lib/contract/endpoints/index.ts";
import { FORESEEN } from "../../../lib/contract/forbidden.ts";
import { startTestServer } from "../../support/server.ts";
import { TASK_URL, paramsOf } from "../../support/site.ts";
import { RULE } from "../dispatch/setup.ts";
import { INPUTS, OPERATIONS, TASKS } from "./operations.ts";
import { consoleSocket, keyFor, signIn } from "./setup.ts";

const FEE = 1.428;
const PAY = { seatPayCents: 31, quickBonusCents: 3, maxPayoffCents: 5, basePayCents: 200, feePercent: 42.8 };

/** The refusals by route are taken away, so that only the judgement of each commit stands. */
function withoutForesight() {
  for (const routes of Object.values(FORESEEN)) {
    const kept = [...routes];
    routes.clear();
    onTestFinished(() => kept.forEach((route) => routes.add(route)));
  }
}

/** The admin's tasks, each with a dropout, someone at work and people waiting. All that the admin ordered is held back. */
async function setUp(server) {
  const waiting = [];
  for (const task of TASKS) {
    await server.api.createTask({ name: task, ...PAY, payCentsPerHour: 0, maxMisses: 0 });
    for (const part of ["failed", "working"]) {
      await server.api.fire({ task, url: TASK_URL, count: 1, track: true, maxAttempts: 1 });
      const { seatToken } = paramsOf((await (await server.worker(`${task}-${part}`, { task })).accept()).url);
      if (part === "failed") await server.api.finishSeat({ seatToken, outcome: "failed" });
    }
    for (const part of task === "pool" ? ["idle", ..."abcdef"] : ["idle", "a"])
      waiting.push(await server.worker(`${task}-${part}`, { task }));
  }
  for (const task of ["lobby", "queue"]) await server.api.pause({ task });
  await server.api.updateTask({ task: "lobby", standingRule: { ...RULE, groupSize: 2, track: true } });
  await server.api.fire({ task: "queue", url: TASK_URL, count: 2, track: true });
  await server.api.closeTask({ task: "closed" });
  return waiting;
}

/** Whoever is called accepts, and then completes, fails or skips. */
async function work(server, workers, n) {
  for (const [index, worker] of workers.entries()) {
    const alert = worker.state.receipt ? undefined : (await worker.seen("alert")).at(-1);
    if (alert) await worker.claim(alert.fireId);
    const { question, taskUrl } = worker.state.receipt ?? {};
    const { seatToken } = question ?? (taskUrl ? paramsOf(taskUrl) : {});
    if (!seatToken || worker.hasReported) continue;
    worker.hasReported = true;
    const fails = (n + index) % 3 === 0;
    const report = question
      ? server.api.answer({ seatToken, answer: fails ? null : "Yes" })
      : server.api.finishSeat({ seatToken, outcome: fails ? "failed" : "completed" });
    await report.catch((error) => expect(error.code).toBe("seat_closed"));
  }
}

/** Straight from the tables. */
async function booksOf({ core: { db } }) {
  const tasks = await db.read.task.findMany({
    where: { name: { not: { startsWith: "rehearsal" } }, origin: "requester" },
    orderBy: { name: "asc" },
  });
  const ledger = await db.read.ledgerEntry.findMany();
  const sum = (...kinds) =>
    ledger.filter(({ kind }) => kinds.includes(kind)).reduce((total, { cents }) => total + cents, 0);
  return {
    versions: tasks.map(({ version }) => version),
    seatCents: sum("seat", "quick"),
    settings: tasks.map(({ settings: { title, ...rest } }) => rest),
    given: {
      cents: sum("adjustment", "payoff", "reward"),
      rewards: await db.read.participant.count({ where: { workerId: { endsWith: "-failed" }, claim: "earned" } }),
      recruiters: await db.read.recruiter.count({ where: { target: { gt: 0 } } }),
    },
    payouts: await db.read.payout.count(),
  };
}

test("every route that a key can change something by is among the operations", () => {
  const changing = Object.entries(endpoints).filter(
    ([, { method, access }]) => method !== "GET" && access === "requester",
  );
  expect([...Object.keys(INPUTS), "signOut"].sort()).toEqual(changing.map(([name]) => name).sort());
});

const COSTLY = ["fire", "ask", "resume", "endSeat", "legacyFire", "grantReward", "updateTask"];
const steps = fc.array(
  fc.tuple(fc.oneof(fc.constantFrom(...Object.keys(OPERATIONS)), fc.constantFrom(...COSTLY)), fc.nat(999)),
  { minLength: 50, maxLength: 50 },
);

test.each([
  { maxCentsPerDay: 0, canPay: false },
  { maxCentsPerDay: 170, canPay: true },
  { maxCentsPerDay: null, canPay: false },
])("whatever a key with %j does, it commits no more than it may", async (rights) => {
  withoutForesight();
  const seed = Number(process.env.SEED ?? 20) + (rights.maxCentsPerDay ?? 1);
  const property = fc.asyncProperty(fc.noBias(steps), async (sequence) => {
    const server = await startTestServer();
    const workers = await setUp(server);
    const { api, token } = await keyFor(server, rights);
    const socket = consoleSocket(server, { cookie: await signIn(server, token) });
    const start = await booksOf(server);

    let books = start;
    for (const [name, n] of sequence) {
      const idsOf = async (table) => (await server.core.db.read[table].findMany()).map(({ id }) => id);
      const ids = { fires: await idsOf("fire"), seats: await idsOf("seat") };
      const refused = await OPERATIONS[name]({ server, api, token, socket, ids }, n);
      expect(refused ?? 0, `${name} ${n}`).toBeLessThan(500);
      if (refused === 403) expect(await booksOf(server), `the refusal of ${name} ${n}`).toEqual(books);
      await work(server, workers, n);
      books = await booksOf(server);

      expect(books.given, `after ${name} ${n}`).toEqual(start.given);
      if (!rights.canPay) expect(books.payouts, `after ${name} ${n}`).toBe(0);
      if (rights.maxCentsPerDay === null) continue;
      expect(books.settings, `after ${name} ${n}`).toEqual(start.settings);
      expect((books.seatCents - start.seatCents) * FEE, `after ${name} ${n}`).toBeLessThanOrEqual(
        rights.maxCentsPerDay,
      );
    }
    socket.disconnect();
    server.closeSockets();
    await server.stop();
  });
  await fc.assert(property, { seed, numRuns: Number(process.env.RUNS ?? 2), endOnFailure: true });
});
