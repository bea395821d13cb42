import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import pg from "pg";

export const DATABASE_KIND = process.env.TEST_DATABASE ?? "sqlite";

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "retainer-"));
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

export function runSql(file, sql) {
  const sqlite = new DatabaseSync(file);
  sqlite.exec(sql);
  sqlite.close();
}

export async function postgresQuery(sql, values = []) {
  const client = new pg.Client({ connectionString: process.env.TEST_DATABASE_URL });
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** A real, empty database of one's own: an SQLite file, or a PostgreSQL schema. */
export function newDatabase(kind = DATABASE_KIND) {
  if (kind === "sqlite") {
    const { folder, remove } = scratchFolder();
    const file = path.join(folder, "retainer.db");
    return { url: `file:${file}`, file, remove };
  }
  const schema = `test_${randomBytes(6).toString("hex")}`;
  const url = new URL(process.env.TEST_DATABASE_URL);
  url.searchParams.set("schema", schema);
  return { url: url.href, schema, remove: () => postgresQuery(`DROP SCHEMA IF EXISTS ${schema} CASCADE`) };
}
