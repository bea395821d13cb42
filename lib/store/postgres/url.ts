import pg from "pg";
import { causeOf, SetupError } from "../../support/setup-error.ts";

const CONNECT_TIMEOUT_MS = 3_000;

/** How to connect, in a way that has been seen to work. */
export interface Reach {
  readonly config: pg.ClientConfig;
  readonly schema: string;
}

/** A pooler refuses start-up parameters that it does not know, so each connection is set up by statements. */
export function sessionSql({ schema }: Reach): string {
  return `SET search_path = "${schema}"`;
}

export async function connectClient(reach: Reach): Promise<pg.Client> {
  const client = new pg.Client(reach.config);
  // A lost connection fails the query that is using it, and must not also end the process.
  client.on("error", () => undefined);
  try {
    await client.connect();
    await client.query(sessionSql(reach));
    return client;
  } catch (error) {
    await client.end();
    throw error;
  }
}

/** The addresses to try in turn. `sslmode` means what it means to psql, where the driver would always verify. */
function candidatesOf(url: string): string[] {
  const paramOf = (name: string): string | undefined => new RegExp(`[?&]${name}=([^&]*)`).exec(url)?.[1];
  const withMode = (mode: string): string =>
    `${url.replace(/([?&])sslrootcert=system(&|$)/, "$1")}${url.includes("?") ? "&" : "?"}sslmode=${mode}&uselibpqcompat=true`;
  if (paramOf("sslrootcert") === "system") return [withMode("verify-full")];
  const mode = paramOf("sslmode") ?? process.env.PGSSLMODE;
  if (mode === "prefer") return [withMode("require"), withMode("disable")];
  if (mode === "require" || (mode === "verify-ca" && paramOf("sslrootcert"))) return [withMode(mode)];
  if (mode === "allow") return [withMode("disable"), withMode("require")];
  const saysNothing = mode === undefined && !/[?&]ssl\w*=/.test(url);
  return saysNothing ? [url, withMode("require")] : [url];
}

/** Whether the server turned the connection down for being encrypted, or for not being. */
function isAboutTls(error: unknown): boolean {
  return /\b(SSL|TLS|encryption|insecure)\b/i.test(causeOf(error));
}

export function postgresProblem(error: unknown): SetupError {
  if (error instanceof SetupError) return error;
  const cause = causeOf(error);
  const remedy = /certificate|altnames/i.test(cause)
    ? " In DATABASE_URL, name your provider's certificate with sslrootcert=FILE, or use sslmode=require, which encrypts and does not verify."
    : "";
  return new SetupError(`Cannot use the PostgreSQL database: ${cause}.${remedy}`);
}

/** Finds how to connect, and returns that with the connection that showed it. */
export async function reachPostgres(url: string): Promise<Reach & { client: pg.Client }> {
  const schema = /[?&]schema=([^&]*)/.exec(url)?.[1] ?? "public";
  if (!/^[a-z_][a-z\d_]*$/.test(schema)) throw new SetupError("DATABASE_URL: schema must be a plain lower-case name.");
  let firstError: unknown;
  for (const connectionString of candidatesOf(url)) {
    const config = {
      connectionString,
      application_name: "retainer",
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
    };
    try {
      return { config, schema, client: await connectClient({ config, schema }) };
    } catch (error) {
      if (!isAboutTls(error)) throw postgresProblem(error);
      firstError ??= error;
    }
  }
  throw postgresProblem(firstError);
}
