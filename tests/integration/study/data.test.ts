import { expect, test } from "vitest";
import { codeBlocks } from "../../support/docs.ts";
import { startTestServer } from "../../support/server.ts";
import { go } from "../dispatch/setup.ts";
import { addPastStays } from "../money/setup.ts";
import { seat } from "../participants/setup.ts";
import { BUY, finish, firstSteps, MARKET, NEITHER, rowsOf, SELL, task, walkIn } from "./setup.ts";

/** One pair completes and one breaks. Three more people each come a step less far, and one link is only fetched. */
async function afterStudy() {
  const server = await startTestServer({ settings: MARKET });
  const startedAt = server.clock.now();
  const b1 = await server.worker("b1", { params: { PROLIFIC_PID: "b1", note: '=HYPERLINK("x");é' } });
  await server.advance(2_000);
  await firstSteps(b1, BUY);
  await server.advance(5_000);
  const whole = await go([b1, await walkIn(server, "s1", SELL)]);
  const broken = await go([await walkIn(server, "b2", BUY), await walkIn(server, "s2", SELL)]);
  await server.advance(60_000);
  for (const each of whole) await finish(server, each, "completed", { id: each.workerId, offer: 7 });
  for (const each of broken) await finish(server, each, "failed");
  await walkIn(server, "spare", BUY);
  await walkIn(server, "neither", NEITHER);
  await (await server.worker("decliner")).send("onboard", { consent: false });
  await server.api.join({ workerId: "scanner" });
  await server.api.closeTask({ task });
  return { server, whole, broken, at: (ms) => new Date(startedAt + ms).toISOString() };
}

test.each(["r", "python"])("the manual's %s function gives each column the type of its values", async (language) => {
  const { server } = await afterStudy();
  const [code] = codeBlocks("docs/data.md", language);
  const [numbers, flags, times] = [...code.matchAll(/(?:grep\(|regex=)"(.*?)"/g)].map(([, names]) => new RegExp(names));
  const byName = (name) => [numbers, flags, times].findIndex((names) => names.test(name));
  const byValue = (value) => [/^-?\d+$/, /^(true|false)$/, /^\d{4}-.*Z$/].findIndex((form) => form.test(value));
  const rows = [
    ...(await rowsOf(server.api.exportParticipants({ task }))),
    ...(await rowsOf(server.api.exportSeats({ task }))),
  ];
  const cells = rows.flatMap(Object.entries).filter(([, value]) => value !== "");
  expect(cells.filter(([name, value]) => byName(name) !== byValue(value))).toEqual([]);
  expect(["groupBroken", "answer_bornAt", "param_groupSize"].map(byName)).toEqual([1, -1, -1]);
});

test("participants.csv has each person's entry, times, group, outcome and pay", async () => {
  const { server, whole, at } = await afterStudy();
  await server.api.adjustPay({ task, workerId: "b1", cents: 100, reason: "Winnings" });
  await server.api.markPaid({ task, workerIds: ["b1"] });
  const rows = await rowsOf(server.api.exportParticipants({ task }));

  expect(rows.map(({ workerId, ending, seatState }) => `${workerId} ${ending} ${seatState}`.trim())).toEqual([
    "b1 completed completed",
    "b2 failed failed",
    "decliner declined",
    "neither screenedOut",
    "s1 completed completed",
    "s2 completed released",
    "spare unused",
  ]);
  expect(rows[0]).toMatchObject({
    enteredAt: at(0),
    consentedAt: at(2_000),
    tutorialMs: "2000",
    waitingMs: "5000",
    groupId: whole[0].groupId,
    condition: whole[0].condition,
    role: "buyer",
    info: '{"id":"b1","offer":7}',
    payCents: "157",
    paidCents: "157",
    baseCents: "300",
    answer_side: "Buy",
    param_PROLIFIC_PID: "b1",
    param_note: `'=HYPERLINK("x");é`,
  });
  expect(rows[0].enteredAt).toMatch(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);
});

test("seats.csv shows who was with whom, and who dropped out", async () => {
  const { server, whole, broken, at } = await afterStudy();
  const rows = await rowsOf(server.api.exportSeats({ task }));
  expect(rows.map((row) => [row.workerId, row.groupId, row.role, row.state, row.groupBroken])).toEqual([
    ["b1", whole[0].groupId, "buyer", "completed", "false"],
    ["s1", whole[0].groupId, "seller", "completed", "false"],
    ["b2", broken[0].groupId, "buyer", "failed", "true"],
    ["s2", broken[0].groupId, "seller", "released", "true"],
  ]);
  expect(rows[0]).toMatchObject({ takenAt: at(7_000), tutorialMs: "2000", waitingMs: "5000", taskMs: "60000" });
  expect(rows[0]).toMatchObject({
    condition: whole[0].condition,
    waitCents: "7",
    extraCents: "50",
    answer_side: "Buy",
  });
});

test("pseudonyms join the two files, hold no id, and differ from another task's", async () => {
  const { server } = await afterStudy();
  const [people, seats] = await Promise.all(
    [server.api.exportParticipants, server.api.exportSeats].map((get) => rowsOf(get({ task, pseudonyms: true }))),
  );
  expect(new Set(people.map((row) => row.workerId)).size).toBe(7);
  const roleOf = new Map(people.map((row) => [row.workerId, row.role]));
  expect(seats.map((row) => roleOf.get(row.workerId))).toEqual(["buyer", "seller", "buyer", "seller"]);
  expect(JSON.stringify([people, seats])).not.toMatch(/\b(b1|s1|spare|decliner)\b/);

  await server.worker("b1", { task: "other" });
  const [elsewhere] = await rowsOf(server.api.exportParticipants({ task: "other", pseudonyms: true }));
  expect(roleOf.has(elsewhere.workerId)).toBe(false);
});

test("the flow accounts for everyone, with each loss and its reason", async () => {
  const { server } = await afterStudy();
  const { stages } = await server.api.getFlow({ task });
  expect(stages.map(({ stage, count, losses }) => [stage, count, ...losses.map((loss) => loss.reason)])).toEqual([
    ["entered", 7, "declinedConsent"],
    ["consented", 6, "screenedOut"],
    ["passed", 5, "dismissed"],
    ["grouped", 4, "seat.failed", "seat.released"],
    ["completed", 2],
  ]);
  await server.worker("w1", { task: "plain" });
  const plain = await server.api.getFlow({ task: "plain" });
  expect(plain.stages.map(({ stage }) => stage)).not.toContain("consented");
});

test("a long file has every row once, and a parameter that comes late is not lost", async () => {
  const server = await startTestServer({ settings: {} });
  expect(await (await server.api.exportSeats({ task })).text()).toMatch(/^workerId,groupId,.*,other,wave,.*\r\n$/);
  const ids = Array.from({ length: 1_001 }, (_, index) => `p${String(index).padStart(4, "0")}`);
  await addPastStays(
    server,
    ids.map((workerId) => ({ workerId, payCents: 1, params: workerId === "p1000" ? [["late", "yes"]] : [] })),
  );
  const rows = await rowsOf(server.api.exportParticipants({ task }));
  expect(rows.map((row) => row.workerId)).toEqual(ids);
  expect(rows.at(-1).other).toBe('{"param_late":"yes"}');
});

test("participants are found by part of an id, in which % and _ are ordinary", async () => {
  const server = await startTestServer({ settings: {} });
  for (const workerId of ["5F1a9c", "a_b", "axb", "100%"]) await server.api.join({ workerId });
  const found = async (search) =>
    (await server.api.listParticipants({ task, search })).items.map((each) => each.workerId);
  expect([await found("1A9"), await found("_"), await found("%"), await found("!")]).toEqual([
    ["5F1a9c"],
    ["a_b"],
    ["100%"],
    [],
  ]);
});

test("a worker's parts say all that they earned, and whether it was paid", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour: 3_600, seatPayCents: 100, currency: "GBP" } });
  const worker = await server.worker("w1");
  await server.advance(6_000);
  await (await seat(server, worker)).finish();
  const part = async () => (await server.api.listParts({ workerId: "W1" })).items[0];
  expect(await part()).toMatchObject({ task, currency: "GBP", payCents: 106, owedCents: 106, payments: [] });

  const payout = await server.api.createPayout({ task, method: "hand" });
  expect(await part()).toMatchObject({ owedCents: 0, sentCents: 106, payments: [{ state: "byHand" }] });
  await server.api.resolvePayout({ id: payout.id, paid: true });
  expect(await part()).toMatchObject({ paidCents: 106, payments: [{ cents: 106, method: "hand", state: "paid" }] });
});

test("a stay of one second has no hourly rate", async () => {
  const server = await startTestServer({ settings: { basePayCents: 900 } });
  await server.worker("w1");
  await server.advance(1_000);
  await server.api.dismiss({ task });
  expect((await server.api.listWorkerPay({ task })).items).toMatchObject([{ centsPerHour: null, belowMinimum: false }]);
});

test("info that is too large costs no outcome, and the requester sees its size", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 50 } });
  const taken = await seat(server, await server.worker("w1"));
  await finish(server, taken, "completed", "x".repeat(4_000));
  expect((await server.api.listSeats(taken.fire)).items).toMatchObject([
    { state: "completed", info: { tooLarge: 4_002 } },
  ]);
});
