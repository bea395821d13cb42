import type { Queries } from "../../store/database.ts";
import type { Core } from "./core.ts";

/** A page that was slow to connect can still read why its wait did not start. */
const KEEP_MS = 3_600_000;
const STAYS_PER_COMMIT = 500;

/** Someone of whom nothing is known but that their link was fetched. */
export const NEVER_CAME = {
  endReason: null,
  readyAt: null,
  submissionId: null,
  waiting: false,
  claim: "unearned",
  // A first record may be all that remembers an imported tutorial.
  OR: [{ onboarded: false }, { wave: { gt: 1 } }],
};

/** Returns the last id that it looked at. The stay that shows a real participant where they are is kept. */
async function pruneSome(tx: Queries, taskId: string, before: number, after: string): Promise<string | undefined> {
  const where = { taskId, tentative: true, endedAt: { lt: before }, id: { gt: after } };
  const stays = await tx.stay.findMany({
    where,
    select: { id: true, workerKey: true },
    orderBy: { id: "asc" },
    take: STAYS_PER_COMMIT,
  });
  const ids = stays.map(({ id }) => id);
  const theirs = { taskId, workerKey: { in: stays.map(({ workerKey }) => workerKey) }, stayId: { in: ids } };
  await tx.participant.deleteMany({ where: { ...theirs, ...NEVER_CAME, origin: { not: "import" } } });
  const kept = (await tx.participant.findMany({ where: theirs, select: { stayId: true } })).map(({ stayId }) => stayId);
  await tx.stay.deleteMany({ where: { id: { in: ids.filter((id) => !kept.includes(id)) } } });
  return ids.at(STAYS_PER_COMMIT - 1);
}

/** Removes the entries whose page never connected. It takes each task's lock, since one of them may be entering again. */
export async function pruneEntries({ db, clock, pools }: Core): Promise<void> {
  const before = clock.now() - KEEP_MS;
  const tasks = await db.read.stay.groupBy({ by: "taskId", where: { tentative: true, endedAt: { lt: before } } });
  for (const { taskId } of tasks) {
    for (let after: string | undefined = ""; after !== undefined;) {
      const from: string = after;
      const prepare = (tx: Queries): Promise<string | undefined> => pruneSome(tx, taskId, before, from);
      after = (await pools.run(taskId, { prepare, decide: (_draft, { prepared }) => prepared })).result;
    }
  }
}
