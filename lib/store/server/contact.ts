import type { Database } from "../database.ts";

/** How commands on the same machine reach the server. */
export interface Contact {
  /** Where the process that started last listens. */
  localUrl?: string;
  /** Unless every start so far was given one. */
  adminToken?: string;
}

export async function rememberLocalUrl(db: Database, value: string): Promise<void> {
  const name = "localUrl";
  await db.write((tx) => tx.setting.upsert({ where: { name }, create: { name, value }, update: { value } }));
}

export async function readContact(db: Database): Promise<Contact> {
  const rows = await db.read.setting.findMany({ where: { name: { in: ["localUrl", "adminToken"] } } });
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}
