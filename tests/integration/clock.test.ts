import { once } from "node:events";
import { expect, test } from "vitest";
import { SteadyClock } from "../../lib/support/clock.ts";
import { DATABASE_KIND } from "../support/database.ts";
import { startTestServer } from "../support/server.ts";
import { paramsOf } from "../support/site.ts";

const HOUR = 3_600_000;
const NOON = Date.parse("2030-01-01T12:00:00Z");
const CENT_A_SECOND = { payCentsPerHour: 3_600 };

/** A machine whose clocks stand still until a test moves them. */
class TestMachine {
  wall = NOON;
  awakeMs = 1;
  sleptMs = 0;
  wallMs = () => this.wall;
  monotonicMs = () => this.awakeMs;
  uptimeMs = () => this.awakeMs + this.sleptMs;

  run(ms) {
    this.wall += ms;
    this.awakeMs += ms;
  }

  sleep(ms) {
    this.wall += ms;
    this.sleptMs += ms;
  }
}

/** The real server, with the clock that it has in production. */
async function start(options, machine = new TestMachine()) {
  return Object.assign(await startTestServer({ ...options, clock: new SteadyClock(machine) }), { machine });
}

/** Lets time pass on the servers' machines, in steps that a lease outlasts. */
async function pass(ms, ...servers) {
  for (let leftMs = ms; leftMs > 0; leftMs -= 2_000) {
    for (const { machine } of servers) machine.run(Math.min(leftMs, 2_000));
    await Promise.all(servers.map(renewed));
  }
}

function renewed({ core: { lease } }) {
  const renewal = once(lease, "renewed");
  lease.job.wake();
  return renewal;
}

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const storedSkew = async ({ core }) =>
  (await core.db.read.setting.findUnique({ where: { name: "clockSkewMs" } }))?.value;

/** Sets the wall clock, and waits until the server has dealt with it. */
async function setWallClock(server, byMs) {
  server.machine.wall += byMs;
  await eventually(() => storedSkew(server)).toBe(String(-byMs));
}

async function leave(server, worker) {
  await worker.send("leave");
  return server.api.getOwnStay({ token: worker.token });
}

test.for([-60_000, HOUR])("a wait of 10 s earns 10 cents though the wall clock moves by %i ms", async (stepMs) => {
  const server = await start({ settings: CENT_A_SECOND, env: { RETAINER_LOG_LEVEL: "warn" } });
  const worker = await server.worker("w1");
  await pass(4_000, server);
  await setWallClock(server, stepMs);
  await pass(6_000, server);
  expect(await leave(server, worker)).toMatchObject({ waitedMs: 10_000, payCents: 10, receipt: { reason: "left" } });
  expect(await worker.seen("disconnect")).toEqual([]);
  expect(server.logs).toContainEqual(expect.objectContaining({ level: "warn", skewMs: -stepMs }));
});

test("a leap uses up no seat's time, alert, grace period or budget", async () => {
  const server = await start({ settings: { ...CENT_A_SECOND, budgetCents: 1_000 } });
  const [seated, alerted, away] = await server.workers(3);
  const tracked = await server.fire({ track: true, timeLimitSeconds: 60 });
  await seated.claim(tracked.id);
  const open = await server.fire();
  await server.drop(away);
  await setWallClock(server, HOUR);
  await pass(2_000, server);

  expect((await server.api.listSeats(tracked)).items).toMatchObject([{ state: "working" }]);
  expect(await alerted.claim(open.id)).toHaveProperty("url");
  expect((await server.connect(away.token)).state).toMatchObject({ phase: "waiting", waitedMs: 2_000 });
});

test("a closing time and a fire's start follow the wall clock", async () => {
  const server = await start({ settings: { ...CENT_A_SECOND, closesAt: "2030-01-01T13:30:00Z" } });
  const worker = await server.worker("w1");
  await setWallClock(server, HOUR);
  const fire = await server.fire({ startAt: "2030-01-01T13:00:04Z" });
  expect(fire.state).toBe("queued");
  await pass(4_000, server);
  expect(await worker.next("alert")).toMatchObject({ fireId: fire.id });
  server.machine.wall += HOUR;
  expect(await worker.ended()).toMatchObject({ payCents: 4, receipt: { reason: "closingTime" } });
});

test("time catches up with the wall clock once nobody waits or works", async () => {
  const server = await start({ settings: {} });
  const worker = await server.worker("w1");
  const { url } = await worker.claim((await server.fire({ track: true })).id);
  await setWallClock(server, HOUR);
  expect(server.clock.now()).toBe(NOON);
  await server.api.finishSeat({ seatToken: paramsOf(url).seatToken, outcome: "completed" });
  await eventually(() => storedSkew(server)).toBe("0");
  expect(server.clock.now()).toBe(NOON + HOUR);
});

test("time that is ahead waits for the wall clock, but not while somebody is paid", async () => {
  const server = await start({ settings: CENT_A_SECOND });
  await setWallClock(server, -1_000);
  const worker = await server.worker("w1");
  await pass(2_000, server);
  expect(await leave(server, worker)).toMatchObject({ waitedMs: 2_000 });

  const times = [];
  await eventually(() => {
    server.machine.run(100);
    times.push(server.clock.now());
    return server.clock.now() - server.machine.wall;
  }).toBe(0);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
});

test("a machine's sleep is an outage, which ends no wait and is not paid to someone who has gone", async () => {
  const server = await start({ settings: CENT_A_SECOND });
  const worker = await server.worker("w1");
  await pass(4_000, server);
  server.machine.sleep(HOUR);
  expect([server.core.lease.held, server.clock.now()]).toEqual([false, server.machine.wall]);
  await worker.next("disconnect");
  await eventually(() => server.task().catch(() => ({}))).toMatchObject({ online: 0, away: 1 });
  expect(await server.api.getOwnStay({ token: worker.token })).toMatchObject({ waitedMs: 5_500, receipt: null });
});

test.for([
  ["was set on an hour before", HOUR, 0],
  ["was set back a minute before", -60_000, 0],
  ["is set back an hour during", 0, -HOUR],
])("a wait is paid truly if the wall clock %s a restart", async ([, beforeMs, duringMs]) => {
  const first = await start({ settings: CENT_A_SECOND });
  const { token } = await first.worker("w1");
  await pass(4_000, first);
  if (beforeMs) await setWallClock(first, beforeMs);
  await first.stop();
  first.machine.wall += duringMs;

  const second = await start({ database: first.database }, first.machine);
  const worker = await second.connect(token);
  await pass(6_000, second);
  expect(await leave(second, worker)).toMatchObject({ waitedMs: 10_000, receipt: { reason: "left" } });
});

test("a restart gives up a date that was far ahead, if no task was written under it", async () => {
  const first = await start();
  await first.stop();
  first.machine.wall -= 48 * HOUR;
  const second = await start({ database: first.database, settings: {} }, first.machine);
  await second.worker("w1");
  await second.stop();
  const third = await start({ database: first.database }, first.machine);
  expect(third.clock.now()).toBe(NOON - 48 * HOUR);
});

const withSeveralProcesses = test.runIf(DATABASE_KIND === "postgresql");

withSeveralProcesses.for([-HOUR, HOUR])(
  "a process whose date is off by %i ms takes the others' time",
  async (offMs) => {
    const first = await start({ settings: CENT_A_SECOND });
    const { token } = await first.worker("w1");
    const second = await start({ database: first.database }, Object.assign(new TestMachine(), { wall: NOON + offMs }));
    await pass(4_000, first, second);
    const worker = await second.connect(token);
    await pass(6_000, first, second);
    expect(await leave(second, worker)).toMatchObject({ waitedMs: 10_000, receipt: { reason: "left" } });
  },
);

withSeveralProcesses("when one process catches up with its wall clock, the others follow", async () => {
  const first = await start();
  const second = await start({ database: first.database });
  first.machine.wall += HOUR;
  await eventually(() => second.clock.now()).toBe(NOON + HOUR);
});
