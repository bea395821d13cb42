import { runProlificJobs } from "../../lib/server/jobs.ts";
import { startServer } from "../../lib/server/server.ts";
import { readConfig } from "../../lib/support/config.ts";
import { createLog } from "../../lib/support/log.ts";
import { Site, TEST_ENV } from "./site.ts";

/** The real server inside the test's process, on a clock that the test can move. */
export class LocalServer extends Site {
  /** Keeps its `options` as fields, and what it logs in `logs`. */
  static async start(options) {
    const { env, database, clock, pages, prolificJobs } = options;
    const config = readConfig({ ...TEST_ENV, DATABASE_URL: database.url, ...env });
    const logs = [];
    const log = createLog(config, { write: (line) => logs.push(JSON.parse(line)) });
    const { localUrl, core, stop } = await startServer(config, { clock, log, pages, prolificJobs });
    return Object.assign(new this(localUrl), options, { logs, core, stop });
  }

  /** One round of payouts and recruiting, on a server that was started with `prolificJobs: false`. */
  runJobs() {
    return runProlificJobs(this.core);
  }

  /** Moves the clock, and returns once all that fell due on the way is committed. */
  advance(ms) {
    const { pools } = this.core;
    // A timer puts its command in the queue at once, so a command sent after it finishes after it.
    return this.clock.advance(ms, () => Promise.all(pools.peekActive().map(({ task }) => pools.look(task.id))));
  }
}
