import { setTimeout as delay } from "node:timers/promises";
import { createClient } from "../../lib/client/index.ts";
import { openDatabase } from "../../lib/store/open.ts";
import { newDatabase } from "../support/database.ts";
import { ServerProcess } from "../support/process.ts";
import { FaultyProxy } from "../support/proxy.ts";
import { seededRandom } from "../support/random.ts";
import { openReceiver } from "../support/receiver.ts";
import { ADMIN_TOKEN } from "../support/site.ts";
import { audit } from "./audit.ts";
import { Bot, persist } from "./bot.ts";

const TASKS = ["north", "south"];
const SETTINGS = { payCentsPerHour: 360_000, seatPayCents: 5, graceSeconds: 8, alertSeconds: 2, maxMisses: 0 };

/** Long enough, sometimes, for a lease to run out. */
const spell = (random) => delay(random.pick([500, 2_000, 6_500]));

const FAULTS = {
  "kill -9": ({ node }) => node.server.restart("SIGKILL"),
  SIGTERM: ({ node }) => node.server.restart("SIGTERM"),
  async "frozen process"({ node, random }) {
    node.server.child.kill("SIGSTOP");
    await spell(random);
    node.server.child.kill("SIGCONT");
  },
  async "database cut from one process"({ node, random }) {
    node.database.cut();
    await spell(random);
    node.database.heal();
  },
  async "database cut from both"({ nodes, random }) {
    for (const node of nodes) node.database.cut();
    await spell(random);
    for (const node of nodes) node.database.heal();
  },
  "half-open database connections": ({ node }) => node.database.silence(),
  "half-open sockets": ({ balancer, random }) => balancer.silence(() => random() < 0.3),
  "everyone reconnects": ({ balancer }) => balancer.cut("pass"),
};

export const FAULT_KINDS = Object.keys(FAULTS).length;

async function until(what, holds, patienceMs = 120_000) {
  for (const end = Date.now() + patienceMs; Date.now() < end; await delay(250)) if (await holds()) return;
  throw new Error(`After the faults, ${what} never came about`);
}

/** Every third worker has the tag. */
function pairWithRoles(random) {
  const roles = [
    { name: "tagged", count: 1, tags: ["third"] },
    { name: "anyone", count: 1 },
  ];
  const onDropout = random.pick(["replace", "continue", "dissolve"]);
  return { count: 2, roles, onDropout, track: true, timeLimitSeconds: 4, keepFilledSeconds: undefined };
}

async function fireAgainAndAgain(site, task, random, acknowledged) {
  for (let number = 0; site.firing; number += 1) {
    const key = `${task}-${number}`;
    const mode = random.pick(["race", "race", "instant", "together", "ready"]);
    const order = { task, count: random.between(1, 6), expiresInSeconds: 3 };
    const request = {
      ...order,
      mode,
      url: `https://task.example/?fire=${key}`,
      ...random.pick([
        {},
        {},
        { track: true, timeLimitSeconds: 4 },
        { track: true, timeLimitSeconds: 4, keepFilledSeconds: 3 },
      ]),
      ...(mode !== "instant" && random() < 0.3 && { alertCount: 5, widenAfterSeconds: 1 }),
      ...(mode === "together" && random() < 0.7 && pairWithRoles(random)),
    };
    const fire = await persist((options) =>
      mode === "ready"
        ? site.api.getReady(order, { ...options, idempotencyKey: key })
        : site.api.fire(request, { ...options, idempotencyKey: key }),
    );
    acknowledged.push(fire);
    // Not waiting leaves several fires open at once.
    const timeoutSeconds = random() < 0.5 ? 0 : 2;
    acknowledged.push(
      await persist((options) => site.api.getFire({ id: fire.id, until: "filled", timeoutSeconds }, options)),
    );
    await delay(random.between(0, 300));
  }
}

/**
 * Two real processes on PostgreSQL behind a balancer, with workers and fires going all the while, through `faults`
 * faults. The seed fixes the faults and the clients' choices; the timing is the machine's.
 */
export async function runFaults({ seed, workers, faults, progress = () => {} }) {
  const random = seededRandom(seed);
  const routing = seededRandom(seed + 1);
  const database = newDatabase("postgresql");
  const cleanUp = [database.remove];
  const site = { tasks: TASKS, entering: true, firing: true };
  try {
    const nodes = await Promise.all(
      [0, 1].map(async () => {
        const proxy = await FaultyProxy.before(database.url);
        cleanUp.push(() => proxy.close());
        const server = await ServerProcess.start({ DATABASE_URL: proxy.url });
        cleanUp.push(() => server.stop());
        return { server, database: proxy };
      }),
    );
    const balancer = await FaultyProxy.start(() => ({
      host: "127.0.0.1",
      port: new URL(routing.pick(nodes).server.url).port,
    }));
    const receiver = await openReceiver();
    const db = await openDatabase(database.url, { readOnly: true });
    cleanUp.push(
      () => balancer.close(),
      receiver.close,
      () => db.close(),
    );
    site.url = `http://127.0.0.1:${balancer.port}`;
    site.api = createClient({ url: site.url, token: ADMIN_TOKEN });
    await site.api.createWebhook({ url: receiver.url, events: ["seat.taken"] });
    const tagged = Array.from({ length: Math.ceil(workers / 3) }, (_, n) => `w${n * 3}`).join("\n");
    for (const name of TASKS) {
      await site.api.createTask({ name, ...SETTINGS });
      await site.api.tag({ task: name, tag: "third", file: tagged });
    }

    const bots = Array.from(
      { length: workers },
      (_, n) => new Bot(`w${n}`, TASKS[n % 2], site, seededRandom(seed * 10_000 + n)),
    );
    cleanUp.push(() => bots.forEach((bot) => bot.socket?.disconnect()));
    const acknowledgedFires = [];
    const working = Promise.all(bots.map((bot) => bot.run()));
    const firing = Promise.all(
      TASKS.map((task, n) => fireAgainAndAgain(site, task, seededRandom(seed + 2 + n), acknowledgedFires)),
    );

    const met = {};
    let deck = [];
    for (let count = 0; count < faults; count += 1) {
      await Promise.race([delay(random.between(2_000, 5_000)), working, firing]);
      if (deck.length === 0) deck = Object.keys(FAULTS);
      const [name] = deck.splice(random.between(0, deck.length - 1), 1);
      met[name] = (met[name] ?? 0) + 1;
      progress(`${count + 1} of ${faults}: ${name}`);
      await FAULTS[name]({ node: random.pick(nodes), nodes, balancer, random });
    }

    site.firing = false;
    await firing;
    await until("the end of every fire", async () => (await db.read.fire.count({ where: { finishedAt: null } })) === 0);
    await until("every worker waiting, and counted by both processes", async () => {
      const counts = await Promise.all(nodes.map(({ server }) => server.api.listTasks().catch(() => ({ items: [] }))));
      const waiting = bots.filter((bot) => bot.socket?.connected && bot.phase === "waiting").length;
      return waiting === workers && counts.every(({ items }) => items[0]?.online + items[1]?.online === workers);
    });
    site.entering = false;
    for (const task of TASKS) await persist((options) => site.api.dismiss({ task }, options));
    await working;
    await until(
      "an empty outbox",
      async () => (await db.read.webhookDelivery.count({ where: { state: "pending" } })) === 0,
    );

    const { task, stay, fire, seat, ledgerEntry } = db.read;
    const [tasks, stays, fires, seats, ledger] = await Promise.all(
      [task, stay, fire, seat, ledgerEntry].map((table) => table.findMany()),
    );
    const violations = audit(
      { tasks, stays, fires, seats, ledger },
      { bots, acknowledgedFires, webhooks: receiver.requests },
    );
    for (const { server } of nodes)
      if (server.child.exitCode !== null) violations.push(`a process died: ${server.output.stderr}`);
    if (new Set(acknowledgedFires.map(({ id }) => id)).size !== fires.length)
      violations.push("a request made two fires");
    const modes = new Set(fires.filter((each) => each.sent > 0).map((each) => each.mode));
    return {
      faults: met,
      stays: stays.length,
      fires: fires.length,
      seats: seats.length,
      modes: [...modes].sort(),
      policies: [...new Set(fires.flatMap(({ sent, options }) => (sent > 0 && options.onDropout) || []))].sort(),
      violations,
    };
  } finally {
    Object.assign(site, { entering: false, firing: false });
    for (const step of cleanUp.reverse()) await step();
  }
}
