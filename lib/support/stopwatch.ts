import { uptime } from "node:os";

/** The machine's own clocks, in milliseconds. */
export interface Machine {
  /** The date, which an operator or a time service can set. */
  wallMs(): number;
  /** Cannot be set, but on Linux stands still while the machine sleeps. */
  monotonicMs(): number;
  /** Cannot be set and counts sleep, but is coarse and slow to read. */
  uptimeMs(): number;
}

export const thisMachine: Machine = {
  wallMs: () => Date.now(),
  monotonicMs: () => performance.now(),
  uptimeMs: () => uptime() * 1_000,
};

/** Some systems give their uptime in whole seconds, so a shorter sleep cannot be told from rounding. */
const SHORTEST_SLEEP_MS = 2_000;
const SLEEP_CHECK_MS = 1_000;

/** Measures the time that really passes: sleep counts, and setting the date does not. */
export class Stopwatch {
  private sleptMs = 0;
  private checked: { wallMs: number; monotonicMs: number; uptimeMs: number };

  constructor(private readonly machine: Machine = thisMachine) {
    this.checked = { wallMs: machine.wallMs(), monotonicMs: machine.monotonicMs(), uptimeMs: machine.uptimeMs() };
  }

  elapsedMs(): number {
    const [wallMs, monotonicMs] = [this.machine.wallMs(), this.machine.monotonicMs()];
    // Any sleep moves the date, so the uptime need not be read more often than this.
    if (Math.abs(wallMs - this.checked.wallMs) >= SLEEP_CHECK_MS) {
      const uptimeMs = this.machine.uptimeMs();
      const uncountedMs = uptimeMs - this.checked.uptimeMs - (monotonicMs - this.checked.monotonicMs);
      if (uncountedMs >= SHORTEST_SLEEP_MS) this.sleptMs += uncountedMs;
      this.checked = { wallMs, monotonicMs, uptimeMs };
    }
    return monotonicMs + this.sleptMs;
  }
}
