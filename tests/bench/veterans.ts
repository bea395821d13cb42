// Whether an ask, a look-up or an erasure costs more once its workers have a long history.
import { setTimeout as delay } from "node:timers/promises";
import { createClient } from "../../lib/client/index.ts";
import { openReceiver } from "../support/receiver.ts";
import { ADMIN_TOKEN } from "../support/site.ts";
import { Answerer } from "./answerer.ts";
import { median, timed } from "./statistics.ts";

const SAMPLES = 101;

/** Two workers who answer at once, and a key with a cap that asks them. Every event is kept for a webhook. */
async function openPool(target, task) {
  const admin = createClient({ url: target.url, token: ADMIN_TOKEN });
  await admin.createTask({ name: task, seatPayCents: 1, returnToPool: true, budgetCents: 2e9, maxMisses: 0 });
  const api = createClient({
    url: target.url,
    token: (await admin.createKey({ name: task, maxCentsPerDay: 1e9 })).token,
  });
  const workerIds = [`${task}-1`, `${task}-2`];
  const times = () => ({ reactionMs: 0, answerMs: 0 });
  const workers = await Promise.all(workerIds.map((id) => new Answerer(target.url, api, times).join(task, id)));
  const pool = {
    admin,
    workerId: workerIds[0],
    async ask() {
      const { ending } = await api.waitForAsk(await api.ask({ task, prompt: "?", count: 1 }));
      if (ending !== "answered") throw new Error(`An ask ended as "${ending}"`);
    },
    async askMany(count) {
      for (let asked = 0; asked < count; asked += 1) await pool.ask();
    },
    lookUp: () => api.getWaitTime({ workerId: workerIds[0] }),
    async close() {
      await admin.dismiss({ task });
      for (const worker of workers) worker.stop();
    },
  };
  return pool;
}

/** The two servers take turns, so that the machine's speed falls on both alike. Other workers warm the young one up. */
export async function measureVeterans(old, young, asks = 10_000) {
  const receiver = await openReceiver();
  const [veterans, others, novices] = [
    await openPool(old, "veterans"),
    await openPool(young, "others"),
    await openPool(young, "novices"),
  ];
  for (const { admin } of [veterans, novices]) await admin.createWebhook({ url: receiver.url });
  await others.askMany(500);
  await others.close();
  await novices.askMany(100 - SAMPLES / 2);
  await veterans.askMany(asks - SAMPLES / 2);

  const inTurns = async (action) => {
    const [early, late] = [[], []];
    for (let sample = 0; sample < SAMPLES; sample += 1) {
      early.push(await timed(novices[action]));
      late.push(await timed(veterans[action]));
    }
    return { earlyMs: median(early), lateMs: median(late) };
  };
  const figures = { ask: await inTurns("ask"), lookUp: await inTurns("lookUp") };

  await Promise.all([veterans.close(), novices.close()]);
  await veterans.admin.markPaid({ task: "veterans" });
  await delay(2_000);
  await old.ask("pause");
  const { stays } = await veterans.admin.eraseWorker({ workerId: veterans.workerId });
  receiver.close();
  return { ...figures, erasure: { stays, pauseMs: (await old.ask("pause")).longestMs } };
}
