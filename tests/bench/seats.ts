import { Agent, request } from "node:http";
import { json } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { countdown, Crowd } from "./crowd.ts";
import { payloadOf } from "./model-workers.ts";
import { timeToPeople } from "./people.ts";

// Time to people in a lobby whose earlier pairs are at work, and send heartbeats as seat.js does.

const AT_WORK = 1_000;
const WAITING = 1_000;
const TO_SEND = 800;
const HEARTBEAT_MS = 3_000;

/** The task pages of those who have been sent, each with a connection of its own. */
class TaskPages {
  agents = new Map();
  heartbeats = 0;
  /** Heartbeats that failed, or that were told of a dropout. */
  mishaps = 0;
  isOpen = true;

  constructor(target) {
    this.target = target;
  }

  /** Opens the page that a packet sends its worker to, if it does. Returns whether that was news. */
  follow(packet, afterMs = 0) {
    const token = /seatToken=([^&"]+)/.exec(packet)?.[1];
    if (!token || this.agents.has(token)) return false;
    this.agents.set(token, new Agent({ keepAlive: true }));
    void delay(afterMs).then(() => this.keepBeating(token));
    return true;
  }

  async keepBeating(token) {
    while (this.isOpen) {
      const reply = await this.beat(token).catch(() => ({}));
      this.heartbeats += 1;
      this.mishaps += Number(!reply.watched || reply.notice !== undefined);
      await delay(reply.nextInMs ?? HEARTBEAT_MS);
    }
  }

  beat(token) {
    const beat = { visit: "1", page: "https://task.example/", hidden: false, everyPage: true, notices: true };
    const options = { method: "POST", headers: { "content-type": "text/plain" }, agent: this.agents.get(token) };
    return new Promise((resolve, reject) => {
      request(`${this.target.url}/api/seats/${token}/heartbeat`, options, (response) => resolve(json(response)))
        .on("error", reject)
        .end(JSON.stringify(beat));
    });
  }

  close() {
    this.isOpen = false;
    for (const agent of this.agents.values()) agent.destroy();
  }
}

function sendPairs(target, seats) {
  const tracking = { track: true, noticeWhenSafe: true, onDropout: "dissolve" };
  const standingRule = { url: "https://task.example/", groupSize: 2, maxGroups: seats / 2, ...tracking };
  return target.call("PATCH", "/api/tasks/default", { standingRule });
}

/** Their heartbeats are spread over the interval, as those of groups that began at different times would be. */
async function putToWork(target, pages) {
  const crowd = new Crowd(target);
  await crowd.join(AT_WORK);
  const { done, count } = countdown(AT_WORK, "began to work");
  const follow = (_, packet) => pages.follow(packet, (pages.agents.size / AT_WORK) * HEARTBEAT_MS) && count();
  const alert = ({ socket }, packet) => socket.send(`421["claim",{"fireId":"${payloadOf(packet).fireId}"}]`);
  crowd.listeners = { alert, go: follow, ack: follow };
  await Promise.all([done, sendPairs(target, AT_WORK)]);
  crowd.hangUp();
  await delay(2 * HEARTBEAT_MS);
}

export async function measureBesideSeats(target, seed) {
  const pages = new TaskPages(target);
  try {
    await putToWork(target, pages);
    let startedAt, before;
    const order = () => {
      [startedAt, before] = [performance.now(), pages.heartbeats];
      return sendPairs(target, AT_WORK + TO_SEND);
    };
    const onSent = (packet) => pages.follow(packet);
    const figures = await timeToPeople(target, { size: WAITING, seed, seats: TO_SEND, onSent }, order);
    const heartbeatsPerSecond = ((pages.heartbeats - before) * 1_000) / (performance.now() - startedAt);
    return { ...figures, heartbeatsPerSecond, dropped: pages.mishaps };
  } finally {
    pages.close();
  }
}
