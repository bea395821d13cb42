import { LocalServer } from "../support/local-server.ts";

/** The real server with its built pages, inside the test's process. */
export class PageServer extends LocalServer {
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
