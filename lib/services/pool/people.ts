import { setImmediate as nextTurn } from "node:timers/promises";
import type { Draft } from "../../rules/model/draft.ts";
import { applyAllowList, applyBans, applyTag, type Listed } from "../../rules/people/lists.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import { updateParticipant } from "../../rules/people/participant.ts";
import type { Queries } from "../../store/database.ts";
import {
  addToList,
  ALLOW,
  BAN,
  EVERY_TASK,
  waitingOnList,
  removeFromList,
  tagOfList,
  type ListName,
} from "../../store/pool/lists.ts";
import type { Core } from "./core.ts";
import { taskIdOf } from "./tasks.ts";

function applyList(draft: Draft, list: ListName, listed: Listed): void {
  if (list === BAN) applyBans(draft, listed.keys);
  else if (list === ALLOW) applyAllowList(draft, listed);
  else applyTag(draft, tagOfList(list), listed.keys);
}

/** Edits a task's list, and acts on it in the same transaction. Returns how many rows the edit touched. */
async function editList(
  core: Core,
  taskName: string,
  list: ListName,
  edit: (tx: Queries, ref: { scope: string; list: ListName }) => Promise<number>,
): Promise<number> {
  const ref = { scope: await taskIdOf(core, taskName), list };
  const { result } = await core.pools.run(ref.scope, {
    prepare: async (tx) => ({ touched: await edit(tx, ref), listed: await waitingOnList(tx, ref.scope, ref) }),
    decide(draft, { prepared }) {
      applyList(draft, list, prepared.listed);
      return prepared.touched;
    },
  });
  return result;
}

export async function addWorkers(core: Core, taskName: string, list: ListName, workerIds: string[]): Promise<string[]> {
  await editList(core, taskName, list, (tx, ref) => addToList(tx, core.db.kind, ref, workerIds));
  // A long list's commit and its reply are each as much as one turn should hold.
  await nextTurn();
  return workerIds;
}

export function removeWorkers(core: Core, taskName: string, list: ListName, workerId?: string): Promise<number> {
  return editList(core, taskName, list, (tx, ref) => removeFromList(tx, ref, workerId));
}

export const BANS_EVERYWHERE = { scope: EVERY_TASK, list: BAN } as const;

/** Every task is visited under its lock, so a worker who is entering just now either sees the ban or is seen by it. */
export async function banEverywhere(core: Core, workerIds: string[]): Promise<string[]> {
  await core.db.write((tx) => addToList(tx, core.db.kind, BANS_EVERYWHERE, workerIds));
  for (const task of await core.db.read.task.findMany({ select: { id: true } })) {
    await core.pools.run(task.id, {
      prepare: (tx) => waitingOnList(tx, task.id, BANS_EVERYWHERE),
      decide: (draft, { prepared }) => applyBans(draft, prepared.keys),
    });
  }
  return workerIds;
}

export function unbanEverywhere(core: Core, workerId?: string): Promise<number> {
  return core.db.write((tx) => removeFromList(tx, BANS_EVERYWHERE, workerId));
}

export async function clearMisses(core: Core, taskName: string, workerId?: string): Promise<void> {
  const workerKey = workerId === undefined ? undefined : workerKeyOf(workerId);
  await core.pools.run(await taskIdOf(core, taskName), {
    needs: { workerKey },
    decide(draft) {
      if (workerKey === undefined) draft.updateTask({ missesClearedAt: draft.now });
      const chosen =
        workerKey === undefined ? draft.participants.filter(({ waiting }) => waiting) : draft.recordsOf(workerKey);
      for (const participant of chosen)
        if (participant.misses.length) updateParticipant(draft, participant, { misses: [] });
    },
  });
}
