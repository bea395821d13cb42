import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { paramsOf } from "../support/site.ts";

const together = (server, request) => server.fire({ mode: "together", ...request });
const goParams = async (worker) => paramsOf((await worker.next("go")).url);

test("nobody goes until the group is complete, and then all go at once", async () => {
  const server = await startTestServer();
  const [a, b, c, spare] = await server.workers(4);
  const fire = await together(server, { count: 3 });
  expect(await a.accept()).toEqual({ outcome: "held" });
  expect(await b.accept()).toEqual({ outcome: "held" });
  expect(await a.claim(fire.id)).toEqual({ outcome: "held" });
  expect(await a.next("held", (held) => held.accepted === 2)).toMatchObject({ needed: 3 });
  expect(await a.seen("go")).toEqual([]);
  expect(await server.api.getFire(fire)).toMatchObject({ sent: 0, held: 2 });

  expect(await c.accept()).toMatchObject({ outcome: "sent" });
  expect(await Promise.all([a, b, c].map(goParams))).toEqual(
    ["1", "2", "3"].map((seat) => ({ workerId: `w${seat}`, groupId: fire.id, groupSize: "3", seat })),
  );
  expect(await spare.next("alertClosed")).toMatchObject({ reason: "full" });
});

test("four join and one closes the tab: a group of four sends nobody, and all wait on, paid", async () => {
  const server = await startTestServer();
  const [a, b, c, leaver] = await server.workers(4);
  const fire = await together(server, { count: 4, expiresInSeconds: 90 });
  await leaver.accept();
  await server.drop(leaver);
  for (const worker of [a, b, c]) expect(await worker.accept()).toEqual({ outcome: "held" });
  await server.advance(90_000);

  expect(await a.next("alertClosed")).toEqual({ fireId: fire.id, reason: "expired" });
  expect(await server.api.getFire(fire)).toMatchObject({ state: "expired", sent: 0 });
  const waiting = { phase: "waiting", payCents: 20, misses: 0 };
  expect((await server.api.listWorkers({ task: "default" })).items).toMatchObject([waiting, waiting, waiting]);
});

test("a held worker who drops frees the place, and must accept again on coming back", async () => {
  const server = await startTestServer();
  const [a, b] = await server.workers(2);
  await together(server, { count: 2 });
  await a.accept();
  await server.drop(a);
  const back = await server.connect(a.token);
  expect(await b.accept()).toEqual({ outcome: "held" });
  expect(await back.accept()).toMatchObject({ outcome: "sent" });
});

test("when more accept at once than the group holds, exactly the group goes", async () => {
  const server = await startTestServer();
  const workers = await server.workers(12);
  const fire = await together(server, { count: 4 });
  await Promise.all(workers.map((worker) => worker.accept()));
  const outcomes = await Promise.all(workers.map(async (worker) => (await worker.claim(fire.id)).outcome));
  expect(outcomes.sort()).toEqual([...Array(8).fill("full"), ...Array(4).fill("sent")]);
});

test.each([
  { accepting: 2, state: "filled", sent: 2 },
  { accepting: 1, state: "expired", sent: 0 },
])("with a minCount of 2, $accepting at the deadline leaves the fire $state", async ({ accepting, state, sent }) => {
  const server = await startTestServer();
  const workers = await server.workers(accepting);
  const fire = await together(server, { count: 4, minCount: 2, expiresInSeconds: 20 });
  for (const worker of workers) await worker.accept();
  await server.advance(19_999);
  expect(await server.api.getFire(fire)).toMatchObject({ sent: 0 });
  await server.advance(1);
  expect(await server.api.getFire(fire)).toMatchObject({ state, sent, count: 4 });
  expect((await workers[0].seen("go")).map((go) => paramsOf(go.url).groupSize)).toEqual(sent ? ["2"] : []);
});

test("one worker in two browsers is one seat and one pay clock", async () => {
  const server = await startTestServer();
  const first = await server.worker("w1");
  await server.advance(9_000);
  const fire = await together(server, { count: 2 });
  await first.accept();
  const second = await server.worker("w1");

  expect(await second.next("held")).toMatchObject({ accepted: 1 });
  expect(await second.claim(fire.id)).toEqual({ outcome: "held" });
  expect(await server.api.getWaitTime({ workerId: "w1" })).toMatchObject({ totals: { stays: 1, seconds: 9 } });
});

test("a replacement takes over the group and seat of the one who failed", async () => {
  const server = await startTestServer();
  const [a, b, spare] = await server.workers(3);
  const fire = await together(server, { count: 2, track: true });
  await a.accept();
  await b.accept();
  await spare.next("alert");
  await server.api.finishSeat({ seatToken: (await goParams(a)).seatToken, outcome: "failed" });
  expect(paramsOf((await spare.accept()).url)).toMatchObject({ groupId: fire.id, groupSize: "2", seat: "1" });
});

const standingRule = { url: "lobby.example/room", groupSize: 2, maxGroups: 2 };

test("a standing rule sends groups as they form, up to its maximum, and raising that sends more", async () => {
  const server = await startTestServer({ settings: { standingRule } });
  const first = await server.worker("first");
  expect(await first.seen("alert")).toEqual([]);
  const workers = [first, ...(await server.workers(5))];

  for (const pair of [workers.slice(0, 2), workers.slice(2, 4)]) {
    await Promise.all(pair.map((worker) => worker.accept()));
    const [one, two] = await Promise.all(pair.map(goParams));
    expect(one.groupId).toBe(two.groupId);
  }
  expect(await server.task()).toMatchObject({ groupsSent: 2, online: 2, queued: 0 });
  for (const spare of workers.slice(4)) {
    expect(await spare.next("alertClosed")).toMatchObject({ reason: "full" });
    await spare.next("alert");
  }

  await server.api.updateTask({ task: "default", standingRule: { ...standingRule, maxGroups: 3 } });
  await Promise.all(workers.slice(4).map((worker) => worker.accept()));
  expect(await server.task()).toMatchObject({ groupsSent: 3, online: 0 });
});

test("turning the standing rule off ends its call", async () => {
  const server = await startTestServer({ settings: { standingRule } });
  const [worker] = await server.workers(2);
  await worker.accept();
  await server.api.updateTask({ task: "default", standingRule: null });
  expect(await worker.next("alertClosed")).toMatchObject({ reason: "cancelled" });
});

test("a standing rule whose page is broken pauses the task instead of draining it", async () => {
  const server = await startTestServer({ settings: { standingRule: { ...standingRule, groupSize: 1, track: true } } });
  const first = await server.worker("first");
  await server.api.finishSeat({ seatToken: paramsOf((await first.accept()).url).seatToken, outcome: "fatal" });
  const next = await server.worker("next");
  expect(await server.task()).toMatchObject({ paused: true, queued: 0 });
  expect(await next.seen("alert")).toEqual([]);
});
