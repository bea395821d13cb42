import { io } from "socket.io-client";

/** A worker's page without the page: a real socket that remembers all it was told. */
export class TestWorker {
  /** Every event so far, as `{ name, payload }`. */
  events = [];
  /** The latest `state`. */
  state = undefined;
  unread = [];
  waiting = new Set();

  /** With `confirms: false` it is a frozen tab, which never confirms a seat. */
  constructor(url, token, { confirms = true, ...options } = {}) {
    this.token = token;
    this.socket = io(url, {
      auth: { token },
      transports: ["websocket"],
      forceNew: true,
      reconnection: false,
      ...options,
    });
    this.socket.onAny((name, payload, confirm) => {
      if (name === "state") this.state = payload;
      if (confirms) confirm?.();
      this.record(name, payload);
    });
    for (const name of ["disconnect", "connect_error"]) this.socket.on(name, (payload) => this.record(name, payload));
  }

  record(name, payload) {
    this.events.push({ name, payload });
    this.unread.push({ name, payload });
    for (const check of this.waiting) check();
  }

  /** The payload of the oldest such event that has not been taken yet, waiting for it if need be. */
  next(name, matches = () => true) {
    const timeout = new Error(`No "${name}" event came`);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(timeout), 20_000).unref();
      const check = () => {
        const index = this.unread.findIndex((event) => event.name === name && matches(event.payload));
        if (index === -1) return;
        clearTimeout(timer);
        this.waiting.delete(check);
        resolve(this.unread.splice(index, 1)[0].payload);
      };
      this.waiting.add(check);
      check();
    });
  }

  /** The payloads of all such events, once everything that the server has sent so far has arrived. */
  async seen(name) {
    if (this.socket.connected) await this.send("roundTrip").catch(() => {});
    return this.events.filter((event) => event.name === name).map((event) => event.payload);
  }

  send(name, message = {}) {
    return this.socket.timeout(20_000).emitWithAck(name, message);
  }

  claim(fireId) {
    return this.send("claim", { fireId });
  }

  /** Waits for an alert and accepts it. */
  async accept() {
    return this.claim((await this.next("alert")).fireId);
  }

  ended() {
    return this.next("state", (state) => state.receipt !== null);
  }

  close() {
    this.socket.disconnect();
  }
}
