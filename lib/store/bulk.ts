import { slicesOf } from "../support/slices.ts";
import type { DatabaseKind, Queries } from "./database.ts";
import type { Prisma } from "./generated/sqlite/client.ts";

// Prisma has no way to give many rows different values in one statement. These pass all rows as one JSON parameter,
// so a batch costs one round trip per table. Table and column names come from this program, never from input.

/** A few tens of milliseconds of work. */
const ROWS_PER_STATEMENT = 2_000;

type Table = Prisma.ModelName;
type Row = Readonly<Record<string, unknown>>;

/** The rows of the parameter as the relation `j`, and the expression for one of their columns. */
function source(kind: DatabaseKind, table: Table, columns: readonly string[]): { from: string; values: string[] } {
  return kind === "sqlite"
    ? { from: "jsonb_each(?) AS j", values: columns.map((_, index) => `j.value ->> ${index}`) }
    : {
        from: `json_populate_recordset(NULL::"${table}", $1::json) AS j`,
        values: columns.map((column) => `j."${column}"`),
      };
}

function encode(kind: DatabaseKind, rows: readonly object[], columns: readonly string[], shared: Row): string {
  const values = (row: Row): unknown[] => columns.map((column) => shared[column] ?? row[column]);
  const named = (row: Row): Row => Object.fromEntries(values(row).map((value, index) => [columns[index] ?? "", value]));
  return JSON.stringify((rows as Row[]).map<unknown>(kind === "sqlite" ? values : named));
}

export interface InsertOptions {
  /** Columns with one value for every row. */
  shared?: Row;
  skipDuplicates?: boolean;
}

/** Inserts rows that all have the same keys, and returns how many were new. */
export async function insertRows(
  tx: Queries,
  kind: DatabaseKind,
  table: Table,
  rows: readonly object[],
  { shared = {}, skipDuplicates = false }: InsertOptions = {},
): Promise<number> {
  if (rows.length === 0) return 0;
  const columns = Object.keys({ ...rows[0], ...shared });
  const { from, values } = source(kind, table, columns);
  const sql =
    `INSERT INTO "${table}" ("${columns.join('", "')}") SELECT ${values.join(", ")} FROM ${from}` +
    (skipDuplicates ? " WHERE true ON CONFLICT DO NOTHING" : "");
  let added = 0;
  for await (const slice of slicesOf(rows, ROWS_PER_STATEMENT)) {
    added += await tx.$executeRawUnsafe(sql, encode(kind, slice, columns, shared));
  }
  return added;
}

/** Writes the columns in which any of the rows differs from its earlier form. */
export async function updateRows(
  tx: Queries,
  kind: DatabaseKind,
  table: Table,
  changes: readonly (readonly [before: object, after: { readonly id: string }])[],
  shared: Row,
): Promise<void> {
  if (changes.length === 0) return;
  const changed = new Set(Object.keys(shared));
  for (const [before, after] of changes as readonly (readonly [Row, Row])[]) {
    for (const column in after) if (before[column] !== after[column]) changed.add(column);
  }
  const columns = ["id", ...changed];
  const { from, values } = source(kind, table, columns);
  const assignments = columns.map((column, index) => `"${column}" = ${values[index] ?? ""}`).slice(1);
  const rows = changes.map(([, after]) => after);
  const sql = `UPDATE "${table}" SET ${assignments.join(", ")} FROM ${from} WHERE "${table}"."id" = ${values[0] ?? ""}`;
  for await (const slice of slicesOf(rows, ROWS_PER_STATEMENT)) {
    await tx.$executeRawUnsafe(sql, encode(kind, slice, columns, shared));
  }
}
