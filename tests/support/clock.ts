/** A clock that stands still until a test moves it. */
export class ManualClock {
  time = Date.parse("2030-01-01T12:00:00Z");
  timers = new Set();

  now() {
    return this.time;
  }

  schedule(at, callback) {
    const timer = { at, callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Stops at each timer on the way, and lets `settle` finish what it started. */
  async advance(ms, settle = async () => {}) {
    const end = this.time + ms;
    for (;;) {
      await settle();
      const [next] = [...this.timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
      if (!next) break;
      this.time = Math.max(this.time, next.at);
      this.timers.delete(next);
      next.callback();
    }
    this.time = end;
  }
}
