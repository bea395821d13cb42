import type { StatementSyncInstance } from "@photostructure/sqlite";
import {
  ColumnTypeEnum,
  DriverAdapterError,
  type ColumnType,
  type MappedError,
  type SqlDriverAdapterFactory,
  type SqlQuery,
  type SqlQueryable,
  type SqlResultSet,
  type Transaction,
} from "@prisma/driver-adapter-utils";
import { codeOf, type Sqlite } from "./driver.ts";

// Prisma's own SQLite adapters are tied to drivers that need an install script, or that have too old an SQLite. This
// one knows just the column types of our tables, and tells any other column's type from its values.

const NAMES = { provider: "sqlite", adapterName: "retainer-sqlite" } as const;
const KEPT_STATEMENTS = 200;
/** A statement with more values than this is large, and seldom comes again. */
const KEPT_VALUES = 1_000;
/** SQLite's own limit, and the one that Prisma has for PostgreSQL. Left unsaid, Prisma takes it to be 999. */
const MAX_BIND_VALUES = 32_766;

const DECLARED: Partial<Record<string, ColumnType>> = {
  TEXT: ColumnTypeEnum.Text,
  INTEGER: ColumnTypeEnum.Int32,
  BIGINT: ColumnTypeEnum.Int64,
  BOOLEAN: ColumnTypeEnum.Boolean,
  JSONB: ColumnTypeEnum.Json,
};

/** By SQLite's extended result code. */
const CONSTRAINTS: Partial<Record<number, `${"ForeignKey" | "Null" | "Unique"}ConstraintViolation`>> = {
  787: "ForeignKeyConstraintViolation",
  1299: "NullConstraintViolation",
  1555: "UniqueConstraintViolation",
  1811: "ForeignKeyConstraintViolation",
  2067: "UniqueConstraintViolation",
};

/** A computed column has no declared type, and can hold a different kind of value in each row. */
function typeOfValues(rows: readonly unknown[][], index: number): ColumnType {
  const has = (kind: string): boolean => rows.some((row) => typeof row[index] === kind);
  if (has("string")) return ColumnTypeEnum.Text;
  if (has("number")) return ColumnTypeEnum.Double;
  return rows.some((row) => row[index] instanceof Uint8Array) ? ColumnTypeEnum.Bytes : ColumnTypeEnum.Int64;
}

/** Prisma takes an integer as a number, or as text if a number would round it. */
function convertIntegers(row: unknown[]): void {
  for (let index = 0; index < row.length; index += 1) {
    const value = row[index];
    if (typeof value === "bigint") row[index] = Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }
}

/** Prisma hands some numbers over as text, and SQLite has no booleans. */
function argumentsOf({ args, argTypes }: SqlQuery): unknown[] {
  return args.map((value, index) => {
    if (typeof value === "boolean") return Number(value);
    if (typeof value !== "string") return value;
    const type = argTypes[index]?.scalarType;
    if (type === "bigint") return BigInt(value);
    return type === "int" || type === "float" || type === "decimal" ? Number(value) : value;
  });
}

function mapError(extendedCode: number, message: string): MappedError {
  const kind = CONSTRAINTS[extendedCode];
  if (kind === undefined) return { kind: "sqlite", extendedCode, message };
  // As in "UNIQUE constraint failed: Stay.taskId, Stay.number".
  const fields = message.match(/(?<=\w\.)\w+/g);
  return { kind, ...(fields && { constraint: { fields } }) };
}

function attempt<Result>(work: () => Result): Promise<Result> {
  try {
    return Promise.resolve(work());
  } catch (error) {
    const { errcode = 1, message } = error as Error & { errcode?: number };
    const originalCode = codeOf(error);
    if (originalCode === undefined) return Promise.reject(error as Error);
    const mapped = mapError(errcode, message);
    return Promise.reject(new DriverAdapterError({ ...mapped, originalCode, originalMessage: message }));
  }
}

interface Prepared {
  readonly statement: StatementSyncInstance;
  readonly columnNames: string[];
  readonly declared: (ColumnType | undefined)[];
}

function read({ statement, columnNames, declared }: Prepared, args: unknown[]): SqlResultSet {
  const rows = statement.all(...args) as unknown[][];
  const columnTypes = declared.map((type, index) => type ?? typeOfValues(rows, index));
  rows.forEach(convertIntegers);
  return { columnNames, columnTypes, rows };
}

/** The driver's types say number, but a statement that reads big integers gives one here too. */
function countChanges({ changes }: { changes: number | bigint }): number {
  return Number(changes);
}

function queryable(sqlite: Sqlite): SqlQueryable {
  /** The least lately used first. */
  const kept = new Map<string, Prepared>();

  function prepare(sql: string): Prepared {
    let prepared = kept.get(sql);
    if (!prepared) {
      const statement = sqlite.prepare(sql);
      statement.setReturnArrays(true);
      // Only this tells the integer 1 from an average of 1.0.
      statement.setReadBigInts(true);
      const columns = statement.columns();
      const declared = columns.map(({ type }) => DECLARED[type?.toUpperCase() ?? ""]);
      prepared = { statement, columnNames: columns.map(({ name }) => name), declared };
    }
    kept.delete(sql);
    kept.set(sql, prepared);
    for (const [oldest, { statement }] of kept) {
      if (kept.size <= KEPT_STATEMENTS) break;
      kept.delete(oldest);
      statement.close();
    }
    return prepared;
  }

  function run<Result>(query: SqlQuery, work: (prepared: Prepared, args: unknown[]) => Result): Promise<Result> {
    return attempt(() => {
      const prepared = prepare(query.sql);
      try {
        return work(prepared, argumentsOf(query));
      } finally {
        if (query.args.length > KEPT_VALUES && kept.delete(query.sql)) prepared.statement.close();
      }
    });
  }

  return {
    ...NAMES,
    queryRaw: (query) => run(query, read),
    executeRaw: (query) => run(query, ({ statement }, args) => countChanges(statement.run(...args))),
  };
}

/** Lets Prisma use one open connection, on which transactions take turns. Disconnecting closes it. */
export function adapterFor(sqlite: Sqlite): SqlDriverAdapterFactory {
  const queries = queryable(sqlite);
  const executeScript = (script: string): Promise<void> => attempt(() => sqlite.exec(script));
  let lastEnded = Promise.resolve();

  async function startTransaction(): Promise<Transaction> {
    const earlier = lastEnded;
    let release = (): void => undefined;
    lastEnded = new Promise((resolve) => (release = resolve));
    await earlier;
    // Prisma has sent its own COMMIT or ROLLBACK by then. If that failed, the transaction may still be open.
    const end = (): Promise<void> =>
      attempt(() => (sqlite.isOpen && sqlite.isTransaction ? sqlite.exec("ROLLBACK") : undefined)).finally(release);
    await executeScript("BEGIN").catch((error: unknown) => {
      release();
      throw error;
    });
    return {
      ...queries,
      options: { usePhantomQuery: false },
      commit: end,
      rollback: end,
      createSavepoint: (name) => executeScript(`SAVEPOINT ${name}`),
      rollbackToSavepoint: (name) => executeScript(`ROLLBACK TO ${name}`),
      releaseSavepoint: (name) => executeScript(`RELEASE ${name}`),
    };
  }

  const adapter = {
    ...queries,
    startTransaction,
    executeScript,
    getConnectionInfo: () => ({ maxBindValues: MAX_BIND_VALUES, supportsRelationJoins: false }),
    dispose: () => attempt(() => sqlite.close()),
  };
  return { ...NAMES, connect: () => Promise.resolve(adapter) };
}
