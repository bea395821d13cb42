import { setTimeout as delay } from "node:timers/promises";
import { io } from "socket.io-client";
import { paramsOf } from "../support/site.ts";

/** Tries again while the server is away or busy, and gives up on a refusal. */
export async function persist(request, keepTrying = () => true) {
  while (keepTrying()) {
    try {
      return await request({ signal: AbortSignal.timeout(15_000) });
    } catch (error) {
      if (error.status === 500) throw error;
      if (error.status < 500) return undefined;
      await delay(250);
    }
  }
  return undefined;
}

/** A worker who waits, mostly answers, works, and enters again, and who writes down all that they are told. */
export class Bot {
  /** By stay id: the most pay shown, the receipt, the seat and the report that was acknowledged. */
  told = new Map();
  /** Payloads that held a moment in time, where only durations belong. */
  deadlinesSeen = [];
  socket = undefined;
  phase = undefined;

  constructor(workerId, task, site, random) {
    Object.assign(this, { workerId, task, site, random });
  }

  async run() {
    while (this.site.entering) {
      // Now and then into the other task, which must never give a second open stay.
      const task = this.random() < 0.1 ? this.random.pick(this.site.tasks) : this.task;
      const entry = await persist(
        (options) => this.site.api.join({ workerId: this.workerId, task }, options),
        () => this.site.entering,
      );
      if (!entry) continue;
      const record = await this.wait(entry.token);
      if (record.url) await this.work(record);
      await delay(this.random.between(0, 500));
    }
  }

  /** Resolves when the stay has ended, or the worker has walked away from it. */
  wait(token) {
    const stayId = token.split(".")[1];
    const record = this.told.get(stayId) ?? { payCents: 0 };
    this.told.set(stayId, record);
    const socket = (this.socket = io(this.site.url, {
      auth: { token },
      transports: ["websocket"],
      forceNew: true,
      timeout: 5_000,
      reconnectionDelay: 300,
      reconnectionDelayMax: 1_500,
    }));
    const sentTo = (url) => (record.urls ??= new Set()).add((record.url = url));
    const claim = (fireId) => socket.emit("claim", { fireId }, ({ outcome, url }) => outcome === "sent" && sentTo(url));

    return new Promise((resolve) => {
      const leave = () => {
        socket.disconnect();
        resolve(record);
      };
      socket.onAny((name, payload) => {
        if (/:\d{13}\b|\d{4}-\d\d-\d\dT/.test(JSON.stringify(payload ?? null)))
          this.deadlinesSeen.push([name, payload]);
      });
      socket.on("state", ({ phase, payCents, waitedMs, receipt }) => {
        this.phase = phase;
        record.payCents = Math.max(record.payCents, payCents);
        if (!receipt) return;
        record.receipt = { payCents, waitedMs };
        if (receipt.taskUrl) sentTo(receipt.taskUrl);
        // The answer to a claim follows the state.
        setTimeout(leave, 50);
      });
      socket.on("alert", async ({ fireId }) => {
        const choice = this.random();
        await delay(choice < 0.3 ? 0 : this.random.between(0, 800));
        if (choice < 0.9) claim(fireId);
        else if (choice > 0.995) leave();
      });
      socket.on("go", ({ kind, url, fireId }) => {
        if (kind === "seat") sentTo(url);
        if (kind === "offer" && this.random() < 0.9) claim(fireId);
      });
    });
  }

  async work(record) {
    const { seatToken } = paramsOf(record.url);
    const choice = this.random();
    if (!seatToken || choice < 0.05) return;
    await delay(this.random.between(0, 1_000));
    const outcome = choice < 0.2 ? "failed" : "completed";
    if (await persist((options) => this.site.api.finishSeat({ seatToken, outcome }, options)))
      record.reported = outcome;
  }
}
