import { Refusal } from "../../contract/errors.ts";
import type { EligibilityView, FireRequest, FireView, ReadyRequest } from "../../contract/fires.ts";
import { tallyEligibility } from "../../rules/dispatch/eligibility.ts";
import { orderDismissal, orderFire } from "../../rules/dispatch/fire-orders.ts";
import { resolveTaskUrl, taskUrlWarnings } from "../../rules/dispatch/task-url.ts";
import { seatPayWarnings } from "../../rules/engine/warnings.ts";
import { blankFire, stopFire, type FireOrder } from "../../rules/model/fire-states.ts";
import type { Fire } from "../../rules/model/records.ts";
import { toFire } from "../../store/pool/rows.ts";
import { fireView } from "../views/requester.ts";
import type { Core } from "./core.ts";
import { placeOrder, seatedKeys, type Sender } from "./orders.ts";
import { taskIdOf } from "./tasks.ts";

/** LegionTools paid workers off by firing them at this page. */
const PAY_PAGE = /^[^?#]*(^|\/)submitOnly\.php([?#]|$)/i;

export function fireUrl({ links }: Core, typed: string): string {
  return PAY_PAGE.test(typed) ? `${links.publicUrl}/retainer/submitOnly.php` : resolveTaskUrl(typed, links.publicUrl);
}

export async function fire(
  core: Core,
  sender: Sender,
  request: FireRequest,
): Promise<FireView & { warnings: string[] }> {
  const { url, count, mode, startAt, after, ...options } = request;
  const order: FireOrder = {
    url: fireUrl(core, url),
    mode,
    count: count === "all" ? 0 : count,
    options: count === "all" ? { ...options, all: true } : options,
    startAt: startAt === undefined ? null : Date.parse(startAt),
    afterId: after ?? null,
  };
  const dismisses = PAY_PAGE.test(url);
  const { fire, pool } = await placeOrder(core, sender, order, dismisses ? orderDismissal : orderFire);
  const warnings = dismisses
    ? []
    : [...seatPayWarnings(pool.settings, options, "this fire"), ...taskUrlWarnings(fireUrl(core, url))];
  return { ...fireView(sender.task, fire, pool.now), warnings };
}

export async function getReady(core: Core, sender: Sender, { count, ...options }: ReadyRequest): Promise<FireView> {
  const { fire, pool } = await placeOrder(core, sender, { url: null, mode: "ready", count, options }, orderFire);
  return fireView(sender.task, fire, pool.now);
}

export async function checkEligibility(
  core: Core,
  taskName: string,
  { excludeWorkersOf, ...options }: Pick<FireRequest, "tags" | "workerIds" | "roles"> & { excludeWorkersOf?: string },
): Promise<EligibilityView> {
  const taskId = await taskIdOf(core, taskName);
  const excludedKeys = await seatedKeys(core.db.read, taskId, excludeWorkersOf);
  const fire = blankFire(0);
  return tallyEligibility(await core.pools.look(taskId), {
    ...fire,
    excludedKeys,
    options: { ...fire.options, ...options },
  });
}

export async function loadFire(core: Core, id: string): Promise<{ fire: Fire; taskName: string }> {
  const row = await core.db.read.fire.findUnique({ where: { id }, include: { task: { select: { name: true } } } });
  if (!row) throw new Refusal("not_found", `There is no fire with the id "${id}".`);
  const { task, ...columns } = row;
  return { fire: toFire(columns), taskName: task.name };
}

export async function cancelFire(core: Core, fireId: string): Promise<FireView> {
  const { fire: known, taskName } = await loadFire(core, fireId);
  const { pool } = await core.pools.run(known.taskId, {
    needs: { fireId },
    decide: (draft) => stopFire(draft, draft.fires.get(fireId), "cancelled", null),
  });
  return fireView(taskName, pool.fires.get(fireId), pool.now);
}
