import { loadPages } from "../../lib/server/next.ts";
import { LocalServer } from "../support/local-server.ts";

/** Next takes longer to prepare than most tests take to run, and it holds no data, so a process's servers share it. */
let pages;

/** The real server with its built pages, inside the test's process. */
export class PageServer extends LocalServer {
  static async start(options) {
    return super.start({ ...options, pages: await (pages ??= loadPages(false)) });
  }

  /** Stops in good order, whichever the signal. A test of a crash uses `ownProcess`. */
  signal() {
    return this.stop();
  }

  /** Stops, unless it has stopped, and starts again on the same database and port. */
  async restart() {
    await this.stop();
    const env = { ...this.env, PORT: new URL(this.url).port };
    const { core, stop, logs } = await PageServer.start({ env, database: this.database, clock: this.clock });
    Object.assign(this, { core, stop, logs });
  }
}
