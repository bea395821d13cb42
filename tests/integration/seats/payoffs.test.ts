import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { createClient } from "../../../lib/client/index.ts";
import { startTestServer } from "../../support/server.ts";
import { TASK_URL } from "../../support/site.ts";
import { alerted } from "../dispatch/setup.ts";
import { playing, task } from "./setup.ts";

const withPayoffs = (settings) => playing({ onDropout: "continue" }, { maxPayoffCents: 300, spares: 0, ...settings });
const heldCents = async (server) => (await server.task()).spend.setAside.find((each) => each.for === "payoffs")?.cents;
const wonBy = async (server) => (await server.api.listParticipants({ task })).items.map((each) => each.payoffCents);

test("a claim is set aside and due, and is owed only once it is accepted, up to the cap", async () => {
  const {
    server,
    members: [a, b],
  } = await withPayoffs();
  expect((await a.ownStay()).task.maxPayoffCents).toBe(300);
  expect(await heldCents(server)).toBe(600);
  await a.finish("completed", { payoffCents: 120 });
  await a.finish("completed", { payoffCents: 300 });
  await server.request(`/finish?seatToken=${b.seatToken}&payoffCents=99999`, { token: null });
  expect(await heldCents(server)).toBe(420);
  expect((await a.ownStay()).receipt.openPayoff).toEqual({ claimedCents: 120 });
  expect(await server.api.listDue({ task })).toMatchObject({ counts: { payoff: 2 } });
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 100 });

  expect(await server.api.bookPayoffs({ task, acceptClaims: true })).toEqual({ booked: 2, cents: 420 });
  expect(await server.api.bookPayoffs({ task, acceptClaims: true })).toEqual({ booked: 0, cents: 0 });
  expect(await heldCents(server)).toBeUndefined();
  expect(await (await server.api.exportBonuses({ task })).text()).toBe("w1,1.70\nw2,3.50\n");
  expect(await a.ownStay()).toMatchObject({ totals: { payoffCents: 120 }, receipt: { openPayoff: null } });
  for (const file of ["exportSeats", "exportParticipants", "exportPay"]) {
    const rows = parse(await (await server.api[file]({ task })).text(), { columns: true, bom: true });
    expect(rows.map((row) => row.payoffCents)).toEqual(["120", "300"]);
  }
});

test.each([
  ["12.6", 13],
  [-5, 0],
  ["lots", null],
  [{}, null],
])("a claim of %j is read as %j, and the outcome counts", async (payoffCents, claimedCents) => {
  const {
    members: [a],
  } = await withPayoffs();
  await a.finish("completed", { payoffCents });
  expect(await a.seat()).toMatchObject({ state: "completed", claimedCents });
});

test("the requester's figure replaces a claim, a repeat adds nothing, and it goes down only until it is in a payout", async () => {
  const {
    server,
    members: [a, b],
  } = await withPayoffs();
  await a.finish("completed", { payoffCents: 120 });
  await b.finish("completed");
  const book = (cents) => server.api.bookPayoffs({ task, payoffs: [{ workerId: "W1", cents }] });
  expect(await book(200)).toEqual({ booked: 1, cents: 200 });
  expect(await book(200)).toEqual({ booked: 0, cents: 0 });
  expect(await book(90)).toEqual({ booked: 1, cents: -110 });
  await server.api.bookPayoffs({ task, acceptClaims: true });
  expect(await server.api.listPayoffs({ task })).toMatchObject({ total: 1, claims: 0, items: [{ workerId: "w2" }] });
  await server.api.markPaid({ task });
  await expect(book(80)).rejects.toMatchObject({ code: "conflict" });
  await book(100);
  await server.api.bookPayoffs({ task, restWonNothing: true });
  expect(await wonBy(server)).toEqual([100, 0]);
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 10 });
  expect(await heldCents(server)).toBeUndefined();
});

test.each([
  [{ workerId: "w2", cents: 301 }, "invalid_request"],
  [{ workerId: "stranger", cents: 1 }, "not_found"],
  [{ workerId: "w1", cents: 11 }, "invalid_request"],
])("a list with %j in it books nothing", async (wrong, code) => {
  const { server } = await withPayoffs();
  const payoffs = [{ workerId: "w1", cents: 10 }, wrong];
  await expect(server.api.bookPayoffs({ task, payoffs })).rejects.toMatchObject({ code });
  expect(await wonBy(server)).toEqual([0, 0]);
});

test("a group goes only if the budget covers what it can win, and a dropout's share is let go", async () => {
  const {
    server,
    members: [a],
  } = await withPayoffs({ budgetCents: 1_300, payCentsPerHour: 0 });
  await server.api.updateTask({ task, standingRule: { ...(await server.task()).standingRule, maxGroups: 2 } });
  const others = [await server.worker("x"), await server.worker("y")];
  expect((await server.task()).lobby.overBudget).toBe(true);
  expect(await alerted(others)).toEqual([]);
  await a.finish("failed");
  expect(await heldCents(server)).toBe(300);
});

test("a claim that came after the list was read is not accepted with it", async () => {
  const {
    server,
    members: [a, b],
  } = await withPayoffs();
  await a.finish("completed", { payoffCents: 10 });
  const { upTo } = await server.api.listPayoffs({ task });
  await server.advance(1_000);
  await b.finish("completed", { payoffCents: 300 });
  await server.api.bookPayoffs({ task, acceptClaims: true, upTo });
  expect(await wonBy(server)).toEqual([10, 0]);
});

test("a key's cap counts what its fire's seats can win", async () => {
  const server = await startTestServer({ settings: { maxPayoffCents: 300 } });
  const { token } = await server.api.createKey({ name: "capped", maxCentsPerDay: 500 });
  const fire = (count) => createClient({ url: server.url, token }).fire({ task, url: TASK_URL, count });
  await expect(fire(2)).rejects.toMatchObject({ code: "over_budget" });
  await expect(fire(1)).resolves.toMatchObject({ count: 1 });
});

test("a worker whose payoff is open cannot be erased, and afterwards their pages are forgotten", async () => {
  const {
    server,
    members: [a],
  } = await withPayoffs({ basePayCents: null });
  await a.beat();
  await a.finish("completed");
  await server.api.markPaid({ task });
  await expect(server.api.eraseWorker({ workerId: "w1" })).rejects.toThrow("payoff");
  await server.api.bookPayoffs({ task, restWonNothing: true });
  await server.api.eraseWorker({ workerId: "w1" });
  expect((await server.core.db.read.seat.findMany()).map(({ page }) => page)).toEqual([null, null]);
});

test("one who lost their group is listed with no claim, and accepting the claims still settles the study", async () => {
  const {
    server,
    members: [a, b, c],
  } = await withPayoffs({ groupSize: 3 });
  await a.finish("failed");
  await b.finish("failed");
  await c.finish("completed", { payoffCents: 120 });
  expect(await heldCents(server)).toBe(420);
  expect(await server.api.listPayoffs({ task })).toMatchObject({ total: 2, claims: 1, cutShort: 1 });
  expect(await server.api.bookPayoffs({ task, acceptClaims: true })).toEqual({ booked: 2, cents: 120 });
  expect(await server.api.listPayoffs({ task })).toMatchObject({ total: 0 });
  expect(await heldCents(server)).toBeUndefined();
});

test("a claim that comes after its seat's share was let go does not pass the budget", async () => {
  const {
    server,
    members: [a],
  } = await withPayoffs({ payCentsPerHour: 0 });
  await a.finish("failed");
  const budgetCents = (await server.task()).spend.committedCents;
  await server.api.updateTask({ task, budgetCents });
  await a.finish("failed", { payoffCents: 300 });
  expect((await server.task()).spend.committedCents).toBe(budgetCents);
});

test("a raise after a payout can be taken back, down to what was sent", async () => {
  const {
    server,
    members: [a],
  } = await withPayoffs();
  await a.finish("completed", { payoffCents: 100 });
  await server.api.bookPayoffs({ task, acceptClaims: true });
  await server.api.markPaid({ task });
  await server.advance(1_000);
  const book = (cents) => server.api.bookPayoffs({ task, payoffs: [{ workerId: "w1", cents }] });
  await book(300);
  const obstacleTo = async (file) => (await server.api.previewPayoffs({ task, file })).matched[0].obstacle;
  expect([await obstacleTo("w1,1.00"), await obstacleTo("w1,0.99")]).toEqual([null, "inPayout"]);
  await expect(book(99)).rejects.toThrow("cannot go below $1.00");
  expect(await book(100)).toEqual({ booked: 1, cents: -200 });
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 0 });
});

test("a claim is accepted up to a cap that was raised since, if the budget covers it", async () => {
  const {
    server,
    members: [a],
  } = await withPayoffs({ payCentsPerHour: 0 });
  await a.finish("completed", { payoffCents: 450 });
  const budgetCents = (await server.task()).spend.committedCents;
  await server.api.updateTask({ task, maxPayoffCents: 400, budgetCents });
  expect(await server.api.listPayoffs({ task })).toMatchObject({ claimedCents: 400 });
  await expect(server.api.bookPayoffs({ task, acceptClaims: true })).rejects.toMatchObject({ code: "over_budget" });
  await server.api.updateTask({ task, budgetCents: 5_000 });
  expect(await server.api.bookPayoffs({ task, acceptClaims: true })).toEqual({ booked: 1, cents: 400 });
});

test("the projected cost counts half of what the seats can win, and the advised budget all of it", async () => {
  const projection = async (maxPayoffCents) => {
    const { server } = await playing({ maxGroups: 3 }, { maxPayoffCents, spares: 0 });
    return server.api.getProjection({ task });
  };
  const [plain, winning] = [await projection(null), await projection(300)];
  expect(winning.projectedCents - plain.projectedCents).toBeCloseTo(6 * 150, -2);
  expect(winning.budgetCents - plain.budgetCents).toBeGreaterThanOrEqual(6 * 300);
});
