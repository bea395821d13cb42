import { DatabaseSync, type DatabaseSyncInstance } from "@photostructure/sqlite";

// The driver has the interface of `node:sqlite`, and carries its binaries for every Node, so nothing is compiled or
// downloaded. Node's own module is missing from Node 20, and its SQLite differs from one Node to the next.

export { backup } from "@photostructure/sqlite";

export type Sqlite = DatabaseSyncInstance;
export type Cell = string | number | bigint | Uint8Array | null;

const BUSY_TIMEOUT_MS = 5_000;

export function connect(file: string, { readOnly = false, timeout = BUSY_TIMEOUT_MS } = {}): Sqlite {
  return new DatabaseSync(file, { readOnly, timeout });
}

/** The first column of each row. */
export function columnOf<Value extends Cell>(sqlite: Sqlite, sql: string, ...values: Cell[]): Value[] {
  const statement = sqlite.prepare(sql);
  statement.setReturnArrays(true);
  return (statement.all(...values) as [Value][]).map(([value]) => value);
}

/** Rows one at a time, with each cell as text. */
export function* textRows(sqlite: Sqlite, sql: string): Generator<(string | null)[]> {
  const statement = sqlite.prepare(sql);
  statement.setReturnArrays(true);
  statement.setReadBigInts(true);
  for (const row of statement.iterate() as Iterable<Cell[]>) {
    yield row.map((cell) => (cell instanceof Uint8Array ? Buffer.from(cell) : cell)?.toString() ?? null);
  }
}

/** Such as `SQLITE_BUSY`, if the error is SQLite's. */
export function codeOf(error: unknown): string | undefined {
  return (error as { sqliteCodeName?: string } | null)?.sqliteCodeName;
}
