import { randomUUID } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../support/package.ts";
import { SetupError } from "../support/setup-error.ts";
import { sha256 } from "../support/signer.ts";
import type { DatabaseKind } from "./database.ts";

// Prisma's migration engine is a download that closed networks refuse. So the SQL files are applied here, and recorded
// in the table where Prisma's own tools look for them.

export interface AppliedMigration {
  migration_name: string;
  checksum: string;
}

export const SELECT_APPLIED = `SELECT migration_name, checksum FROM _prisma_migrations
  WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`;

function createLogTable(kind: DatabaseKind): string {
  const time = kind === "sqlite" ? "DATETIME" : "TIMESTAMPTZ";
  return `CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY NOT NULL, checksum VARCHAR(64) NOT NULL, finished_at ${time},
    migration_name VARCHAR(255) NOT NULL, logs TEXT, rolled_back_at ${time},
    started_at ${time} NOT NULL DEFAULT CURRENT_TIMESTAMP, applied_steps_count INTEGER NOT NULL DEFAULT 0);`;
}

/** The SQL that brings a database up to date, to be run in one transaction; empty if it is up to date. */
export function upgradeScript(kind: DatabaseKind, applied: readonly AppliedMigration[], readOnly = false): string {
  const folder = path.join(PACKAGE_ROOT, "prisma", kind, "migrations");
  const names = readdirSync(folder).filter((name) => /^\d+_\w+$/.test(name));
  const known = new Map(
    names.sort().map((name) => [name, readFileSync(path.join(folder, name, "migration.sql"), "utf8")]),
  );

  for (const { migration_name: name, checksum } of applied) {
    const sql = known.get(name);
    if (sql === undefined) {
      throw new SetupError(`The database is from a newer Retainer or another program (migration ${name} is unknown).`);
    }
    if (sha256(sql) !== checksum) throw new SetupError(`Migration ${name} was edited after the database applied it.`);
    known.delete(name);
  }
  if (known.size === 0) return "";
  if (readOnly) throw new SetupError("The database is empty or from an older Retainer. Start the server once first.");

  const steps = [...known].map(
    ([name, sql]) => `${sql}
      INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
      VALUES ('${randomUUID()}', '${sha256(sql)}', '${name}', CURRENT_TIMESTAMP, 1);`,
  );
  return [createLogTable(kind), ...steps].join("\n");
}
