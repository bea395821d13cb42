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
// one knows just the column types of our tables, whose integers all fit a number.

const NAMES = { provider: "sqlite", adapterName: "retainer-sqlite" } as const;
const KEPT_STATEMENTS = 200;

const DECLARED: Partial<Record<string, ColumnType>> = {
  TEXT: ColumnTypeEnum.Text,
  INTEGER: ColumnTypeEnum.Int32,
  BIGINT: ColumnTypeEnum.Int64,
  BOOLEAN: ColumnTypeEnum.Boolean,
  JSONB: ColumnTypeEnum.Json,
};

/** By SQLite's extended result code. */
const KINDS: Partial<Record<number, MappedError>> = {
  787: { kind: "ForeignKeyConstraintViolation" },
  1299: { kind: "NullConstraintViolation" },
  1555: { kind: "UniqueConstraintViolation" },
  1811: { kind: "ForeignKeyConstraintViolation" },
  2067: { kind: "UniqueConstraintViolation" },
};

/** A computed column has no declared type. */
function typeOfValues(rows: readonly unknown[][], index: number): ColumnType {
  const value = rows.find((row) => row[index] !== null)?.[index] ?? 0;
  if (typeof value === "string") return ColumnTypeEnum.Text;
  return Number.isInteger(value) ? ColumnTypeEnum.Int64 : ColumnTypeEnum.Double;
}

/** Prisma hands some numbers over as text, and SQLite has no booleans. */
function argumentsOf({ args, argTypes }: SqlQuery): unknown[] {
  return args.map((value, index) => {
    const isNumber = ["int", "bigint", "float", "decimal"].includes(argTypes[index]?.scalarType ?? "");
    return typeof value === "boolean" || (typeof value === "string" && isNumber) ? Number(value) : value;
  });
}

function attempt<Result>(work: () => Result): Promise<Result> {
  try {
    return Promise.resolve(work());
  } catch (error) {
    const { errcode = 1, message } = error as Error & { errcode?: number };
    const originalCode = codeOf(error);
    if (originalCode === undefined) return Promise.reject(error as Error);
    const mapped = KINDS[errcode] ?? { kind: "sqlite", extendedCode: errcode, message };
    return Promise.reject(new DriverAdapterError({ ...mapped, originalCode, originalMessage: message }));
  }
}

interface Prepared {
  readonly statement: StatementSyncInstance;
  readonly columnNames: string[];
  readonly declared: (ColumnType | undefined)[];
}

function queryable(sqlite: Sqlite): SqlQueryable {
  /** The least lately used first. */
  const kept = new Map<string, Prepared>();

  function prepare(sql: string): Prepared {
    let prepared = kept.get(sql);
    if (!prepared) {
      const statement = sqlite.prepare(sql);
      statement.setReturnArrays(true);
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

  function read(query: SqlQuery): SqlResultSet {
    const { statement, columnNames, declared } = prepare(query.sql);
    const rows = statement.all(...argumentsOf(query)) as unknown[][];
    return { columnNames, columnTypes: declared.map((type, index) => type ?? typeOfValues(rows, index)), rows };
  }

  return {
    ...NAMES,
    queryRaw: (query) => attempt(() => read(query)),
    executeRaw: (query) => attempt(() => prepare(query.sql).statement.run(...argumentsOf(query)).changes),
  };
}

/** Lets Prisma use one open connection, on which transactions take turns. Disconnecting closes it. */
export function adapterFor(sqlite: Sqlite): SqlDriverAdapterFactory {
  const queries = queryable(sqlite);
  let lastEnded = Promise.resolve();

  async function startTransaction(): Promise<Transaction> {
    const earlier = lastEnded;
    let release = (): void => undefined;
    lastEnded = new Promise((resolve) => (release = resolve));
    await earlier;
    // Prisma has sent its own COMMIT or ROLLBACK by then. If that failed, the transaction may still be open.
    const end = (): Promise<void> =>
      attempt(() => (sqlite.isOpen && sqlite.isTransaction ? sqlite.exec("ROLLBACK") : undefined)).finally(release);
    await attempt(() => sqlite.exec("BEGIN")).catch((error: unknown) => {
      release();
      throw error;
    });
    return { ...queries, options: { usePhantomQuery: false }, commit: end, rollback: end };
  }

  const adapter = {
    ...queries,
    startTransaction,
    executeScript: (script: string) => attempt(() => sqlite.exec(script)),
    dispose: () => attempt(() => sqlite.close()),
  };
  return { ...NAMES, connect: () => Promise.resolve(adapter) };
}
