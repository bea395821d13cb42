import { insertRows } from "../bulk.ts";
import type { Database } from "../database.ts";

interface Claimant {
  readonly processId: string;
  readonly held: boolean;
  readonly lostProcesses: ReadonlyMap<string, number>;
}

/** Whether this process has a duty. It takes one that nobody has, or whose holder's lease has run out. */
export async function claimDuty(db: Database, name: string, claimant: Claimant): Promise<boolean> {
  const { processId } = claimant;
  if (!claimant.held) return false;
  const holder = (await db.read.duty.findUnique({ where: { name } }))?.processId;
  if (holder === processId) return true;
  if (holder === undefined) {
    return (
      (await db.write((tx) => insertRows(tx, db.kind, "Duty", [{ name, processId }], { skipDuplicates: true }))) > 0
    );
  }
  if (!claimant.lostProcesses.has(holder) && (await db.read.process.count({ where: { id: holder } })) > 0) return false;
  const taken = await db.write((tx) => tx.duty.updateMany({ where: { name, processId: holder }, data: { processId } }));
  return taken.count > 0;
}
