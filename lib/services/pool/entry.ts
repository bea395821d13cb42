import { Refusal, unavailable } from "../../contract/errors.ts";
import type { JoinRequest, WorkerState } from "../../contract/stays.ts";
import { admit, releaseForAnotherTask } from "../../rules/people/admission.ts";
import type { Draft } from "../../rules/engine/draft.ts";
import { workerKeyOf, type Stay } from "../../rules/engine/model.ts";
import { passableParams } from "../../rules/dispatch/task-url.ts";
import { workerState } from "../views/worker.ts";
import type { Core } from "./core.ts";
import { findTaskId, insertTask } from "./tasks.ts";

/** A worker who keeps opening other tasks' links can take the freed place again. */
const MAX_TRIES = 3;

/** Gives a worker their stay in a task. Pay starts when its page connects. */
export async function enter(core: Core, request: JoinRequest, origin: Stay["origin"]): Promise<Stay> {
  const taskId = await taskOfLink(core, request.task);
  const { task } = core.pools.peek(taskId) ?? (await core.pools.look(taskId));
  const verdict = await core.checkEntry(task, request);
  const entry = { workerId: request.workerId, params: passableParams(request.params), origin, ...verdict };
  const workerKey = workerKeyOf(request.workerId);

  for (let tries = 0; tries < MAX_TRIES; tries += 1) {
    const { result } = await core.pools.run(taskId, {
      needs: { workerKey },
      patient: true,
      decide: (draft, { historyOf }) => admit(draft, entry, historyOf(workerKey)),
    });
    if ("stay" in result) return result.stay;
    const { id: stayId, taskId: otherTaskId } = result.elsewhere;
    await core.pools.run(otherTaskId, {
      needs: { stayId },
      decide: (draft) => releaseForAnotherTask(draft, draft.stays.get(stayId)),
    });
  }
  throw unavailable();
}

async function taskOfLink(core: Core, name: string): Promise<string> {
  const known = await findTaskId(core, name);
  if (known !== undefined) return known;
  await insertTask(core, name, "link");
  const created = await findTaskId(core, name);
  if (created !== undefined) return created;
  throw new Refusal("not_found", `There is no task named "${name}". Check the link with whoever gave it to you.`);
}

export function badWorkerToken(): Refusal {
  return new Refusal("unauthorized", "This link is incomplete or not from this server. Open the task's link again.");
}

/** A token can outlive its stay if the database was restored from a backup. */
export function stayOfToken(draft: Draft, stayId: string): Stay {
  const stay = draft.stays.find(stayId);
  if (!stay) throw badWorkerToken();
  return stay;
}

export async function ownStay(core: Core, token: string): Promise<WorkerState> {
  const ref = core.links.readWorkerToken(token);
  if (!ref) throw badWorkerToken();
  const { result: stay, pool } = await core.pools.run(ref.taskId, {
    needs: { stayId: ref.stayId },
    decide: (draft) => stayOfToken(draft, ref.stayId),
  });
  return workerState(core.links, pool, pool.stays.get(stay.id));
}
