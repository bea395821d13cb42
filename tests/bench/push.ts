import { setTimeout as delay } from "node:timers/promises";
import { openDatabase } from "../../lib/store/open.ts";
import { Crowd } from "./crowd.ts";
import { median, percentile, summarise, timed } from "./statistics.ts";

const WARM_UP = 4;
const CLAIMS = 1_000;

/** So that the next fire finds the same pool. */
async function endFire(target, crowd, fire) {
  if (!target.isProduct) return;
  await Promise.all([crowd.expect("alertClosed"), target.call("DELETE", `/api/fires/${fire.id}`)]);
}

/** From just before the HTTP request is written until each worker has read the alert. */
export async function measureAlerts(target, crowd, rounds) {
  const results = [];
  for (let round = -WARM_UP; round < rounds; round += 1) {
    // Uneven pauses keep the fires from falling in step with the heartbeat.
    await delay(100 + (((round + WARM_UP) * 67) % 150));
    const [times, fire] = await Promise.all([crowd.expect("alert"), target.fire(1)]);
    if (round >= 0) results.push({ alertP50Ms: median(times), alertP99Ms: percentile(times, 0.99) });
    await endFire(target, crowd, fire);
  }
  return summarise(results);
}

/** A thousand workers claim in one go, for a fire with this many seats, until the last has an answer. */
async function measureClaims(target, crowd, seats) {
  const results = [];
  for (let round = -2; round < 3; round += 1) {
    const [, fire] = await Promise.all([crowd.expect("alert"), target.fire(seats)]);
    await delay(200);
    const winners = [];
    const answered = crowd.expect("ack", CLAIMS);
    const count = crowd.listeners.ack;
    crowd.listeners.ack = (member, packet) => (packet.includes('"sent"') && winners.push(member), count());
    for (const { socket } of crowd.members.slice(0, CLAIMS)) socket.send(`421["claim",{"fireId":"${fire.id}"}]`);
    const times = await answered;
    if (target.isProduct && winners.length !== seats) throw new Error(`A fire of ${seats} sent ${winners.length}`);
    if (round >= 0) results.push(times.at(-1));
    crowd.remove(winners);
    await crowd.join(winners.length);
    await delay(200);
  }
  return median(results);
}

async function measureIdle(target) {
  const db = target.isProduct && (await openDatabase(target.database.url, { readOnly: true }));
  const version = async () => (db ? Number((await db.read.task.findFirst()).version) : 0);
  const before = await version();
  const cpuMs = await target.cpuDuring(() => delay(3_600));
  const idleWrites = (await version()) - before;
  if (db) await db.close();
  return { idleCpuPercent: cpuMs / 10, idleWrites };
}

/** Every figure of one server with one pool. */
export async function measurePush(target, size) {
  const crowd = new Crowd(target);
  // A few come and go first, so that loading and compiling code is not taken for the cost of a worker.
  await crowd.join(200);
  if (target.isProduct) await target.call("POST", "/api/tasks/default/dismiss", {});
  crowd.remove(crowd.members);
  await delay(500);

  const empty = await target.ask("memory");
  const joinMs = await timed(() => crowd.join(size));
  await delay(1_000);
  const full = await target.ask("memory");
  await delay(500);
  const figures = {
    joinMs,
    liveKbPerWorker: (full.live - empty.live) / size / 1_024,
    rssKbPerWorker: (full.rss - empty.rss) / size / 1_024,
    ...(await measureIdle(target)),
    ...(await measureAlerts(target, crowd, 11)),
    ...(size === CLAIMS && {
      claimsFor5Ms: await measureClaims(target, crowd, 5),
      claimsForAllMs: await measureClaims(target, crowd, CLAIMS),
    }),
    reconnectMs: await timed(() => crowd.reconnectAll()),
  };
  await delay(3_000);
  const online = target.isProduct ? (await target.call("GET", "/api/tasks/default")).online : size;
  crowd.hangUp();
  return { ...figures, dropped: crowd.dropped + (size - online) };
}
