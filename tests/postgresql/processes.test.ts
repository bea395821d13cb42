import { expect, onTestFinished, test } from "vitest";
import { ManualClock } from "../support/clock.ts";
import { postgresQuery } from "../support/database.ts";
import { startProcess } from "../support/cli.ts";
import { FaultyProxy } from "../support/proxy.ts";
import { openReceiver } from "../support/receiver.ts";
import { startTestServer, testDatabase } from "../support/server.ts";

async function twoServers(options) {
  const shared = { database: testDatabase(), clock: new ManualClock(), ...options };
  return Promise.all([startTestServer(shared), startTestServer(shared)]);
}

async function twoProcesses(settings) {
  const env = { DATABASE_URL: testDatabase().url };
  const processes = await Promise.all([startProcess(env), startProcess(env)]);
  await processes[0].api.createTask({ name: "default", payCentsPerHour: 360_000, ...settings });
  return processes;
}

test("processes that start together migrate once, and agree on their secrets", async () => {
  const [a, b] = await twoServers({ env: { RETAINER_ADMIN_TOKEN: "" } });
  const applied = await a.core.db.read.$queryRawUnsafe("SELECT migration_name FROM _prisma_migrations");
  expect(new Set(applied.map((row) => row.migration_name)).size).toBe(applied.length);
  const { token } = (await a.request("/api/join", { token: null, json: { workerId: "w1" } })).json;
  expect((await b.connect(token)).state.phase).toBe("waiting");
});

test("claims that race across two processes send exactly the count", async () => {
  const servers = await twoServers();
  const workers = await Promise.all(Array.from({ length: 60 }, (_, n) => servers[n % 2].worker(`w${n}`)));
  const fire = await servers[0].fire({ count: 5 });
  // A process that first sees the fire when it is already full rightly alerts nobody.
  await Promise.all(workers.map((worker) => worker.next("alert")));
  const replies = await Promise.all(workers.map((worker) => worker.claim(fire.id)));
  expect(replies.filter((reply) => reply.outcome === "sent")).toHaveLength(5);
  expect(await servers[1].api.getFire(fire)).toMatchObject({ state: "filled", sent: 5 });
  expect((await servers[1].task()).online).toBe(55);
});

test("several fires and a rule are served at once across processes, each worker with one alert", async () => {
  const servers = await twoServers();
  const workers = await Promise.all(Array.from({ length: 12 }, (_, n) => servers[n % 2].worker(`w${n}`)));
  await servers[0].fire({ tags: ["nobody"] });
  const fires = await Promise.all([0, 1, 0, 1].map((n) => servers[n].fire()));
  const standingRule = {
    url: "https://game.example/",
    groupSize: 2,
    maxGroups: 4,
    conditions: [{ name: "a" }, { name: "b" }],
  };
  await servers[1].api.updateTask({ task: "default", standingRule });
  const alerts = await Promise.all(workers.map((worker) => worker.next("alert")));
  for (const [n, worker] of workers.entries()) await worker.claim(alerts[n].fireId);

  for (const worker of workers) expect((await worker.ended()).phase).toBe("sent");
  for (const worker of workers) expect(await worker.seen("alert")).toHaveLength(1);
  for (const fire of fires) expect(await servers[0].api.getFire(fire)).toMatchObject({ state: "filled", sent: 1 });
  expect((await servers[0].task()).lobby.conditions.map(({ groups }) => groups)).toEqual([2, 2]);
});

test("a group forms across processes, and a second tab on another process takes over", async () => {
  const [a, b] = await twoServers();
  const [first, partner] = [await a.worker("w1"), await a.worker("w2")];
  const second = await b.worker("w1");
  await first.next("replaced");
  await b.fire({ mode: "together", count: 2 });
  await partner.accept();
  await second.accept();
  expect((await partner.next("go")).url).toContain("groupSize=2");
});

test("a worker who enters two tasks on two processes at once has one open stay", async () => {
  const [a, b] = await twoServers();
  const ids = Array.from({ length: 20 }, (_, n) => `w${n}`);
  await Promise.all(
    ids.flatMap((workerId) => [a.api.join({ workerId, task: "a" }), b.api.join({ workerId, task: "b" })]),
  );
  expect(await a.core.db.read.stay.count({ where: { endedAt: null } })).toBe(20);
});

test("a commit is announced to the other process, and a lost announcement loses no alert", async () => {
  const [a, b] = await twoServers();
  const worker = await b.worker("w1");
  const { pools } = b.core;
  // Nothing but the announcement can tell b of this fire.
  pools.poll = async () => {};
  await a.api.cancelFire(await a.fire().then(async (fire) => (await worker.next("alert"), fire)));
  await worker.next("alertClosed");

  delete pools.poll;
  // This takes away a's means of announcing.
  a.core.db.postgres.pool.query = () => Promise.reject(new Error("lost"));
  const fire = await a.fire();
  expect(await worker.next("alert")).toMatchObject({ fireId: fire.id });
});

test("deadlines and webhooks act once, however many processes run", async () => {
  const [a, b] = await twoServers();
  const receiver = await openReceiver();
  onTestFinished(receiver.close);
  await a.api.createTask({ name: "default", maxWaitSeconds: 90 });
  const webhook = await a.api.createWebhook({ url: receiver.url, events: ["fire.finished"] });
  const workers = [await a.worker("w1"), await b.worker("w2")];
  for (let fire = 0; fire < 10; fire += 1) await b.fire({ expiresInSeconds: 1, tags: ["nobody"] });
  await a.fire();
  await b.task();
  await a.advance(200_000);

  for (const worker of workers) expect(await worker.ended()).toMatchObject({ payCents: 20, misses: 1 });
  expect(await a.core.db.read.ledgerEntry.count()).toBe(2);
  const states = async () =>
    (await a.api.listDeliveries(webhook)).items.map(({ state, attempts }) => `${state} ${attempts}`);
  await expect.poll(states).toEqual(Array(11).fill("delivered 1"));
  expect(receiver.requests).toHaveLength(11);
});

test("on SIGTERM a process hands its workers over with place and pay", async () => {
  const [leaving, staying] = await twoProcesses();
  const first = await leaving.worker("first");
  await staying.worker("second");
  const before = await staying.api.getWaitTime({ workerId: "first" });
  const fire = await leaving.fire({ tags: ["nobody"] });

  expect(await leaving.signal("SIGTERM")).toMatchObject({ code: 0 });
  // The reason for which clients reconnect by themselves.
  expect(await first.next("disconnect")).toBe("transport close");
  expect(await staying.task()).toMatchObject({ online: 1, away: 1 });
  expect((await staying.connect(first.token)).state.payCents).toBeGreaterThanOrEqual(before.payCents);
  expect((await staying.api.listWorkers({ task: "default" })).items).toMatchObject([
    { workerId: "first" },
    { workerId: "second" },
  ]);
  expect(await staying.api.getFire(fire)).toMatchObject({ state: "open" });
});

test("a process that is stopping fails its health check, and answers those who wait on a fire", async () => {
  const server = await startTestServer({ settings: {} });
  const fire = await server.fire();
  const { pools } = server.core;
  const subscribe = pools.subscribe.bind(pools);
  const subscribed = new Promise((resolve) => (pools.subscribe = (listener) => (resolve(), subscribe(listener))));
  const waiting = server.api.getFire({ id: fire.id, until: "filled", timeoutSeconds: 55 });
  await subscribed;

  const stopped = server.stop();
  const health = await server.request("/api/health").then(
    ({ status }) => status,
    () => "refused",
  );
  expect([503, "refused"]).toContain(health);
  expect(await waiting).toMatchObject({ state: "open" });
  await stopped;
});

test("after kill -9 the survivor corrects the count and settles the stays", async () => {
  const [victim, survivor] = await twoProcesses({ graceSeconds: 2 });
  const [worker] = await victim.workers(3);
  await survivor.worker("other");
  await worker.send("present");
  const shown = worker.state;
  await victim.signal("SIGKILL");
  const killedAt = Date.now();

  await expect.poll(() => survivor.task(), { timeout: 40_000 }).toMatchObject({ online: 1, away: 0 });
  const [stay] = (await survivor.api.listStays({ workerId: "w1" })).items;
  expect(stay).toMatchObject({ final: true, endReason: "disconnected" });
  expect(stay.payCents).toBeGreaterThanOrEqual(shown.payCents);
  expect(Date.parse(stay.endedAt)).toBeLessThanOrEqual(killedAt + 1_500);
});

test("while the database is away requests get 503 and sockets close; then all goes on, with the gap paid", async () => {
  const database = testDatabase();
  const proxy = await FaultyProxy.before(database.url);
  onTestFinished(() => proxy.close());
  const server = await startTestServer({ database: proxy, expectErrors: true });
  const worker = await server.worker("w1");

  proxy.cut();
  for (const request of [
    server.fire(),
    server.api.join({ workerId: "w2" }),
    server.api.getWaitTime({ workerId: "w1" }),
  ].map((each) => each.catch((error) => error))) {
    expect(await request).toMatchObject({ status: 503, code: "unavailable" });
  }
  expect(await worker.next("disconnect")).toBe("transport close");
  expect((await server.request("/api/health")).status).toBe(503);
  server.clock.time += 600_000;

  proxy.heal();
  await expect.poll(async () => (await server.request("/api/health")).status).toBe(200);
  expect((await server.connect(worker.token)).state).toMatchObject({ phase: "waiting", waitedMs: 600_000 });
  expect(await postgresQuery(`SELECT id FROM ${database.schema}."Fire"`)).toEqual([]);
  expect(server.logs.filter((line) => line.level === "error" && !line.job)).toEqual([]);
});

test("SIGTERM ends a process whose database connections are half open", async () => {
  const proxy = await FaultyProxy.before(testDatabase().url);
  onTestFinished(() => proxy.close());
  const server = await startProcess({ DATABASE_URL: proxy.url });
  await server.worker("w1");
  proxy.silence();
  expect(await server.signal("SIGTERM")).toMatchObject({ code: 0 });
});

test("a task that one process deletes and makes anew is the new one in the other too", async () => {
  const first = await startTestServer({ settings: { payCentsPerHour: 0 } });
  const second = await startTestServer({ database: first.database, clock: first.clock });
  const worker = await second.worker("w1");
  // The second hears of it only when the task's rows are gone.
  second.core.pools.catchUp = async () => {};
  await first.api.deleteTask({ task: "default" });
  delete second.core.pools.catchUp;
  expect(await worker.next("disconnect")).toBe("io server disconnect");
  await first.api.createTask({ name: "default", payCentsPerHour: 900 });
  expect((await second.worker("w1")).state).toMatchObject({ phase: "waiting", payCentsPerHour: 900 });
});
