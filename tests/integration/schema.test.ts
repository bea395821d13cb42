import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../lib/store/open.ts";
import { DATABASE_KIND } from "../support/database.ts";
import { tablesOfModels } from "../support/prisma-models.ts";
import { testDatabase } from "../support/server.ts";

/** Per table: its columns, its indexes with their columns in order, and its foreign keys. */
const QUERIES = {
  sqlite: {
    tables: "SELECT name FROM sqlite_schema WHERE type = 'table'",
    columns: (table) => `SELECT name, type, CAST(NOT "notnull" AS TEXT) AS nullable FROM pragma_table_info('${table}')`,
    indexes: (
      table,
    ) => `SELECT CASE WHEN origin = 'pk' THEN 'primary' WHEN "unique" THEN 'unique' ELSE 'plain' END AS kind,
      (SELECT group_concat(name) FROM pragma_index_info(i.name)) AS columns FROM pragma_index_list('${table}') i`,
    foreignKeys: (table) => `SELECT "from" AS "column", "table" FROM pragma_foreign_key_list('${table}')`,
  },
  postgresql: {
    tables: "SELECT tablename::text AS name FROM pg_tables WHERE schemaname = current_schema()",
    columns: (table) => `SELECT attname::text AS name, upper(format_type(atttypid, NULL)) AS type,
      (NOT attnotnull)::int::text AS nullable FROM pg_attribute
      WHERE attrelid = '"${table}"'::regclass AND attnum > 0 AND NOT attisdropped`,
    indexes: (
      table,
    ) => `SELECT CASE WHEN indisprimary THEN 'primary' WHEN indisunique THEN 'unique' ELSE 'plain' END AS kind,
      (SELECT string_agg(attname, ',' ORDER BY attnum) FROM pg_attribute WHERE attrelid = indexrelid) AS columns
      FROM pg_index WHERE indrelid = '"${table}"'::regclass`,
    foreignKeys: (table) => `SELECT attname::text AS "column", relname::text AS "table" FROM pg_constraint
      JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] JOIN pg_class ON pg_class.oid = confrelid
      WHERE contype = 'f' AND conrelid = '"${table}"'::regclass`,
  },
}[DATABASE_KIND];

const NOT_MODELS = ["_prisma_migrations", "socket_io_attachments"];
const sorted = (rows) => rows.map((row) => Object.values(row).join(" ")).sort();

test("the migrations build exactly the tables that the Prisma models describe", async () => {
  const db = await openDatabase(testDatabase().url);
  onTestFinished(() => db.close());
  const query = async (sql) => sorted(await db.read.$queryRawUnsafe(sql));
  const models = tablesOfModels(DATABASE_KIND);

  const tables = (await query(QUERIES.tables)).filter((name) => !NOT_MODELS.includes(name));
  expect(tables).toEqual(models.map((model) => model.name).sort());
  for (const { name, columns, primaryKey, indexes, foreignKeys } of models) {
    expect({
      name,
      columns: await query(QUERIES.columns(name)),
      indexes: await query(QUERIES.indexes(name)),
      foreignKeys: await query(QUERIES.foreignKeys(name)),
    }).toEqual({
      name,
      columns: sorted(columns.map((column) => ({ ...column, nullable: Number(column.nullable) }))),
      indexes: sorted([
        ["primary", primaryKey],
        ...indexes.map((index) => [index.unique ? "unique" : "plain", index.columns]),
      ]),
      foreignKeys: sorted(foreignKeys),
    });
  }
});

test("commits wait for the disk", async () => {
  const db = await openDatabase(testDatabase().url);
  onTestFinished(() => db.close());
  const [sql, durable] = DATABASE_KIND === "sqlite" ? ["PRAGMA synchronous", "2"] : ["SHOW synchronous_commit", "on"];
  expect(sorted(await db.write((tx) => tx.$queryRawUnsafe(sql)))).toEqual([durable]);
});
