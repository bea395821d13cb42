import type { Pool as PostgresPool } from "pg";
import type { Prisma } from "./generated/sqlite/client.ts";

export type DatabaseKind = "sqlite" | "postgresql";

/** Both clients are generated from the same models, so SQLite's types serve for both. */
export type Queries = Prisma.TransactionClient;

export interface Database {
  readonly kind: DatabaseKind;
  /** What works less well than it should, for the operator to hear at start-up. */
  readonly warning?: string;
  /** Sees committed rows only, and never writes. */
  readonly read: Queries;
  /** One durable transaction. On SQLite they take turns, so do nothing slow inside one. */
  write<Result>(work: (tx: Queries) => Promise<Result>, options?: { timeoutMs: number }): Promise<Result>;
  readonly postgres?: Postgres;
  close(): Promise<void>;
}

export interface Postgres {
  /** For `LISTEN` and `NOTIFY` between processes. */
  pool: PostgresPool;
  schema: string;
  /** A statement that commits by itself, without the round trips that begin and end a transaction. */
  writeAtOnce<Row>(sql: string): Promise<Row[]>;
}

export interface OpenOptions {
  /** Opens a database that is already up to date, beside a running server, for reading alone. */
  readOnly?: boolean;
}

export const TRANSACTION_TIMEOUT_MS = 15_000;
