import { createHash } from "node:crypto";
import type { ClientBase } from "pg";
import { SetupError } from "../../support/setup-error.ts";
import { columnOf, textRows, type Sqlite } from "../sqlite/driver.ts";
import { tableNames } from "../sqlite/file.ts";

// Moves whole tables between the two kinds of database. It knows no table by name, so new ones come along unasked.

export interface TableShape {
  name: string;
  columns: { name: string; type: string }[];
}

/** Both databases read and write every type as text, with 1 and 0 for true and false. */
type Row = (string | null)[];

/** One end of a transfer. Its owner holds a transaction open on it throughout. */
export interface End {
  count(table: TableShape): Promise<number>;
  read(table: TableShape): AsyncIterable<Row[]> | Iterable<Row[]>;
  write(table: TableShape, rows: Row[]): Promise<void>;
}

export type OnProgress = (done: number, total: number) => void;

/** Times the widest table's columns, this stays under PostgreSQL's 65,535 parameters. */
const BATCH_ROWS = 500;

/** The tables of a migrated SQLite file, each after those that it refers to. */
export function shapesOf(sqlite: Sqlite): TableShape[] {
  const parentsOf = (name: string): string[] =>
    columnOf(sqlite, `SELECT "table" FROM pragma_foreign_key_list(?)`, name);
  const columns = sqlite.prepare("SELECT name, type FROM pragma_table_info(?)");
  const seen = new Set(["_prisma_migrations"]);
  const visit = (name: string): TableShape[] => {
    if (seen.has(name)) return [];
    seen.add(name);
    return [...parentsOf(name).flatMap(visit), { name, columns: columns.all(name) as TableShape["columns"] }];
  };
  return tableNames(sqlite).flatMap(visit);
}

function insertInto({ name, columns }: TableShape): string {
  return `INSERT INTO "${name}" ("${columns.map((column) => column.name).join('", "')}") VALUES`;
}

export function sqliteEnd(sqlite: Sqlite): End {
  return {
    count: ({ name }) => Promise.resolve(Number(columnOf(sqlite, `SELECT count(*) FROM "${name}"`)[0])),
    *read({ name, columns }) {
      const query = `SELECT "${columns.map((column) => column.name).join('", "')}" FROM "${name}"`;
      let batch: Row[] = [];
      for (const row of textRows(sqlite, query)) {
        if (batch.push(row) < BATCH_ROWS) continue;
        yield batch;
        batch = [];
      }
      if (batch.length > 0) yield batch;
    },
    write(table, rows) {
      const insert = sqlite.prepare(`${insertInto(table)} (${table.columns.map(() => "?").join()})`);
      for (const row of rows) insert.run(...row);
      return Promise.resolve();
    },
  };
}

export function postgresEnd(client: ClientBase): End {
  return {
    async count({ name }) {
      return Number((await client.query<{ count: string }>(`SELECT count(*) FROM "${name}"`)).rows[0]?.count);
    },
    async *read({ name, columns }) {
      const cells = columns.map((column) => `"${column.name}"${column.type === "BOOLEAN" ? "::int" : ""}::text`);
      await client.query(`DECLARE batches NO SCROLL CURSOR FOR SELECT ${cells.join()} FROM "${name}"`);
      for (;;) {
        const { rows } = await client.query<Row>({ text: `FETCH ${BATCH_ROWS} FROM batches`, rowMode: "array" });
        if (rows.length === 0) break;
        yield rows;
      }
      await client.query("CLOSE batches");
    },
    async write(table, rows) {
      const tuples = rows.map((row, at) => `(${row.map((_, column) => `$${at * row.length + column + 1}`).join()})`);
      await client.query(`${insertInto(table)} ${tuples.join()}`, rows.flat());
    },
  };
}

/** PostgreSQL respells JSON and fractions, which changes no value. */
function valueOf(cell: string | null, type: string | undefined): unknown {
  if (cell === null) return null;
  if (type === "REAL") return Number(cell);
  if (type !== "JSONB") return cell;
  return [
    JSON.parse(cell, (_key, value: unknown) =>
      value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
        : value,
    ),
  ];
}

/** A sum of the rows' hashes, so that their order does not matter. */
function checksum({ columns }: TableShape, rows: readonly Row[]): bigint {
  return rows.reduce((sum, row) => {
    const values = row.map((cell, index) => valueOf(cell, columns[index]?.type));
    return sum + createHash("sha256").update(JSON.stringify(values)).digest().readBigUInt64BE();
  }, 0n);
}

/** Copies every row, then reads it back and compares. Returns the number of rows in each table. */
export async function transfer(
  tables: readonly TableShape[],
  from: End,
  to: End,
  onProgress: OnProgress,
): Promise<Record<string, number>> {
  const counts: Record<string, number> = {};
  for (const table of tables) counts[table.name] = await from.count(table);
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);

  let steps = 0;
  const advance = (rows: readonly Row[]): void => onProgress(Math.floor((steps += rows.length) / 2), total);
  for (const table of tables) {
    let difference = 0n;
    for await (const rows of from.read(table)) {
      await to.write(table, rows);
      difference += checksum(table, rows);
      advance(rows);
    }
    for await (const rows of to.read(table)) {
      difference -= checksum(table, rows);
      advance(rows);
    }
    if (difference !== 0n) throw new SetupError(`The table ${table.name} changed on the way, so nothing was kept.`);
  }
  return counts;
}
