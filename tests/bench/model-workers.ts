import { setTimeout as delay } from "node:timers/promises";
import { MEASURED } from "../audit/people/figures.ts";
import { seededRandom } from "../support/random.ts";
import { Crowd } from "./crowd.ts";

// Each model worker has one time to react to an alert and one to answer a question, both log-normal. Some never react.

const { mean, deviation } = MEASURED.reactionSeconds;
const spread = Math.hypot(1, deviation / mean);

export const REACTIONS = {
  /** Nine in ten react within 0.9 to 4.6 s, so the server's own time shows. */
  quick: { medianMs: 2_000, sigma: 0.5, absentShare: 0.1 },
  /** With the mean and the deviation that were measured of real workers. */
  published: {
    medianMs: (1_000 * mean) / spread,
    sigma: Math.sqrt(2 * Math.log(spread)),
    absentShare: 1 - MEASURED.answersAlert,
  },
};
const MEDIAN_ANSWER_MS = 2_000;
/** A heavy tail: one in twenty takes over 10 s, and one in a hundred over 20 s. */
const ANSWER_SIGMA = 1;

export const payloadOf = (packet) => JSON.parse(packet.slice(packet.indexOf("[")))[1];

/** With `size` workers in each of the tasks. */
export async function modelCrowd(target, size, seed, { tasks = ["default"], reactions = REACTIONS.quick } = {}) {
  const { medianMs, sigma, absentShare } = reactions;
  const crowd = new Crowd(target);
  for (const task of tasks) await crowd.join(size, task);
  const random = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const lots = crowd.members.map((member) => [random(), member]).sort(([a], [b]) => a - b);
  for (const [index, [, member]] of lots.entries()) {
    const reactionMs = index < Math.round(lots.length * absentShare) ? Infinity : medianMs * Math.exp(sigma * normal());
    Object.assign(member, { reactionMs, alerts: 0 });
  }
  for (const member of crowd.members) member.answerMs = MEDIAN_ANSWER_MS * Math.exp(ANSWER_SIGMA * normal());
  crowd.listeners.alert = (member, packet) => {
    member.alerts += 1;
    clearTimeout(member.click);
    const claim = `421["claim",{"fireId":"${payloadOf(packet).fireId}"}]`;
    if (member.reactionMs < Infinity) member.click = setTimeout(() => member.socket?.send(claim), member.reactionMs);
  };
  crowd.listeners.alertClosed = (member) => clearTimeout(member.click);
  await delay(500);
  return crowd;
}
