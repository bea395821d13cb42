import { DatabaseSync } from "@photostructure/sqlite";
import { postgresQuery } from "../support/database.ts";

/** Not data: the migration log, and where @socket.io/postgres-adapter keeps oversized messages. */
const NOT_DATA = ["_prisma_migrations", "socket_io_attachments"];

const inOrder = (rows) => rows.sort((a, b) => keyOf(a).localeCompare(keyOf(b)));

/** A row's id, or else its plain values: the order of the keys in JSON differs between databases. */
function keyOf(row) {
  return String(row.id ?? Object.values(row).filter((value) => typeof value !== "object"));
}

function readSqlite(file) {
  const sqlite = new DatabaseSync(file, { readOnly: true });
  const decode = { JSONB: JSON.parse, BOOLEAN: Boolean };
  const rowsOf = (table) => {
    const query = sqlite.prepare(`SELECT * FROM "${table}"`);
    const cellsOf = (row) =>
      query
        .columns()
        .map(({ name, type }) => [name, row[name] !== null && decode[type] ? decode[type](row[name]) : row[name]]);
    return query.all().map((row) => Object.fromEntries(cellsOf(row)));
  };
  const tables = sqlite.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").all();
  const found = tables.map(({ name }) => [name, rowsOf(name)]);
  sqlite.close();
  return found;
}

async function readPostgres(schema) {
  const tables = await postgresQuery("SELECT tablename FROM pg_tables WHERE schemaname = $1", [schema]);
  const columns = tables.map(
    ({ tablename }) => `(SELECT coalesce(json_agg(t), '[]') FROM ${schema}."${tablename}" t) AS "${tablename}"`,
  );
  return Object.entries((await postgresQuery(`SELECT ${columns.join()}`))[0]);
}

/**
 * Every row of every table, and the names of the migrations, in a form that is the same for both kinds of database.
 * It uses none of the product's code, so it reads any format and upgrades nothing.
 */
export async function contentsOf({ file, schema }) {
  const found = file ? readSqlite(file) : await readPostgres(schema);
  const tables = found.filter(([name]) => !NOT_DATA.includes(name)).map(([name, rows]) => [name, inOrder(rows)]);
  const migrations = Object.fromEntries(found)._prisma_migrations.map((row) => row.migration_name);
  return { tables: Object.fromEntries(tables), migrations: migrations.sort() };
}
