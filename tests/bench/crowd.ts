import WebSocket from "ws";

/** An event that wants an answer has a number before its name. */
function nameOf(packet) {
  const start = packet.indexOf('"') + 1;
  return packet.slice(start, packet.indexOf('"', start));
}

/** Counts something up to a number, and keeps the time of each count. */
export function countdown(total, what) {
  const times = [];
  const started = performance.now();
  let finish;
  const done = new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Only ${times.length} of ${total} ${what}`)), 30_000);
    finish = () => (clearTimeout(timer), resolve(times));
  });
  return { done, count: () => times.push(performance.now() - started) === total && finish() };
}

/**
 * Workers as raw WebSockets that speak just enough Socket.IO. The real client would make the load's process the
 * bottleneck. Like it, they come back when they are dropped, and `dropped` counts that.
 */
export class Crowd {
  members = [];
  dropped = 0;
  /** By event name, or `ack`. */
  listeners = {};

  constructor(target) {
    this.target = target;
    this.url = `${target.url.replace("http", "ws")}/socket.io/?EIO=4&transport=websocket`;
  }

  connect(member) {
    const socket = (member.socket = new WebSocket(this.url, { perMessageDeflate: false }));
    return new Promise((resolve) => {
      socket.on("message", (bytes) => {
        const packet = bytes.toString();
        if (packet === "2") socket.send("3");
        else if (packet.startsWith("43")) this.listeners.ack?.(member, packet);
        else if (packet.startsWith('42["state"')) resolve(this.listeners.state?.(member, packet));
        else if (packet.startsWith("42")) this.listeners[nameOf(packet)]?.(member, packet);
        else if (packet.startsWith("0")) socket.send(`40${JSON.stringify({ token: member.token })}`);
      });
      socket.on("error", () => {});
      socket.on("close", () => {
        if (member.socket !== socket) return;
        this.dropped += 1;
        setTimeout(() => member.socket === socket && resolve(this.connect(member)), 500);
      });
    });
  }

  /** Each joins over HTTP, connects, and gets their state; 100 are under way at a time. */
  async join(count, task) {
    let left = count;
    const joinNext = async () => {
      while (left > 0) {
        left -= 1;
        const workerId = `worker-${(Crowd.joined += 1)}`;
        const member = { workerId, ...(await this.target.call("POST", "/api/join", { workerId, task })) };
        this.members.push(member);
        await this.connect(member);
      }
    };
    await Promise.all(Array.from({ length: 100 }, joinNext));
  }

  static joined = 0;

  /** Resolves, with each arrival's time from now, once that many of an event have come. */
  expect(event, total = this.members.length) {
    const { done, count } = countdown(total, `got ${event}`);
    this.listeners[event] = () => count();
    return done.finally(() => delete this.listeners[event]);
  }

  hangUp(members = this.members) {
    for (const member of members) {
      member.socket?.terminate();
      member.socket = undefined;
    }
  }

  remove(members) {
    const gone = new Set(members);
    this.hangUp(members);
    this.members = this.members.filter((member) => !gone.has(member));
  }

  async reconnectAll() {
    this.hangUp();
    await Promise.all(this.members.map((member) => this.connect(member)));
  }
}
