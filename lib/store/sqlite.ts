import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { TRANSACTION_TIMEOUT_MS, type Database, type OpenOptions } from "./database.ts";
import { PrismaClient } from "./generated/sqlite/client.ts";
import { prepareFile, sqlitePath } from "./sqlite-file.ts";

export async function openSqlite(url: string, { readOnly = false }: OpenOptions): Promise<Database> {
  const file = sqlitePath(url);
  const lock = prepareFile(file, readOnly);

  // The adapter has one connection, on which any query would join whichever transaction is open. Hence two clients.
  const connect = (readonly: boolean): PrismaClient =>
    new PrismaClient({ adapter: new PrismaBetterSqlite3({ url: `file:${file}`, readonly }) });
  const writer = connect(readOnly);
  const reader = connect(true);
  // better-sqlite3 is built to skip the sync of each commit in WAL mode.
  await writer.$queryRawUnsafe("PRAGMA synchronous = FULL");

  return {
    kind: "sqlite",
    read: reader,
    write: (work, options) =>
      writer.$transaction(work, {
        maxWait: TRANSACTION_TIMEOUT_MS,
        timeout: options?.timeoutMs ?? TRANSACTION_TIMEOUT_MS,
      }),
    async close() {
      await reader.$disconnect();
      await writer.$disconnect();
      lock?.close();
    },
  };
}
