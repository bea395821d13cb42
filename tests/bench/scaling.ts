import { setTimeout as delay } from "node:timers/promises";
import { matchGroups } from "../../lib/rules/groups/matcher.ts";
import { seededRandom } from "../support/random.ts";
import { countdown, Crowd } from "./crowd.ts";
import { median } from "./statistics.ts";

const GROUPS = [
  [1, 1],
  [1, 2],
  [1, 1, 2],
  [1, 1, 1, 1, 1],
];

/** The matcher alone: all the groups of each shape, among workers who can each fill a random set of roles. */
export function measureMatching(size) {
  const random = seededRandom(size);
  const people = Array.from({ length: size }, () => ({ roles: random.between(1, 31) }));
  const times = Array.from({ length: 300 }, () => {
    const started = performance.now();
    for (const counts of GROUPS) matchGroups(people, counts, Infinity, random);
    return performance.now() - started;
  });
  return { matchMs: median(times.slice(100)) };
}

/** From writing an instant fire's request until its worker has read the offer. */
export async function measureInstant(target, size) {
  const crowd = new Crowd(target);
  await crowd.join(size);
  const times = [];
  for (let round = -10; round < 31; round += 1) {
    await delay(60 + (((round + 10) * 67) % 50));
    const offered = countdown(1, "got an offer");
    let member;
    crowd.listeners.go = (chosen) => {
      member = chosen;
      offered.count();
    };
    const [[ms], fire] = await Promise.all([offered.done, target.fire(1, { mode: "instant" })]);
    if (round >= 0) times.push(ms);
    const answered = crowd.expect("ack", 1);
    member.socket.send(`421["claim",{"fireId":"${fire.id}"}]`);
    await answered;
    crowd.remove([member]);
  }
  crowd.hangUp();
  return { instantMs: median(times) };
}
