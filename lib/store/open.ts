import type { Database, OpenOptions } from "./database.ts";

/** Opens and migrates the database, or throws a `SetupError`. Only the driver in use is loaded. */
export async function openDatabase(url: string, options: OpenOptions = {}): Promise<Database> {
  if (url.startsWith("file:")) return (await import("./sqlite/open.ts")).openSqlite(url, options);
  return (await import("./postgres/open.ts")).openPostgres(url, options);
}
