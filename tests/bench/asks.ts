import { createClient } from "../../lib/client/index.ts";
import { ADMIN_TOKEN } from "../support/site.ts";
import { modelCrowd, payloadOf } from "./model-workers.ts";
import { median, percentile } from "./statistics.ts";

// How long until a program has five answers from model workers, and what they cost.

const SEAT_PAY_CENTS = 5;
const QUESTION = { prompt: "Is this a cat?", choices: ["Yes", "No"], count: 5, deadlineSeconds: 300 };

/** Makes `each` asks at once in each of `pools` tasks. An ask's limit is the slowest of its own answerers. */
async function askAll(target, seed, { pools = 1, size, each = 1, spare = 0 }) {
  const api = createClient({ url: target.url, token: ADMIN_TOKEN });
  const tasks = Array.from({ length: pools }, (_, index) => `pool-${index}`);
  for (const name of tasks) await api.createTask({ name, seatPayCents: SEAT_PAY_CENTS, budgetCents: 2e9 });
  const crowd = await modelCrowd(target, size, seed, { tasks });
  crowd.listeners.state = (member, packet) => {
    const seatToken = payloadOf(packet).receipt?.question?.seatToken;
    if (seatToken) member.answer = setTimeout(() => api.answer({ seatToken, answer: "Yes" }), member.answerMs);
  };
  const needs = new Map(crowd.members.map((member) => [member.workerId, member.reactionMs + member.answerMs]));

  const started = performance.now();
  const ask = async (task) => {
    const { ending, answers, costCents } = await api.waitForAsk(await api.ask({ task, ...QUESTION, spare }));
    const ms = performance.now() - started;
    if (ending !== "answered") throw new Error(`An ask ended as "${ending}"`);
    const limitMs = Math.max(...answers.map(({ workerId }) => needs.get(workerId)));
    return { ms, limitMs, ratio: ms / limitMs, costCents };
  };
  const asks = await Promise.all(tasks.flatMap((task) => Array.from({ length: each }, () => ask(task))));
  for (const member of crowd.members) clearTimeout(member.answer);
  crowd.hangUp();
  return asks;
}

export const worstOf = (asks) => asks.reduce((a, b) => (b.ratio > a.ratio ? b : a));

export const ASK_SCENES = {
  one: async (target, seed) => worstOf(await askAll(target, seed, { size: 100 })),
  twenty: async (target, seed) => worstOf(await askAll(target, seed, { size: 200, each: 20 })),
};

/** The same 100 pools of 20 workers, whatever the `spare`. */
export async function measureSpare(target, spare) {
  const asks = await askAll(target, 1, { pools: 100, size: 20, spare });
  const times = asks.map(({ ms }) => ms);
  const costCents = asks.reduce((sum, each) => sum + each.costCents, 0) / asks.length;
  return { p50Ms: median(times), p95Ms: percentile(times, 0.95), costCents };
}
