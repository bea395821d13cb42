import { existsSync, mkdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import Sqlite from "better-sqlite3";
import { causeOf, SetupError } from "../support/setup-error.ts";
import { TRANSACTION_TIMEOUT_MS, type Database, type OpenOptions } from "./database.ts";
import { PrismaClient } from "./generated/sqlite/client.ts";
import { SELECT_APPLIED, upgradeScript, type AppliedMigration } from "./migrations.ts";

export function sqlitePath(url: string): string {
  const file = path.resolve(
    url.startsWith("file://") ? fileURLToPath(url) : url.slice("file:".length).replace(/\?.*/, ""),
  );
  return existsSync(file) ? realpathSync(file) : file;
}

export async function openSqlite(url: string, { readOnly = false }: OpenOptions): Promise<Database> {
  const file = sqlitePath(url);
  let lock: Sqlite.Database | undefined;
  try {
    if (!readOnly) lock = claimFile(file);
    checkAndMigrate(file, readOnly);
  } catch (error) {
    lock?.close();
    throw error instanceof SetupError ? error : new SetupError(`Cannot open the database ${file}: ${causeOf(error)}.`);
  }

  // The adapter has one connection, on which any query would join whichever transaction is open. Hence two clients.
  const connect = (readonly: boolean): PrismaClient =>
    new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: `file:${file}`, readonly }) });
  const writer = connect(readOnly);
  const reader = connect(true);
  // better-sqlite3 is built to skip the sync of each commit in WAL mode.
  await writer.$queryRawUnsafe("PRAGMA synchronous = FULL");

  return {
    kind: "sqlite",
    read: reader,
    write: (work, options) =>
      writer.$transaction(work, {
        maxWait: TRANSACTION_TIMEOUT_MS,
        timeout: options?.timeoutMs ?? TRANSACTION_TIMEOUT_MS,
      }),
    async close() {
      await reader.$disconnect();
      await writer.$disconnect();
      lock?.close();
    },
  };
}

function sizeOf(file: string): number | undefined {
  return statSync(file, { throwIfNoEntry: false })?.size;
}

/** Holds a lock on a file beside the database. The system lets go of it however the process ends. */
function claimFile(file: string): Sqlite.Database {
  const lockFile = `${file}.lock`;
  const size = sizeOf(file);
  const traces = Boolean(sizeOf(`${file}-wal`)) || (size === 0 && existsSync(lockFile));
  if (!size && traces) {
    throw new SetupError(
      `The database ${file} is empty or missing, but was in use before. ` +
        `Restore a backup, or delete every ${path.basename(file)}* file to start afresh.`,
    );
  }
  mkdirSync(path.dirname(file), { recursive: true });
  const lock = new Sqlite(lockFile, { timeout: 1_000 });
  try {
    lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
  } catch {
    lock.close();
    throw new SetupError(`Another Retainer process is using ${file}. Stop it, or use PostgreSQL to run several.`);
  }
  // The file will hold the admin token.
  if (size === undefined) writeFileSync(file, "", { mode: 0o600, flag: "a" });
  return lock;
}

function checkAndMigrate(file: string, readOnly: boolean): void {
  const sqlite = new Sqlite(file, { readonly: readOnly, fileMustExist: true });
  try {
    const health = readOnly ? "ok" : sqlite.pragma("quick_check(1)", { simple: true });
    if (health !== "ok") throw new Sqlite.SqliteError(String(health).replaceAll("\n", " "), "SQLITE_CORRUPT");
    const tables = sqlite.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
    if (tables.length > 0 && !tables.includes("_prisma_migrations")) {
      throw new SetupError(`${file} is not a Retainer database. If it is from LegionTools, use the import command.`);
    }
    const applied = tables.length > 0 ? sqlite.prepare<[], AppliedMigration>(SELECT_APPLIED).all() : [];
    const script = upgradeScript("sqlite", applied, readOnly);
    if (readOnly) return;
    sqlite.pragma("journal_mode = WAL");
    if (script !== "") sqlite.transaction(() => sqlite.exec(script))();
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError) || !/^SQLITE_(CORRUPT|NOTADB)/.test(error.code)) throw error;
    throw new SetupError(`The database ${file} is damaged (${error.message}). Restore it from a backup.`);
  } finally {
    sqlite.close();
  }
}
