import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { paramsOf } from "../../support/site.ts";
import { addPastStays, MINUTE, payRows, RATE, task } from "./setup.ts";

async function afterWaiting(workerIds, settings) {
  const server = await startTestServer({ settings: { ...RATE, ...settings } });
  await wait(server, workerIds);
  return server;
}

async function wait(server, workerIds) {
  for (const workerId of workerIds) await server.worker(workerId);
  await server.advance(MINUTE);
  await server.api.dismiss({ task });
}

test("a worker's row adds up their stays and every kind of pay, and base pay is never owed", async () => {
  const server = await afterWaiting(["W1"], { basePayCents: 100, seatPayCents: 25, quickBonusCents: 5 });
  const worker = await server.worker("w1");
  await server.advance(30_000);
  await server.fire({ track: true });
  const { seatToken } = paramsOf((await worker.accept()).url);
  await server.advance(30_000);
  await server.request(`/api/seats/${seatToken}/finish`, { json: { outcome: "completed" } });
  await server.api.adjustPay({ task, workerId: "w1", cents: 10, reason: "Our page was slow" });
  await server.worker("w1");

  const { items } = await server.api.listWorkerPay({ task });
  expect(items).toMatchObject([{ stays: 2, seconds: 90, waiting: true, centsPerHour: 6_900, belowMinimum: false }]);
  expect(items[0]).toMatchObject({ waitCents: 90, seatCents: 25, quickCents: 5, adjustmentCents: 10, baseCents: 100 });
  const totals = { payCents: 130, owedCents: 130, sentCents: 0, paidCents: 0, baseCents: 100 };
  expect(items[0]).toMatchObject(totals);
  expect((await server.api.listPay()).items).toMatchObject([{ task, ...totals }]);
  expect(await payRows(server)).toMatchObject([{ seconds: "90", payCents: "130", currency: "USD" }]);
  const ledger = await server.api.listLedger({ task, workerId: "w1" });
  expect(ledger.items.map(({ kind }) => kind).sort()).toEqual(["adjustment", "base", "quick", "seat", "wait", "wait"]);
});

test.each([
  ["USD", 720, true],
  ["GBP", 720, false],
  ["GBP", 540, true],
])("%s at %i cents an hour is below Prolific's minimum: %s", async (currency, payCentsPerHour, belowMinimum) => {
  const server = await afterWaiting(["w1"], { currency, payCentsPerHour });
  const { items } = await server.api.listWorkerPay({ task });
  expect(items).toMatchObject([{ centsPerHour: payCentsPerHour, belowMinimum }]);
});

test("pay.csv opens as UTF-8 in Excel, and no id runs as a formula", async () => {
  const ids = ["=1+1", "+1", "-1", "@SUM(A1)", "a;=1+1", 'Zoë, "the" first'];
  const server = await afterWaiting(ids);
  const response = await server.api.exportPay({ task });
  const text = Buffer.from(await response.arrayBuffer()).toString();
  expect(response.headers.get("content-disposition")).toBe('attachment; filename="default-pay.csv"');
  expect(text).toMatch(/^\uFEFFworkerId,seconds,payCents,.*\r\n/);
  expect(text).toContain('\r\n"a;=1+1",60,60,');
  const cells = (await payRows(server)).map((row) => row.workerId);
  expect(cells.sort()).toEqual(ids.map((id) => id.replace(/^[=+@-]/, "'$&")).sort());
});

test("exports and pages list each worker once, and leave out the simulated and those who never connected", async () => {
  const server = await startTestServer({ settings: RATE });
  const ids = Array.from({ length: 1_001 }, (_, index) => `old${index}`);
  const imported = ids.flatMap((workerId) =>
    [0, 1].map((number) => ({ workerId, number, origin: "import", paidMs: 1_500 })),
  );
  await addPastStays(server, [...imported, { workerId: "robot", origin: "simulated" }]);
  await server.api.join({ workerId: "absent" });

  const rows = await payRows(server);
  expect(rows.map((row) => row.workerId).sort()).toEqual(ids.sort());
  expect(new Set(rows.map((row) => `${row.seconds} s, ${row.owedCents} owed`))).toEqual(new Set(["3 s, 0 owed"]));
  expect(await (await server.api.exportBonuses({ task })).text()).toBe("");
  const first = await server.api.listWorkerPay({ task, limit: 2 });
  const second = await server.api.listWorkerPay({ task, limit: 2, from: first.next });
  expect([...first.items, ...second.items].map((pay) => pay.workerId)).toEqual(
    rows.slice(0, 4).map((row) => row.workerId),
  );
});

test("an adjustment can be taken back until it is paid, but earned pay cannot", async () => {
  const server = await afterWaiting(["w1"]);
  const adjust = (cents, workerId = "w1") => server.api.adjustPay({ task, workerId, cents, reason: "A test" });
  await expect(adjust(-1)).rejects.toMatchObject({ code: "conflict" });
  await expect(adjust(0)).rejects.toMatchObject({ code: "invalid_request" });
  await expect(adjust(5, "nobody")).rejects.toMatchObject({ code: "not_found" });
  await adjust(500);
  expect(await adjust(-450)).toMatchObject({ owedCents: 110, adjustmentCents: 50 });
  await server.api.markPaid({ task });
  await expect(adjust(-50)).rejects.toMatchObject({ code: "conflict" });
});

test("a repeated adjustment counts once, and none passes the budget", async () => {
  const server = await afterWaiting(["w1"], { budgetCents: 200 });
  const adjust = (cents, idempotencyKey) =>
    server.api.adjustPay({ task, workerId: "w1", cents, reason: "A test" }, { idempotencyKey });
  await Promise.all([adjust(100, "k"), adjust(100, "k")]);
  await expect(adjust(10, "k")).rejects.toMatchObject({ code: "idempotency_conflict" });
  await expect(adjust(41)).rejects.toMatchObject({ code: "over_budget" });
  expect(await adjust(40)).toMatchObject({ payCents: 200 });
});

test("money set aside to be paid by hand is fixed, and what is earned later stays owed", async () => {
  const server = await afterWaiting(["w1", "w2"]);
  expect(await (await server.api.exportBonuses({ task })).text()).toBe("w1,0.60\nw2,0.60\n");
  const { upTo } = await server.api.previewPayout({ task, method: "hand" });
  await wait(server, ["w1"]);
  const { id, state } = await server.api.createPayout({ task, method: "hand", upTo });
  expect(state).toBe("byHand");
  expect(await (await server.api.exportPayout({ id })).text()).toBe("w1,0.60\nw2,0.60\n");
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 60, sentCents: 120 });

  const [, second] = (await server.api.listPayments({ id })).items;
  await server.api.resolvePayout({ id, paid: false, paymentId: second.id });
  expect(await server.api.resolvePayout({ id, paid: true })).toMatchObject({ state: "failed", stillDue: 1 });
  await expect(server.api.resolvePayout({ id, paid: false })).rejects.toMatchObject({ code: "conflict" });
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 120, sentCents: 0, paidCents: 60 });
  expect(await (await server.api.exportPayout({ id })).text()).toBe("");
});

test("marking as paid covers those named, once", async () => {
  const server = await afterWaiting(["w1", "w2"]);
  const marks = await Promise.allSettled([1, 2].map(() => server.api.markPaid({ task, workerIds: ["W1", "w1"] })));
  expect(marks.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await payRows(server)).toMatchObject([
    { workerId: "w1", owedCents: "0", paidCents: "60" },
    { workerId: "w2", owedCents: "60", paidCents: "0" },
  ]);
});
