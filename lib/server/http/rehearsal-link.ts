import type { FastifyRequest } from "fastify";
import { endpoints } from "../../contract/endpoints/index.ts";
import { Refusal } from "../../contract/errors.ts";
import { isPlaceholder } from "../../contract/fields.ts";
import { whyForbidden } from "../../contract/forbidden.ts";
import type { Notice } from "../../contract/pages.ts";
import { workerIdOf } from "../../platforms/index.ts";
import { permit } from "../../services/access/permit.ts";
import { coreFor } from "../../services/pool/core.ts";
import { enterRehearsal, rehearse } from "../../services/pool/rehearsals.ts";
import { findTaskId } from "../../services/pool/tasks.ts";
import { taskMeant, taskOfFields } from "./entry-link.ts";
import type { Fields } from "./query.ts";
import type { Web } from "./web.ts";

/** In an entry link, says that a signed-in requester does mean to enter. */
export const AS_WORKER = "asWorker";

/** A requester who opens a worker's link mostly wants to look, and is asked before that costs a reward. */
export async function offerPreview(
  { core, access }: Web,
  request: FastifyRequest,
  fields: Fields,
): Promise<Notice | undefined> {
  const caller = AS_WORKER in fields ? undefined : await access.signedIn(request.headers);
  if (!caller) return undefined;
  const task = await taskMeant(core, fields);
  if (whyForbidden(caller, endpoints.rehearse, { task }) !== null) return undefined;
  const taskId = await findTaskId(core, task);
  if (taskId === undefined || (await core.pools.look(taskId)).task.origin === "demo") return undefined;
  const workerId = workerIdOf(fields);
  const entryQuery = new URLSearchParams({ ...fields, [AS_WORKER]: "1" });
  return {
    kind: "ownLink",
    previewUrl: `/rehearse?${new URLSearchParams({ task }).toString()}`,
    entryUrl: workerId === undefined || isPlaceholder(workerId) ? null : `/join?${entryQuery.toString()}`,
  };
}

/** With a `key` it enters that rehearsal. With a `task`, a signed-in requester starts one. */
export async function followRehearsalLink(web: Web, request: FastifyRequest, fields: Fields): Promise<string> {
  const { core } = web;
  await web.joins.spend(request.ip);
  const caller = fields.key === undefined ? await web.access.signedIn(request.headers) : undefined;
  if (caller) {
    const task = taskOfFields(fields);
    await permit(core, caller, endpoints.rehearse, { params: { task } });
    return rehearse(coreFor(core, caller), task, {});
  }
  const taskId = core.links.readRehearsalKey(fields.key?.trim() ?? "");
  if (taskId === undefined)
    throw new Refusal("unauthorized", "This preview link is incomplete. Get another in the console.");
  return core.links.waitPath(await enterRehearsal(core, taskId, "link"));
}
