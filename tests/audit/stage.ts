import { once } from "node:events";
import path from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { NOTICE_HEADER } from "../../lib/contract/pages.ts";
import { backUp } from "../../lib/store/transfer/backup.ts";
import { copyToPostgres } from "../../lib/store/transfer/copy.ts";
import { ManualClock } from "../support/clock.ts";
import { newDatabase, scratchFolder } from "../support/database.ts";
import { FakeProlific } from "../support/fake-prolific/index.ts";
import { LocalServer } from "../support/local-server.ts";

/** The address in links. It is never looked up: a browser's requests for it go to the server's present port. */
const PUBLIC_URL = "https://pool.example";

/** A page is the notice that it was given, if any. */
async function pages(request, response) {
  response.setHeader("content-type", "application/json");
  response.end(decodeURIComponent(request.headers[NOTICE_HEADER] ?? "{}"));
}

/** The real server, its database, the fake Prolific and the clock. Only this file knows what is inside the server. */
export class Stage {
  publicUrl = PUBLIC_URL;
  clock = new ManualClock();
  /** The tabs that have a socket. */
  tabs = new Set();
  /** Each is called whenever Prolific's jobs have run. */
  afterJobs = [];
  logs = [];
  leftovers = [];

  async open({ hasToken, readings }, databaseKind) {
    this.databaseKind = databaseKind;
    this.prolific = Object.assign(await FakeProlific.start(() => this.now()), readings, { timesOut: true });
    this.env = { PUBLIC_URL, ...(hasToken && this.prolific.env) };
    this.database = this.keep(newDatabase(databaseKind));
    await this.start();
  }

  async close() {
    for (const tab of this.tabs) tab.worker.close();
    await this.stop();
    await this.prolific?.stop();
    for (const each of this.leftovers) await each.remove();
  }

  keep(removable) {
    this.leftovers.push(removable);
    return removable;
  }

  async start() {
    const { env, database, clock } = this;
    this.server = await LocalServer.start({ env, database, clock, pages, prolificJobs: false });
    this.api = this.server.api;
  }

  async stop() {
    await this.server?.stop();
    this.logs.push(...(this.server?.logs.splice(0) ?? []));
  }

  logged() {
    return [...this.logs, ...(this.server?.logs ?? [])];
  }

  now() {
    return this.clock.now();
  }

  /** Stops at the server's first deadline on the way, so that people see each thing at the moment it happens. */
  async advanceTowards(at) {
    const timer = this.clock.nextTimer(at);
    if (!timer) return this.clock.advance(at - this.now());
    await this.clock.advance(Math.max(0, timer.at - this.now()));
    await this.committed();
    await this.deliver();
  }

  committed() {
    const { pools } = this.server.core;
    return Promise.all(pools.peekActive().map(({ task }) => pools.look(task.id)));
  }

  async runJobs() {
    if (!this.env.PROLIFIC_API_TOKEN) return;
    await this.server.runJobs();
    await this.deliver();
    for (const look of this.afterJobs) await look();
  }

  /** Waits until every page has what was sent to it. A WebSocket's own ping counts against no limit on messages. */
  async deliver() {
    await nextTurn();
    await Promise.all(
      [...this.tabs].map(async ({ worker }) => {
        const { ws } = worker.socket.io.engine.transport;
        if (!worker.socket.connected || !ws) return;
        const answered = new AbortController();
        ws.ping();
        await Promise.race(["pong", "close"].map((event) => once(ws, event, answered)));
        answered.abort();
      }),
    );
  }

  /** Waits until the server has recorded that a socket closed. */
  async noticeClosed(connectionId) {
    const { read } = this.server.core.db;
    do await this.committed();
    while ((await read.stay.count({ where: { connectionId, endedAt: null } })) > 0);
  }

  /** Open pages connect again by themselves. */
  async restart(meanwhile) {
    await this.stop();
    const result = await meanwhile?.();
    await this.start();
    for (const tab of [...this.tabs]) await tab.connect();
    return result;
  }

  backUp() {
    const file = path.join(this.keep(scratchFolder()).folder, "backup.db");
    return this.restart(() => backUp(this.database.url, file, () => {}).then(() => file));
  }

  restore(file) {
    return this.restart(async () => {
      if (this.databaseKind === "sqlite") return void (this.database = { url: `file:${file}` });
      this.database = this.keep(newDatabase(this.databaseKind));
      await copyToPostgres(file, this.database.url, () => {});
    });
  }
}
