import type { Database } from "../database.ts";

// How far the server's time is ahead of the wall clock, kept so that a restart does not turn the difference into pay.

const NAME = "clockSkewMs";

export async function loadSkewMs(db: Database): Promise<number> {
  return Number((await db.read.setting.findUnique({ where: { name: NAME } }))?.value ?? 0);
}

export async function saveSkewMs(db: Database, skewMs: number): Promise<void> {
  const value = String(skewMs);
  await db.write((tx) =>
    tx.setting.upsert({ where: { name: NAME }, create: { name: NAME, value }, update: { value } }),
  );
}
