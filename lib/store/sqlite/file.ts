import { existsSync, mkdirSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { causeOf, SetupError } from "../../support/setup-error.ts";
import { SELECT_APPLIED, upgradeScript, type AppliedMigration } from "../migrations.ts";
import { codeOf, columnOf, connect, type Sqlite } from "./driver.ts";

/** SQLite takes some files that are shorter than its smallest page for new ones. */
const SMALLEST_DATABASE_BYTES = 512;

class Damage extends Error {}

export function sqlitePath(url: string): string {
  const file = path.resolve(
    url.startsWith("file://") ? fileURLToPath(url) : url.slice("file:".length).replace(/\?.*/, ""),
  );
  return existsSync(file) ? realpathSync(file) : file;
}

export function hasFile(url: string): boolean {
  return existsSync(sqlitePath(url));
}

/**
 * Checks the file. For writing, it also makes and migrates it, and returns a lock that keeps other processes out until
 * it is closed.
 */
export function prepareFile(file: string, readOnly: boolean): Sqlite | undefined {
  let lock: Sqlite | undefined;
  let sqlite: Sqlite | undefined;
  try {
    if (!readOnly) lock = claimFile(file);
    sqlite = openFile(file, readOnly);
    if (!readOnly) checkIntegrity(sqlite);
    const script = upgradeScript("sqlite", appliedMigrations(sqlite), readOnly);
    if (readOnly) return undefined;
    sqlite.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
    sqlite.exec(`BEGIN; ${script} COMMIT`);
    return lock;
  } catch (error) {
    // An empty file left by a first start that failed would look like lost data to the next.
    if (lock && sizeOf(file) === 0) rmSync(file);
    lock?.close();
    throw explain(error, file);
  } finally {
    sqlite?.close();
  }
}

/** What went wrong with a file, in one line for the operator. */
export function explain(error: unknown, file: string): SetupError {
  if (error instanceof SetupError) return error;
  if (error instanceof Damage || /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error) ?? "")) {
    return new SetupError(`The database ${file} is damaged (${(error as Error).message}). Restore it from a backup.`);
  }
  return new SetupError(`Cannot open the database ${file}: ${causeOf(error)}.`);
}

function sizeOf(file: string): number | undefined {
  return statSync(file, { throwIfNoEntry: false })?.size;
}

export function openFile(file: string, readOnly: boolean): Sqlite {
  const size = sizeOf(file);
  if (size === undefined) {
    throw new SetupError(`There is no database at ${file}. Run this in the server's folder, or set DATABASE_URL.`);
  }
  if (size > 0 && size < SMALLEST_DATABASE_BYTES) throw new Damage("it is too short");
  return connect(file, { readOnly });
}

export function checkIntegrity(sqlite: Sqlite): void {
  const [health] = columnOf<string>(sqlite, "PRAGMA quick_check(1)");
  if (health !== "ok") throw new Damage(health?.replaceAll("\n", " "));
}

export function tableNames(sqlite: Sqlite): string[] {
  const query = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY name";
  return columnOf<string>(sqlite, query);
}

/** Refuses a file that holds tables which no migration made. */
export function appliedMigrations(sqlite: Sqlite): AppliedMigration[] {
  const tables = tableNames(sqlite);
  const applied = tables.includes("_prisma_migrations")
    ? (sqlite.prepare(SELECT_APPLIED).all() as AppliedMigration[])
    : [];
  if (applied.length === 0 && tables.length > 0) {
    throw new SetupError(
      `${sqlite.location() ?? "This"} is not a Retainer database. If it is from LegionTools, use the import command.`,
    );
  }
  return applied;
}

function lockPath(file: string): string {
  return `${file}.lock`;
}

/** Holds a lock on a file beside the database. The system lets go of it however the process ends. */
function takeLock(file: string, remedy: string): Sqlite {
  const lock = connect(lockPath(file), { timeout: 1_000 });
  try {
    lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
    return lock;
  } catch (error) {
    lock.close();
    if (codeOf(error) !== "SQLITE_BUSY") throw error;
    throw new SetupError(`Another Retainer process is using ${file}. ${remedy}`);
  }
}

/** Keeps servers off a file while it is read. A file that no server has had, such as a backup, needs no lock. */
export function keepServersOut(file: string, remedy: string): Sqlite | undefined {
  return existsSync(lockPath(file)) ? takeLock(file, remedy) : undefined;
}

function claimFile(file: string): Sqlite {
  const size = sizeOf(file);
  const traces = Boolean(sizeOf(`${file}-wal`)) || (size === 0 && existsSync(lockPath(file)));
  if (!size && traces) {
    throw new SetupError(
      `The database ${file} is empty or missing, but was in use before. ` +
        `Restore a backup, or delete every ${path.basename(file)}* file to start afresh.`,
    );
  }
  mkdirSync(path.dirname(file), { recursive: true });
  const lock = takeLock(file, "Stop it, or use PostgreSQL to run several.");
  // The file will hold the admin token.
  if (size === undefined) writeFileSync(file, "", { mode: 0o600, flag: "a" });
  return lock;
}
