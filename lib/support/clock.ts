/** The time that pay and deadlines follow. Tests pass one that they move by hand. */
export interface Clock {
  now(): number;
  /** Calls back at or soon after `at`, and returns a function that cancels the call. */
  schedule(at: number, callback: () => void): () => void;
}

/** Node fires longer timers at once, so a far deadline is reached in steps. */
const LONGEST_TIMER_MS = 3_600_000;

export const systemClock: Clock = {
  now: () => Date.now(),
  schedule(at, callback) {
    let timer: NodeJS.Timeout;
    const arm = (): void => {
      timer = setTimeout(() => (Date.now() >= at ? callback() : arm()), Math.min(at - Date.now(), LONGEST_TIMER_MS));
    };
    arm();
    return () => clearTimeout(timer);
  },
};

export function isoTime(at: number | bigint): string;
export function isoTime(at: number | bigint | null): string | null;
export function isoTime(at: number | bigint | null): string | null {
  return at === null ? null : new Date(Number(at)).toISOString();
}
