import { setMaxListeners } from "node:events";
import type { AddressInfo, Server, Socket } from "node:net";
import type { FastifyInstance } from "fastify";
import type { Logger } from "pino";
import { ADMIN } from "../contract/rights.ts";
import { Access } from "../services/access/access.ts";
import { RateLimit } from "../services/access/rate-limit.ts";
import { createApp } from "./http/app.ts";
import type { PageHandler } from "./http/web.ts";
import { createEntryCheck } from "../platforms/index.ts";
import type { Core } from "../services/pool/core.ts";
import { Lease } from "../services/pool/lease.ts";
import { Pools } from "../services/pool/pools.ts";
import { resumeTime, startTimekeeper } from "../services/pool/timekeeper.ts";
import { serveConsoles } from "./realtime/console.ts";
import { linkPeers } from "./realtime/peers.ts";
import { closeTransports, createSocketServer } from "./realtime/server.ts";
import { Simulator } from "./realtime/simulator.ts";
import { serveWorkers } from "./realtime/workers.ts";
import type { Database } from "../store/database.ts";
import { openDatabase } from "../store/open.ts";
import { keptSecret } from "../store/server/secrets.ts";
import { SteadyClock, type Clock } from "../support/clock.ts";
import { localUrlOf, type Config } from "../support/config.ts";
import { createLog } from "../support/log.ts";
import { causeOf, SetupError } from "../support/setup-error.ts";
import { Signer } from "../support/signer.ts";
import { Links } from "../services/views/links.ts";
import { startJobs } from "./jobs.ts";
import { createMetrics } from "./metrics.ts";
import { loadPages } from "./pages.ts";

export interface ServerOptions {
  clock?: Clock;
  log?: Logger;
  /** In place of the built pages. */
  pages?: PageHandler;
  /** Compile pages as they are edited. */
  dev?: boolean;
  /** False leaves payouts and recruiting to `runProlificJobs`, so that a test decides when they run. */
  prolificJobs?: boolean;
}

export interface RunningServer {
  /** Where this process listens, which behind a proxy is not `core.links.publicUrl`. */
  readonly localUrl: string;
  readonly adminToken: string;
  readonly core: Core;
  /** Fails the health check, hands the workers over, finishes every transaction, and closes. */
  stop(): Promise<void>;
}

/** Room for every worker to reconnect at once. */
const LISTEN_BACKLOG = 16_384;
const LAST_REQUESTS_MS = 5_000;

/** Starts one process of the product: pages, API and sockets on one port. */
export async function startServer(config: Config, options: ServerOptions = {}): Promise<RunningServer> {
  // Undone in reverse, whether start-up fails half-way or the server stops.
  const undo: (() => unknown)[] = [];
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  let stopped: Promise<void> | undefined;
  const stop = async (): Promise<void> => {
    stopping.abort();
    for (const step of undo.reverse()) await step();
  };

  try {
    const db = await openDatabase(config.DATABASE_URL);
    undo.push(() => db.close());
    const core = await createCore(config, db, options);
    if (db.warning) core.log.warn(db.warning);
    const adminToken = config.RETAINER_ADMIN_TOKEN ?? (await keptSecret(db, "adminToken"));
    const { dev = false, pages = await loadPages(dev) } = options;
    await resumeTime(core);
    await core.lease.start();
    undo.push(() => core.lease.stop());
    undo.push(() => core.pools.stop());
    await core.pools.poll();
    undo.push(startTimekeeper(core));

    let localUrl = "";
    const access = new Access(core, adminToken);
    const simulator = new Simulator(core, () => localUrl);
    const joins = new RateLimit(config.RETAINER_JOINS_PER_MINUTE, "entries");
    const app = createApp({
      core,
      access,
      joins,
      simulator,
      pages,
      dev,
      stopping: stopping.signal,
      metrics: createMetrics(core),
    });
    const io = createSocketServer(core, app.server, {
      accepting: () => core.lease.healthy && !stopping.signal.aborted,
      shareUpgrades: dev,
    });
    await linkPeers(core, io);
    undo.push(serveWorkers(core, io));
    const cutConnections = trackConnections(app.server);
    undo.push(async () => {
      const impatience = setTimeout(cutConnections, LAST_REQUESTS_MS);
      await Promise.all([app.close(), io.close()]);
      clearTimeout(impatience);
    });

    localUrl = await listen(app, config);
    core.links.publicUrl = new URL(config.PUBLIC_URL ?? localUrl).origin;
    const jobs = [...startJobs(core, options), serveConsoles(core, io, access)];
    undo.push(() => Promise.all(jobs.map((job) => job.stop())));
    undo.push(() => closeTransports(io));
    undo.push(() => simulator.stop());
    return { localUrl, adminToken, core, stop: () => (stopped ??= stop()) };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function createCore(config: Config, db: Database, options: ServerOptions): Promise<Core> {
  const { clock = new SteadyClock(), log = createLog(config) } = options;
  const signer = new Signer(await keptSecret(db, "signingKey"));
  const lease = new Lease(db, clock, log);
  const pools = new Pools(db, lease, clock, log);
  const links = new Links("", signer);
  const checkEntry = createEntryCheck({ config, log, clock, signer });
  return { config, log, clock, db, lease, pools, signer, links, checkEntry, taskIds: new Map(), caller: ADMIN };
}

/**
 * Returns a function that cuts every connection. Node's `closeAllConnections` leaves out WebSockets, and one whose
 * other end has gone silent would hold up a stop for 30 s.
 */
function trackConnections(server: Server): () => void {
  const open = new Set<Socket>();
  server.on("connection", (socket) => open.add(socket.once("close", () => open.delete(socket))));
  return () => open.forEach((socket) => socket.destroy());
}

async function listen(app: FastifyInstance, { HOST: host, PORT: port }: Config): Promise<string> {
  await app.ready();
  try {
    // Fastify's own `listen` opens a second server for "localhost", which Socket.IO would not be on.
    await new Promise<void>((resolve, reject) =>
      app.server.once("error", reject).listen(port, host, LISTEN_BACKLOG, resolve),
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") {
      throw new SetupError(`Port ${port} is already in use. Stop the other program, or set PORT to another number.`);
    }
    throw new SetupError(`Cannot listen on HOST ${host} and PORT ${port}: ${causeOf(error)}.`);
  }
  return localUrlOf({ HOST: host, PORT: (app.server.address() as AddressInfo).port });
}
