import { countdown } from "./crowd.ts";
import { modelCrowd } from "./model-workers.ts";

// How long until people have gone, with model workers.

const TASK = "/api/tasks/default";

/** From just before `order` until the last of `seats` workers has read their task's URL. */
export async function timeToPeople(target, { size, seed, seats, reactions, onSent }, order) {
  const crowd = await modelCrowd(target, size, seed, { reactions });
  const { done, count } = countdown(seats, "were sent");
  const noteSent = (member, packet) => {
    if (!member.sent) count();
    onSent?.(packet);
    member.sent = true;
  };
  crowd.listeners.go = noteSent;
  crowd.listeners.ack = (member, packet) => packet.includes('"sent"') && noteSent(member, packet);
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

const lobby = (size, maxGroups) => (target, seed, reactions) =>
  timeToPeople(target, { size, seed, seats: maxGroups * 4, reactions }, () =>
    target.call("PATCH", TASK, { standingRule: { url: "https://task.example/", groupSize: 4, maxGroups } }),
  );

const singles = (size, fires) => (target, seed, reactions) =>
  timeToPeople(target, { size, seed, seats: fires, reactions }, () =>
    Promise.all(Array.from({ length: fires }, () => target.fire(1))),
  );

export const SCENES = {
  lobby100: lobby(100, 20),
  lobby1000: lobby(1_000, 200),
  singles100: singles(100, 40),
  singles1000: singles(1_000, 400),
  async behind(target, seed, reactions) {
    await target.fire(1, { tags: ["nobody"] });
    return singles(100, 1)(target, seed, reactions);
  },
  oneGroup: lobby(1_000, 1),
};
