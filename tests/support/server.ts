import { expect, onTestFinished } from "vitest";
import { NOTICE_HEADER } from "../../lib/contract/pages.ts";
import { ManualClock } from "./clock.ts";
import { newDatabase } from "./database.ts";
import { LocalServer } from "./local-server.ts";

/** Pages are the browser tests' business. Here a page is the notice that it was given, if any. */
async function plainPages(request, response) {
  response.setHeader("content-type", "application/json");
  response.end(decodeURIComponent(request.headers[NOTICE_HEADER] ?? "{}"));
}

class TestServer extends LocalServer {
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
  const {
    env = {},
    database = testDatabase(),
    clock = new ManualClock(),
    settings,
    expectErrors = false,
    prolificJobs,
  } = options;
  const server = await TestServer.start({ env, database, clock, expectErrors, prolificJobs, pages: plainPages });
  onTestFinished(async () => {
    server.closeSockets();
    await server.stop();
    if (!expectErrors) expect(server.logs.filter((line) => line.level === "error")).toEqual([]);
  });
  if (settings) await server.api.createTask({ name: "default", ...settings });
  return server;
}
