import { openDatabase } from "../../lib/store/open.ts";

/** Every row of the models named, in a fixed order, as any reader beside a server would see them. */
export async function rowsOf(url, models = ["task", "stay", "fire", "seat", "ledgerEntry", "listEntry"]) {
  const db = await openDatabase(url, { readOnly: true });
  try {
    const keyOf = (row) => row.id ?? row.name ?? `${row.scope} ${row.list} ${row.workerKey}`;
    const sorted = async (model) => (await db.read[model].findMany()).sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
    return Object.fromEntries(await Promise.all(models.map(async (model) => [model, await sorted(model)])));
  } finally {
    await db.close();
  }
}
