import { once } from "node:events";
import { Socket } from "node:net";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { newId } from "../../support/ids.ts";
import { SetupError } from "../../support/setup-error.ts";
import { TRANSACTION_TIMEOUT_MS, type Database, type OpenOptions } from "../database.ts";
import { PrismaClient } from "../generated/postgresql/client.ts";
import type { PrismaClient as SharedClient } from "../generated/sqlite/client.ts";
import { SELECT_APPLIED, upgradeScript, type AppliedMigration } from "../migrations.ts";
import { connectClient, postgresProblem, reachPostgres, sessionSql, type Reach } from "./url.ts";

/** The lock that Prisma's own `migrate` takes. */
const MIGRATION_LOCK = 72_707_369;
const NOTIFICATION_MS = 3_000;
/** A connection that says nothing for this long while it is asked something is taken to be dead. */
const SILENCE_MS = 10_000;
const GOODBYE_MS = 2_000;

export async function openPostgres(url: string, { readOnly = false }: OpenOptions): Promise<Database> {
  const { client: first, ...reach } = await reachPostgres(url);
  const { schema } = reach;
  let warning: string | undefined;
  try {
    if (!readOnly) warning = await checkPooler(first, reach);
    await migrate(first, schema, readOnly);
  } catch (error) {
    throw postgresProblem(error);
  } finally {
    await first.end();
  }

  const connection: pg.ClientConfig = { ...reach.config, keepAliveInitialDelayMillis: SILENCE_MS };
  const sockets = new Set<Socket>();
  connection.stream = (): Socket => {
    const socket = new Socket();
    sockets.add(socket);
    return socket.once("close", () => sockets.delete(socket));
  };
  // A frozen process must not hold a task's lock for long.
  const queries = createPool(
    { ...connection, max: 10 },
    `${sessionSql(reach)}; SET idle_in_transaction_session_timeout = ${SILENCE_MS / 2}`,
  );
  if (!readOnly) dropSilentConnections(queries);
  const notifications = createPool({ ...connection, max: 3, query_timeout: SILENCE_MS }, sessionSql(reach));
  const endNotifications = reclaimListeners(notifications);
  const client = new PrismaClient({ adapter: new PrismaPg(queries, { schema }) }) as unknown as SharedClient;

  return {
    kind: "postgresql",
    warning,
    read: client,
    write: (work, options) =>
      client.$transaction(work, { maxWait: SILENCE_MS, timeout: options?.timeoutMs ?? TRANSACTION_TIMEOUT_MS }),
    postgres: { pool: notifications, schema, writeAtOnce: (sql) => client.$queryRawUnsafe(sql) },
    async close() {
      // A half-open connection never answers the goodbye.
      setTimeout(() => sockets.forEach((socket) => socket.destroy()), GOODBYE_MS).unref();
      await client.$disconnect();
      await Promise.all([queries.end(), endNotifications()]);
    },
  };
}

/** A lost connection fails the query that is using it. Without these listeners it would also end the process. */
function createPool(config: pg.PoolConfig, setUpSql: string): pg.Pool {
  const onConnect = (client: pg.ClientBase): Promise<unknown> => {
    client.on("error", () => undefined);
    // The pool's own watch for silence begins only afterwards.
    return client.query({ text: setUpSql, query_timeout: SILENCE_MS } as pg.QueryConfig);
  };
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it, though its types do not say so.
  const pool = new pg.Pool({ ...config, onConnect });
  pool.on("error", () => undefined);
  return pool;
}

/**
 * Destroys the socket, where `query_timeout` would only give up on the query: Prisma would then hand the connection
 * back to the pool with its transaction still open.
 */
function dropSilentConnections(pool: pg.Pool): void {
  const socketOf = (client: pg.PoolClient): Socket | undefined => {
    const { stream } = (client as unknown as pg.Client).connection;
    return stream instanceof Socket ? stream : undefined;
  };
  pool.on("connect", (client) => socketOf(client)?.on("timeout", () => socketOf(client)?.destroy()));
  pool.on("acquire", (client) => socketOf(client)?.setTimeout(SILENCE_MS));
  pool.on("release", (_error, client) => socketOf(client)?.setTimeout(0));
}

/**
 * The Socket.IO adapter never gives back a listening connection that has died, nor one that it gets after it was
 * closed. The first would exhaust the pool and the second keep it from ending. Returns a function that ends the pool.
 */
function reclaimListeners(pool: pg.Pool): () => Promise<void> {
  const checkedOut = new Set<pg.PoolClient>();
  const reclaim = (client: pg.PoolClient): void => {
    // A connection that is running a query is given back by that query.
    setImmediate(() => checkedOut.has(client) && client.listenerCount("notification") > 0 && client.release(true));
  };
  pool.on("connect", (client) => client.once("end", () => reclaim(client)));
  pool.on("release", (_error, client) => {
    checkedOut.delete(client);
    // The adapter leaves its listener on, and a query that got this connection next would be taken for it.
    client.removeAllListeners("notification");
  });
  pool.on("acquire", (client) => {
    checkedOut.add(client);
    if (pool.ending) reclaim(client);
  });
  return () => {
    checkedOut.forEach(reclaim);
    return pool.end();
  };
}

/**
 * A pooler in transaction mode forgets what a session has asked for: its notifications, and its schema. Only the
 * default schema is safe then. Returns a warning, if there is one.
 */
async function checkPooler(listener: pg.Client, reach: Reach): Promise<string | undefined> {
  const channel = `"retainer ${newId()}"`;
  await listener.query(`LISTEN ${channel}`);
  const sender = await connectClient(reach);
  const heard = once(listener, "notification", { signal: AbortSignal.timeout(NOTIFICATION_MS) }).then(
    Boolean,
    () => false,
  );
  await sender.query(`NOTIFY ${channel}`).finally(() => sender.end());
  if (await heard) return undefined;
  const problem =
    "Notifications do not come through DATABASE_URL, as with a pooler such as PgBouncer in transaction mode. " +
    "Connect directly, or in session mode.";
  if (reach.schema !== "public") throw new SetupError(`${problem} As it is, the schema would be lost too.`);
  return `${problem} As it is, other processes' alerts come up to a second late, and a frozen process can hold a task.`;
}

/** Processes that start together queue on the lock, and all but the first find nothing to do. */
async function migrate(client: pg.Client, schema: string, readOnly: boolean): Promise<void> {
  await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
  const { rows } = await client.query<{ schema: boolean; log: boolean }>(
    "SELECT current_schema() IS NOT NULL AS schema, to_regclass('_prisma_migrations') IS NOT NULL AS log",
  );
  const applied = rows[0]?.log ? (await client.query<AppliedMigration>(SELECT_APPLIED)).rows : [];
  const script = upgradeScript("postgresql", applied, readOnly);
  if (!rows[0]?.schema) await client.query(`CREATE SCHEMA "${schema}"`);
  await client.query(`${script} COMMIT`);
}
