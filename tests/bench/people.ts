import { setTimeout as delay } from "node:timers/promises";
import { seededRandom } from "../support/random.ts";
import { countdown, Crowd } from "./crowd.ts";

// How long until people have gone, with model workers: each has one reaction time, and some never answer.

const MEDIAN_REACTION_MS = 2_000;
/** Nine in ten then react within 0.9 to 4.6 s. */
const REACTION_SIGMA = 0.5;
const ABSENT_SHARE = 0.1;
const TASK = "/api/tasks/default";

const payloadOf = (packet) => JSON.parse(packet.slice(packet.indexOf("[")))[1];

async function modelCrowd(target, size, seed) {
  const crowd = new Crowd(target);
  await crowd.join(size);
  const random = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const lots = crowd.members.map((member) => [random(), member]).sort(([a], [b]) => a - b);
  for (const [index, [, member]] of lots.entries()) {
    const reactionMs =
      index < size * ABSENT_SHARE ? Infinity : MEDIAN_REACTION_MS * Math.exp(REACTION_SIGMA * normal());
    Object.assign(member, { reactionMs, alerts: 0 });
  }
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

/** From just before `order` until the last of `seats` workers has read their task's URL. */
async function timeToPeople(target, size, seed, seats, order) {
  const crowd = await modelCrowd(target, size, seed);
  const { done, count } = countdown(seats, "were sent");
  const noteSent = (member) => {
    if (!member.sent) count();
    member.sent = true;
  };
  crowd.listeners.go = noteSent;
  crowd.listeners.ack = (member, packet) => packet.includes('"sent"') && noteSent(member);
  const [times] = await Promise.all([done, order()]);
  crowd.hangUp();
  const limitMs = crowd.members.map(({ reactionMs }) => reactionMs).sort((a, b) => a - b)[seats - 1];
  return {
    lastMs: times.at(-1),
    limitMs,
    ratio: times.at(-1) / limitMs,
    mostAlerts: Math.max(...crowd.members.map(({ alerts }) => alerts)),
    disturbed: crowd.members.filter(({ alerts }) => alerts > 0).length,
  };
}

const lobby = (size, maxGroups) => (target, seed) =>
  timeToPeople(target, size, seed, maxGroups * 4, () =>
    target.call("PATCH", TASK, { standingRule: { url: "https://task.example/", groupSize: 4, maxGroups } }),
  );

const singles = (size, fires) => (target, seed) =>
  timeToPeople(target, size, seed, fires, () => Promise.all(Array.from({ length: fires }, () => target.fire(1))));

export const SCENES = {
  lobby100: lobby(100, 20),
  lobby1000: lobby(1_000, 200),
  singles100: singles(100, 40),
  singles1000: singles(1_000, 400),
  async behind(target, seed) {
    await target.fire(1, { tags: ["nobody"] });
    return singles(100, 1)(target, seed);
  },
  oneGroup: lobby(1_000, 1),
};
