import { Stopwatch, thisMachine, type Machine } from "./stopwatch.ts";

/** The time that pay and deadlines follow. Tests pass one that they move by hand. */
export interface Clock {
  now(): number;
  /** Calls back at or soon after `at`, and returns a function that cancels the call. */
  schedule(at: number, callback: () => void): () => void;
  /** How far this clock is ahead of the wall clock. Add it to a date from outside, such as a closing time. */
  readonly skewMs: number;
}

/** Clocks that differ by less than this count as being in step. */
export const IN_STEP_MS = 1_000;

/** Node's timers know nothing of sleep or of `advanceTo`, so a far deadline is reached in steps. */
const LONGEST_TIMER_MS = 1_000;

/**
 * Starts at the wall clock's time, and then keeps the true pace whatever is done to the wall clock. It never runs back.
 * The timekeeper brings it back in step at a moment when that costs nobody anything.
 */
export class SteadyClock implements Clock {
  readonly stopwatch: Stopwatch;
  private offsetMs: number;
  /** While the clock is held: the time that it shows, and the stopwatch's reading at which the hold ends. */
  private hold: { at: number; untilMs: number } | undefined;

  constructor(private readonly machine: Machine = thisMachine) {
    this.stopwatch = new Stopwatch(machine);
    this.offsetMs = machine.wallMs() - this.stopwatch.elapsedMs();
  }

  now(): number {
    const elapsedMs = this.stopwatch.elapsedMs();
    if (this.hold && elapsedMs >= this.hold.untilMs) this.release();
    return Math.round(this.hold?.at ?? elapsedMs + this.offsetMs);
  }

  wallNow(): number {
    return this.machine.wallMs();
  }

  /** In whole seconds, so that it does not change from one reading to the next. */
  get skewMs(): number {
    const skewMs = this.now() - this.wallNow();
    return Math.abs(skewMs) < IN_STEP_MS ? 0 : Math.round(skewMs / 1_000) * 1_000;
  }

  schedule(at: number, callback: () => void): () => void {
    let timer: NodeJS.Timeout;
    const arm = (): void => {
      const waitMs = Math.max(0, Math.min(at - this.now(), LONGEST_TIMER_MS));
      timer = setTimeout(() => (this.now() >= at ? callback() : arm()), waitMs);
    };
    arm();
    return () => clearTimeout(timer);
  }

  /** Only for start-up, before anything has been timed, since it can go back. */
  startAt(at: number): void {
    this.hold = undefined;
    this.offsetMs = at - this.stopwatch.elapsedMs();
  }

  /** Skips to `at` if that is still ahead, and returns how much was skipped. */
  advanceTo(at: number): number {
    const skippedMs = Math.max(0, at - this.now());
    if (skippedMs > 0) this.startAt(at);
    return skippedMs;
  }

  /** Stands still for this long, or until `release`. */
  holdFor(ms: number): void {
    this.hold = { at: this.now(), untilMs: this.stopwatch.elapsedMs() + ms };
  }

  release(): void {
    if (this.hold) this.offsetMs = this.hold.at - Math.min(this.stopwatch.elapsedMs(), this.hold.untilMs);
    this.hold = undefined;
  }
}

/** The date as people and other services have it. */
export function wallTime(clock: Clock): number {
  return clock.now() - clock.skewMs;
}

export function isoTime(at: number | bigint): string;
export function isoTime(at: number | bigint | null): string | null;
export function isoTime(at: number | bigint | null): string | null {
  return at === null ? null : new Date(Number(at)).toISOString();
}
