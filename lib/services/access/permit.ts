import type { Endpoint } from "../../contract/endpoint.ts";
import { Refusal } from "../../contract/errors.ts";
import { whyForbidden } from "../../contract/forbidden.ts";
import type { Caller } from "../../contract/rights.ts";
import type { Core } from "../pool/core.ts";

/** A call's path parameters, and its body once that has been read. */
interface Call {
  readonly params?: { readonly task?: string; readonly id?: string };
  readonly body?: object;
}

/** Every way in asks here, as the endpoint that it stands for: the API, LegionTools' URLs, links and sockets. */
export async function permit(
  core: Core,
  caller: Caller,
  endpoint: Endpoint,
  { params, body }: Call = {},
): Promise<void> {
  const task = params?.task ?? (caller.tasks === null ? undefined : await ownerOf(core, endpoint, params?.id));
  const reason = whyForbidden(caller, endpoint, { task, body });
  if (reason !== null) throw new Refusal("forbidden", reason);
}

/** The name of the task that an id belongs to. An id that names nothing is left to the handler, which says so. */
async function ownerOf({ db }: Core, { scope }: Endpoint, id: string | undefined): Promise<string | undefined> {
  if (id === undefined || (scope !== "fire" && scope !== "seat" && scope !== "payout")) return undefined;
  const query = { where: { id }, select: { taskId: true } };
  const find = {
    fire: () => db.read.fire.findUnique(query),
    seat: () => db.read.seat.findUnique(query),
    payout: () => db.read.payout.findUnique(query),
  };
  const row = await find[scope]();
  if (!row) return undefined;
  return (await db.read.task.findUniqueOrThrow({ where: { id: row.taskId }, select: { name: true } })).name;
}
