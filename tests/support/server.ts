import { expect, onTestFinished } from "vitest";
import { NOTICE_HEADER } from "../../lib/contract/pages.ts";
import { startServer } from "../../lib/server/server.ts";
import { readConfig } from "../../lib/support/config.ts";
import { createLog } from "../../lib/support/log.ts";
import { ManualClock } from "./clock.ts";
import { newDatabase } from "./database.ts";
import { Site, TEST_ENV } from "./site.ts";

/** Pages are the browser tests' business. Here a page is the notice that it was given, if any. */
async function plainPages(request, response) {
  response.setHeader("content-type", "application/json");
  response.end(decodeURIComponent(request.headers[NOTICE_HEADER] ?? "{}"));
}

/** The real server inside the test's process, on a clock that the test moves. */
class TestServer extends Site {
  constructor(running, options) {
    super(running.localUrl);
    Object.assign(this, options, { core: running.core, stop: running.stop });
  }

  /** Moves the clock, and returns once all that fell due on the way is committed. */
  advance(ms) {
    const { pools } = this.core;
    // A timer puts its command in the queue at once, so a command sent after it finishes after it.
    return this.clock.advance(ms, () => Promise.all(pools.peekActive().map(({ task }) => pools.look(task.id))));
  }

  /** Closes a worker's tab, and waits until the server has noticed. */
  async drop(worker) {
    const connectionId = worker.socket.id;
    worker.close();
    await expect.poll(() => this.core.db.read.stay.count({ where: { connectionId } }), { interval: 5 }).toBe(0);
  }

  /** Stops this server, and starts another on its database. */
  async restart({ downMs = 0, env } = {}) {
    await this.stop();
    this.clock.time += downMs;
    return startTestServer({ ...this, env: { ...this.env, ...env } });
  }
}

export function testDatabase(kind) {
  const database = newDatabase(kind);
  onTestFinished(database.remove);
  return database;
}

/**
 * `settings` creates the task "default" with them. Passing another server's `database` and `clock` makes a second
 * process of the same site. The test fails if the server logs an error, unless it has `expectErrors`.
 */
export async function startTestServer(options = {}) {
  const { env = {}, database = testDatabase(), clock = new ManualClock(), settings, expectErrors = false } = options;
  const config = readConfig({ ...TEST_ENV, DATABASE_URL: database.url, ...env });
  const logs = [];
  const log = createLog(config, { write: (line) => logs.push(JSON.parse(line)) });
  const running = await startServer(config, { clock, log, pages: plainPages });
  const server = new TestServer(running, { env, database, clock, logs, expectErrors });
  onTestFinished(async () => {
    server.closeSockets();
    await server.stop();
    if (!expectErrors) expect(logs.filter((line) => line.level === "error")).toEqual([]);
  });
  if (settings) await server.api.createTask({ name: "default", ...settings });
  return server;
}
