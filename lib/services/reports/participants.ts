import { setImmediate as nextTurn } from "node:timers/promises";
import type { Page } from "../../contract/fields.ts";
import type { ParticipantView } from "../../contract/participants.ts";
import type { Prisma } from "../../store/generated/sqlite/client.ts";
import { toParticipant } from "../../store/rows.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { participantView, type Paging } from "../views/requester.ts";

const SCAN_PAGE = 500;

/** Simulated workers and imported ones took no part. */
function ofTask(taskId: string): Prisma.ParticipantWhereInput {
  return { taskId, origin: { notIn: ["simulated", "import"] } };
}

export async function listParticipants(core: Core, taskName: string, paging: Paging): Promise<Page<ParticipantView>> {
  const where = ofTask((await lookAtTask(core, taskName)).task.id);
  const { participant } = core.db.read;
  const rows = await participant.findMany({
    where,
    orderBy: { workerKey: "asc" },
    skip: paging.offset,
    take: paging.limit,
  });
  return { items: rows.map((row) => participantView(toParticipant(row))), total: await participant.count({ where }) };
}

/** Every participant of a task, a page at a time. Sockets are served between pages, since SQLite's queries block. */
export async function* scanParticipants(core: Core, taskId: string): AsyncGenerator<ParticipantView[]> {
  for (let after: string | undefined = ""; after !== undefined;) {
    const where: Prisma.ParticipantWhereInput = { ...ofTask(taskId), workerKey: { gt: after } };
    const rows = await core.db.read.participant.findMany({ where, orderBy: { workerKey: "asc" }, take: SCAN_PAGE });
    yield rows.map((row) => participantView(toParticipant(row)));
    after = rows[SCAN_PAGE - 1]?.workerKey;
    await nextTurn();
  }
}
