import { setTimeout as delay } from "node:timers/promises";
import { io } from "socket.io-client";

const CHECK_MS = 2_000;

/** A model worker in a pool of asks, who does what the waiting page does. `times()` gives their next reaction and answer. */
export class Answerer {
  isStopped = false;

  constructor(url, api, times) {
    Object.assign(this, { url, api, times });
  }

  async join(task, workerId) {
    await this.connect((await this.api.join({ task, workerId })).token);
    return this;
  }

  stop() {
    this.isStopped = true;
    this.socket.disconnect();
  }

  connect(token) {
    const socket = (this.socket = io(this.url, { auth: { token }, transports: ["websocket"], forceNew: true }));
    const { reactionMs, answerMs } = this.times();
    let click;
    socket.on("alert", ({ fireId }) => {
      clearTimeout(click);
      click = setTimeout(() => socket.emit("claim", { fireId }, () => {}), reactionMs);
    });
    socket.on("alertClosed", () => clearTimeout(click));
    socket.on("state", ({ receipt }) => {
      if (!receipt) return;
      socket.disconnect();
      if (receipt.question) void this.answer(receipt.question, performance.now() + answerMs);
    });
    return new Promise((resolve) => socket.once("state", resolve));
  }

  /** They give up when their page says that the question has closed, unless they can make its last call. */
  async answer({ seatToken }, readyAt) {
    let answer = "Yes";
    while (answer && performance.now() < readyAt && !this.isStopped) {
      await delay(Math.min(CHECK_MS, readyAt - performance.now()));
      if (performance.now() >= readyAt || this.isStopped) break;
      const { watched, lastCallMs = 0 } = await this.api.seatHeartbeat({ seatToken }).catch(() => ({}));
      if (!watched && performance.now() + lastCallMs < readyAt) answer = null;
    }
    if (this.isStopped) return;
    const { token } = await this.api.answer({ seatToken, answer });
    if (token && !this.isStopped) await this.connect(token);
  }
}
