// A program that keeps asking: slower than its pool can answer, and faster.
import { setTimeout as delay } from "node:timers/promises";
import { createClient } from "../../lib/client/index.ts";
import { seededRandom } from "../support/random.ts";
import { ADMIN_TOKEN } from "../support/site.ts";
import { Answerer } from "./answerer.ts";

const WORKERS = 4;
const STREAM_MS = 130_000;
/** The rates are counted from then on, when answers have begun to flow. */
const WARM_UP_MS = 10_000;
const PEOPLE = { reactionMs: 1_000, answerMs: 2_000, sigma: 0.4 };
/** Answers a minute, were the server instant and a question always ready. The limit goes by the times that were really drawn. */
const PACE = (WORKERS * 60_000) / ((PEOPLE.reactionMs + PEOPLE.answerMs) * Math.exp(PEOPLE.sigma ** 2 / 2));

export const STREAMS = [6, 30].flatMap((deadlineSeconds) => [0.5, 2, 10].map((load) => ({ deadlineSeconds, load })));

/** Asks come at random. The share that answered is of every seat that was paid. */
export async function measureStream(target, { deadlineSeconds, load }, seed) {
  const api = createClient({ url: target.url, token: ADMIN_TOKEN });
  const task = `stream-${deadlineSeconds}-${load}`;
  await api.createTask({ name: task, seatPayCents: 1, returnToPool: true, budgetCents: 2e9 });
  const random = seededRandom(`${seed} ${task}`);
  const around = (medianMs) =>
    medianMs * Math.exp(PEOPLE.sigma * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()));
  const drawn = [];
  const times = () =>
    drawn[drawn.push({ reactionMs: around(PEOPLE.reactionMs), answerMs: around(PEOPLE.answerMs) }) - 1];
  const workers = [];
  for (let index = 0; index < WORKERS; index += 1)
    workers.push(await new Answerer(target.url, api, times).join(task, `${task}-${index}`));

  const [startedAt, placing] = [Date.now(), []];
  for (let atMs = 0; atMs < STREAM_MS; atMs += random.exponential(60_000 / (load * PACE))) {
    await delay(Math.max(0, startedAt + atMs - Date.now()));
    placing.push(api.ask({ task, prompt: "Is it a cat?", choices: ["Yes", "No"], count: 1, deadlineSeconds }));
  }
  await Promise.all(placing);
  await api.clearFires({ task });
  await delay(15_000);
  for (const worker of workers) worker.stop();

  const asks = [];
  while (asks.length < placing.length)
    asks.push(...(await api.listAsks({ task, offset: asks.length, limit: 200 })).items);
  const answers = asks.flatMap((ask) => ask.answers);
  const cycleMs = drawn.reduce((sum, { reactionMs, answerMs }) => sum + reactionMs + answerMs, 0) / drawn.length;
  const perMinute = (times) => {
    const counted = times
      .map((time) => Date.parse(time) - startedAt)
      .filter((ms) => ms >= WARM_UP_MS && ms < STREAM_MS);
    return (counted.length * 60_000) / (STREAM_MS - WARM_UP_MS);
  };
  return {
    answersPerMinute: perMinute(answers.map(({ answeredAt }) => answeredAt)),
    limitPerMinute: Math.min(perMinute(asks.map(({ createdAt }) => createdAt)), (WORKERS * 60_000) / cycleMs),
    answeredShare: answers.length / asks.reduce((sum, { costCents }) => sum + costCents, 0),
  };
}
