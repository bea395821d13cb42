import { Refusal } from "../../contract/errors.ts";
import type { RehearsalRequest } from "../../contract/study.ts";
import { rehearsalParams } from "../../platforms/index.ts";
import { NOT_ASKED } from "../../platforms/platform.ts";
import { orderFire } from "../../rules/dispatch/fire-orders.ts";
import { resolveTaskUrl } from "../../rules/dispatch/task-url.ts";
import {
  callRehearsal,
  REHEARSAL_SECONDS,
  settingsOfRehearsal,
  tagsFromLists,
  tagsNeeded,
} from "../../rules/engine/rehearsal.ts";
import { closedReason } from "../../rules/model/closure.ts";
import type { FireOrder } from "../../rules/model/fire-states.ts";
import { workerKeyOf, type Origin, type Stay } from "../../rules/model/records.ts";
import { admit } from "../../rules/people/admission.ts";
import { toFire } from "../../store/pool/rows.ts";
import { newId } from "../../support/ids.ts";
import type { Core } from "./core.ts";
import { badWorkerToken, stayOfToken } from "./entry.ts";
import { insertTask, lookAtTask } from "./tasks.ts";

async function orderOf(core: Core, taskId: string, request: RehearsalRequest): Promise<FireOrder> {
  const where = { taskId, url: { not: null }, NOT: { url: { endsWith: "/submitOnly.php" } } };
  const row = await core.db.read.fire.findFirst({ where, orderBy: { position: "desc" } });
  const last = row && toFire(row);
  const { url = last?.url ?? "/sample-task", groupSize = 1, track = !last || last.options.track } = request;
  return {
    url: resolveTaskUrl(url, core.links.publicUrl),
    mode: groupSize > 1 ? "together" : "race",
    count: groupSize,
    options: { track, noticeWhenSafe: track, expiresInSeconds: REHEARSAL_SECONDS },
  };
}

/** Makes a rehearsal of the task as it is now, and returns the path of its link. */
export async function rehearse(core: Core, taskName: string, request: RehearsalRequest): Promise<string> {
  const { task, now } = await lookAtTask(core, taskName);
  const settings = settingsOfRehearsal(task, now - core.clock.skewMs, request.condition);
  const order = settings.standingRule ? undefined : await orderOf(core, task.id, request);
  const id = await insertTask(core, `rehearsal ${newId()}`, "rehearsal", settings, { paused: true, sourceId: task.id });
  if (id === undefined) throw new Error("A new rehearsal's name was taken");
  if (order) await core.pools.run(id, { decide: (draft) => orderFire(draft, order) });
  return core.links.rehearsalPath(id);
}

/** Enters a new worker, who has the tags that a real one would need from lists. A simulated one fits any role. */
export async function enterRehearsal(core: Core, taskId: string, origin: Origin): Promise<Pick<Stay, "id" | "taskId">> {
  const workerId = `${origin === "simulated" ? origin : "preview"}-${newId().slice(-8).toLowerCase()}`;
  const workerKey = workerKeyOf(workerId);
  const { result } = await core.pools.run(taskId, {
    needs: { workerKey },
    decide(draft, { historyOf }) {
      if (closedReason(draft) !== null) throw rehearsalOver();
      const tags = (origin === "simulated" ? tagsNeeded : tagsFromLists)(draft.settings);
      const entry = { workerId, params: rehearsalParams(draft.task, workerId), origin, tentative: false, ...NOT_ASKED };
      return admit(draft, entry, { ...historyOf(workerKey), tags });
    },
  });
  if ("elsewhere" in result) throw new Error("A rehearsal's new worker was waiting elsewhere");
  return { id: result.stayId, taskId };
}

function rehearsalOver(): Refusal {
  return new Refusal("task_closed", "This rehearsal is over. Start another with “Preview as a worker” in the console.");
}

/** Returns the rehearsal's id, and how many simulated workers it now needs.  */
export async function call(core: Core, token: string): Promise<{ taskId: string; missing: number }> {
  const ref = core.links.readWorkerToken(token);
  if (!ref) throw badWorkerToken();
  const { taskId, stayId } = ref;
  const { result } = await core.pools.run(taskId, {
    needs: { stayId },
    decide: (draft) => callRehearsal(draft, stayOfToken(draft, stayId)),
  });
  return { taskId, missing: result };
}
