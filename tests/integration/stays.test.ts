import { expect, test } from "vitest";
import { DISMISSED_PER_COMMIT } from "../../lib/services/pool/dismissal.ts";
import { startTestServer } from "../support/server.ts";
import { TestWorker } from "../support/worker.ts";

const waitTime = (server, workerId = "w1") => server.api.getWaitTime({ workerId });

test("pay starts at the first connection, and is rounded up once", async () => {
  const server = await startTestServer();
  const { token } = await server.api.join({ workerId: "w1" });
  await server.advance(60_000);
  expect(await server.task()).toMatchObject({ online: 0, away: 0 });

  const worker = await server.connect(token);
  expect(worker.state).toMatchObject({ phase: "waiting", waitedMs: 0, payCents: 0, maxWaitMs: 1_800_000 });
  await server.advance(4_501);
  await worker.send("leave");
  expect(await waitTime(server)).toEqual({
    workerId: "w1",
    task: "default",
    seconds: 4.501,
    final: true,
    payCents: 2,
    currency: "USD",
    totals: { stays: 1, seconds: 4.501, payCents: { USD: 2 } },
  });
});

test("a link whose page never connects earns nothing, frees its place, and hides no earlier wait", async () => {
  const server = await startTestServer({ settings: { maxPoolSize: 1 } });
  const worker = await server.worker("w1");
  await server.advance(9_000);
  await worker.send("leave");
  const { token } = await server.api.join({ workerId: "w1" });
  await server.advance(120_000);

  expect(await server.api.getOwnStay({ token })).toMatchObject({ payCents: 0, receipt: { reason: "neverConnected" } });
  expect(await waitTime(server)).toMatchObject({ seconds: 9, totals: { stays: 1 } });
  expect((await server.worker("w2")).state.phase).toBe("waiting");
});

test("a worker who is back within the grace period keeps their place and is paid for the gap", async () => {
  const server = await startTestServer();
  const [first] = await server.workers(2);
  await server.advance(10_000);
  await server.drop(first);
  await server.advance(89_999);
  expect(await server.task()).toMatchObject({ online: 1, away: 1 });
  expect(await waitTime(server)).toMatchObject({ seconds: 10, final: false });

  const back = await server.connect(first.token);
  expect(back.state).toMatchObject({ phase: "waiting", waitedMs: 99_999 });
  await server.fire({ mode: "instant" });
  expect(await back.next("go")).toMatchObject({ kind: "offer" });
});

test("a worker back after the grace period gets no stale alert and keeps what they earned", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  await server.advance(45_000);
  const fire = await server.fire({ expiresInSeconds: 600 });
  await server.drop(worker);
  await server.advance(90_000);

  const back = await server.connect(worker.token);
  expect(back.state).toMatchObject({ phase: "ended", waitedMs: 45_000, payCents: 10, misses: 0 });
  expect(back.state.receipt.reason).toBe("disconnected");
  expect(await back.seen("alert")).toEqual([]);
  expect(await back.claim(fire.id)).toEqual({ outcome: "closed" });
});

test("a silently dead connection leaves the count by itself", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  // The socket stays open, but nothing is read from it, so no ping is answered.
  worker.socket.io.engine.transport.ws.pause();
  await expect.poll(() => server.task()).toMatchObject({ online: 0, away: 1 });
});

test("a second tab takes over the same stay, and the first is told", async () => {
  const server = await startTestServer();
  const first = await server.worker("w1");
  await server.advance(9_000);
  const second = await server.worker(" W1 ");

  await first.next("replaced");
  expect(await first.next("disconnect")).toBe("io server disconnect");
  expect(second.state).toMatchObject({ workerId: "w1", waitedMs: 9_000 });
  expect(await server.task()).toMatchObject({ online: 1, away: 0 });
  expect((await server.api.listStays({ workerId: "w1" })).total).toBe(1);
});

test("a worker who enters many times at once has one stay", async () => {
  const server = await startTestServer();
  const replies = await Promise.all(Array.from({ length: 20 }, () => server.api.join({ workerId: "w1", task: "new" })));
  expect(new Set(replies.map((reply) => reply.token)).size).toBe(1);
});

test("entering another task is refused while online, and ends the first stay with its pay once not", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1", { task: "a" });
  await server.advance(9_000);
  const refusal = { status: 409, code: "waiting_elsewhere", message: expect.stringContaining("another task") };
  await expect(server.api.join({ workerId: "w1", task: "b" })).rejects.toMatchObject(refusal);

  await server.drop(worker);
  await server.worker("w1", { task: "b" });
  expect((await server.api.listStays({ workerId: "w1" })).items).toMatchObject([
    { task: "b", number: 1, final: false },
    { task: "a", number: 0, payCents: 2, endReason: "switchedTask" },
  ]);
});

test("workers who enter two tasks at once end up with one open stay each", async () => {
  const server = await startTestServer();
  const entries = ["w1", "w2", "w3", "w4"].flatMap((workerId) => ["a", "b"].map((task) => ({ workerId, task })));
  await Promise.all(entries.map((entry) => server.api.join(entry)));
  const open = await server.core.db.read.stay.findMany({ where: { endedAt: null } });
  expect(open.map((stay) => stay.workerId).sort()).toEqual(["w1", "w2", "w3", "w4"]);
});

test("nobody is paid beyond the longest wait", async () => {
  const server = await startTestServer({ settings: { maxWaitSeconds: 90 } });
  const [online, dropped] = await server.workers(2);
  await server.advance(80_000);
  await server.drop(dropped);
  await server.advance(30_000);

  const capped = { waitedMs: 90_000, payCents: 20, receipt: { reason: "maxWait" } };
  expect(await online.ended()).toMatchObject(capped);
  expect((await server.connect(dropped.token)).state).toMatchObject(capped);
});

test("a stay keeps its rate, and a lower longest wait takes back nothing", async () => {
  const server = await startTestServer();
  const early = await server.worker("w1");
  await server.advance(90_000);
  await server.api.updateTask({ task: "default", payCentsPerHour: 3_600 });
  const late = await server.worker("w2");
  await server.advance(9_000);
  await server.api.updateTask({ task: "default", maxWaitSeconds: 10 });

  expect(await early.ended()).toMatchObject({ waitedMs: 99_000, payCents: 22 });
  await server.advance(1_000);
  expect(await late.ended()).toMatchObject({ waitedMs: 10_000, payCents: 10 });
  await expect(server.api.updateTask({ task: "default", currency: "GBP" })).rejects.toMatchObject({ status: 409 });
});

test("a clock that steps back takes no earned time with it", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  await server.advance(45_000);
  await worker.send("present");
  server.clock.time -= 30_000;
  await worker.send("leave");
  expect(await waitTime(server)).toMatchObject({ seconds: 45 });
});

test("a dismissed worker gets a receipt whose code the requester can look up, however it is typed", async () => {
  const server = await startTestServer({ settings: { basePayCents: 150 } });
  const [first, second] = await server.workers(2);
  await server.advance(90_000);
  expect(await server.api.dismiss({ task: "default", count: 1 })).toEqual({ dismissed: 1 });

  const { receipt, ...state } = await first.ended();
  expect(state).toMatchObject({ phase: "ended", waitedMs: 90_000, payCents: 20, task: { basePayCents: 150 } });
  expect(await first.next("go")).toEqual({ kind: "exit", url: `${server.url}/receipt#${first.token}` });
  const code = ` ${receipt.code.toLowerCase().replaceAll("-", " ").replaceAll("0", "o")} `;
  expect(await server.api.getReceipt({ code })).toMatchObject({ workerId: "w1", payCents: 20, endReason: "dismissed" });
  expect(await second.seen("go")).toEqual([]);
});

test("earned pay cannot be changed, even by a query", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  await server.advance(9_000);
  await worker.send("leave");

  const { db } = server.core;
  await expect(db.write((tx) => tx.stay.updateMany({ data: { payCents: 0 } }))).rejects.toThrow();
  await expect(db.write((tx) => tx.ledgerEntry.updateMany({ data: { cents: 0 } }))).rejects.toThrow();
  await expect(db.write((tx) => tx.ledgerEntry.deleteMany())).rejects.toThrow();
  expect(await db.read.ledgerEntry.findMany()).toMatchObject([{ kind: "wait", cents: 2 }]);
});

test("waiting pages pick up settings and announcements at once, with markup kept as text", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const instructions = "**Stay** <script>x()</script> [a](javascript:x()) [b](https://b.example)";
  await server.api.updateTask({ task: "default", instructions });
  expect((await worker.next("task")).instructionsHtml).toBe(
    "<p><strong>Stay</strong> &lt;script&gt;x()&lt;/script&gt; [a](javascript:x()) " +
      '<a href="https://b.example" target="_blank" rel="noopener noreferrer">b</a></p>\n',
  );
  await server.api.announce({ task: "default", message: "Five more minutes" });
  expect(await worker.next("task")).toMatchObject({ announcement: "Five more minutes" });
  expect((await server.worker("w2")).state.task.announcement).toBe("Five more minutes");
});

test("a worker can wait and go over long-polling alone", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1", { transports: ["polling"] });
  await server.fire();
  expect(await worker.accept()).toMatchObject({ outcome: "sent" });
});

test("a worker's token opens nothing but that worker's stay", async () => {
  const server = await startTestServer();
  const [{ token }, other] = await server.workers(2);
  const [taskId, , signature] = token.split(".");
  const forged = [taskId, other.token.split(".")[1], signature].join(".");

  for (const bad of [forged, "", undefined, 7, { token }]) {
    expect((await new TestWorker(server.url, bad).next("connect_error")).data.error.code).toBe("unauthorized");
  }
  await expect(server.api.getOwnStay({ token: forged })).rejects.toMatchObject({ status: 401 });
  expect((await server.request("/api/tasks/default", { token })).status).toBe(401);
  await expect(server.api.finishSeat({ seatToken: token, outcome: "completed" })).rejects.toMatchObject({
    status: 404,
  });
});

test("links create tasks up to a cap, and a cap of 0 turns that off", async () => {
  const server = await startTestServer({ env: { RETAINER_MAX_LINK_TASKS: "1" }, settings: {} });
  await server.api.join({ workerId: "w1", task: "first" });
  await expect(server.api.join({ workerId: "w2", task: "second" })).rejects.toMatchObject({ status: 404 });
  await server.api.join({ workerId: "w2", task: "first" });

  const strict = await startTestServer({ env: { RETAINER_MAX_LINK_TASKS: "0" } });
  await expect(strict.api.join({ workerId: "w1" })).rejects.toMatchObject({ code: "not_found" });
  expect((await strict.api.listTasks()).total).toBe(0);
});

test("a dismissal that takes several commits ends as many as it was told to, and counts them", async () => {
  const server = await startTestServer();
  const count = DISMISSED_PER_COMMIT + 2;
  await Promise.all(Array.from({ length: count }, (_, index) => server.worker(`w${index}`)));
  await server.worker("latest");

  expect(await server.api.dismiss({ task: "default", count })).toEqual({ dismissed: count });
  expect((await server.api.listWorkers({ task: "default" })).items).toMatchObject([{ workerId: "latest" }]);
});
