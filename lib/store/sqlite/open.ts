import { TRANSACTION_TIMEOUT_MS, type Database, type OpenOptions } from "../database.ts";
import { PrismaClient } from "../generated/sqlite/client.ts";
import { adapterFor } from "./adapter.ts";
import { connect } from "./driver.ts";
import { prepareFile, sqlitePath } from "./file.ts";

const CACHE_KB = 16_000;

export async function openSqlite(url: string, { readOnly = false }: OpenOptions): Promise<Database> {
  const file = sqlitePath(url);
  const lock = prepareFile(file, readOnly);

  // Any query on a connection would join whichever transaction is open on it. Hence two clients.
  const clientOf = async (readOnly: boolean): Promise<PrismaClient> => {
    const sqlite = connect(file, { readOnly });
    // The driver is built to skip the sync of each commit in WAL mode.
    sqlite.exec(`PRAGMA synchronous = FULL; PRAGMA cache_size = -${CACHE_KB}`);
    const client = new PrismaClient({ adapter: adapterFor(sqlite) });
    await client.$connect();
    return client;
  };
  const writer = await clientOf(readOnly);
  const reader = await clientOf(true);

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
