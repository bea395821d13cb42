import { SteadyClock } from "../../lib/support/clock.ts";

const systemClock = new SteadyClock();

/** A clock that a test can move. Each kind keeps its own `time`. */
class MovableClock {
  timers = new Set();
  skewMs = 0;

  now() {
    return this.time;
  }

  schedule(at, callback) {
    const timer = { at, callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** The first timer that is due by then. */
  nextTimer(end = Infinity) {
    return [...this.timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at)[0];
  }

  /** Stops at each timer on the way, and lets `settle` finish what it started. */
  async advance(ms, settle = async () => {}) {
    const end = this.time + ms;
    for (;;) {
      await settle();
      const next = this.nextTimer(end);
      if (!next) break;
      this.time = Math.max(this.time, next.at);
      this.timers.delete(next);
      next.callback();
    }
    this.time = Math.max(this.time, end);
  }
}

/** A clock that stands still until a test moves it. */
export class ManualClock extends MovableClock {
  time = Date.parse("2030-01-01T12:00:00Z");
}

/** A clock that keeps pace with the real one, as a browser's does, and that a test can also move ahead. */
export class RunningClock extends MovableClock {
  aheadMs = 0;

  get time() {
    return systemClock.now() + this.aheadMs;
  }

  set time(time) {
    this.aheadMs = time - systemClock.now();
    this.arm();
  }

  schedule(at, callback) {
    const cancel = super.schedule(at, callback);
    this.arm();
    return () => {
      cancel();
      this.arm();
    };
  }

  arm() {
    this.disarm?.();
    const next = this.nextTimer();
    this.disarm =
      next &&
      systemClock.schedule(next.at - this.aheadMs, () => {
        const pending = this.timers.delete(next);
        this.arm();
        if (pending) next.callback();
      });
  }
}
