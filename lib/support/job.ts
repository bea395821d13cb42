import type { Logger } from "pino";

export interface Job {
  /** Runs the work again as soon as it can, without waiting for the interval. Awaiting it waits for the run in hand. */
  wake(): unknown;
  /** Resolves once the work is no longer running. */
  stop(): Promise<void>;
}

/** Runs background work again and again, never two at once. A run of failures is logged once. */
export function repeat(name: string, everyMs: number, log: Logger, work: () => Promise<void>): Job {
  let timer = setTimeout(run, everyMs);
  let running: Promise<void> | undefined;
  let again = false;
  let stopped = false;
  let failing = false;

  function run(): void {
    if (stopped) return;
    again = running !== undefined;
    if (again) return;
    clearTimeout(timer);
    running = attempt().finally(() => {
      running = undefined;
      if (!stopped) timer = setTimeout(run, again ? 0 : everyMs);
    });
  }

  async function attempt(): Promise<void> {
    try {
      await work();
      if (failing) log.info({ job: name }, "job recovered");
      failing = false;
    } catch (err) {
      if (!failing) log.error({ err, job: name }, "job failed, and will be tried again");
      failing = true;
    }
  }

  return {
    wake() {
      run();
      return running;
    },
    async stop() {
      stopped = true;
      clearTimeout(timer);
      await running;
    },
  };
}
