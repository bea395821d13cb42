import type { Queries } from "../database.ts";

// Choices for the whole server that an admin makes in the console, and that every process follows.

const NAME = "linksCreateTasks";

export async function linksCreateTasks(q: Queries): Promise<boolean> {
  return (await q.setting.findUnique({ where: { name: NAME } }))?.value !== "false";
}

export async function setLinksCreateTasks(tx: Queries, on: boolean): Promise<void> {
  const value = String(on);
  await tx.setting.upsert({ where: { name: NAME }, create: { name: NAME, value }, update: { value } });
}
