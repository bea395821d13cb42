import { Refusal } from "../../contract/errors.ts";
import type { EligibilityView, FireRequest, FireView, ReadyRequest } from "../../contract/fires.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import { seatPayWarnings } from "../../rules/engine/task.ts";
import { tallyEligibility } from "../../rules/dispatch/eligibility.ts";
import { blankFire, stopFire, wantsWorkers, type FireOrder } from "../../rules/dispatch/fire-states.ts";
import type { Fire } from "../../rules/engine/model.ts";
import { orderDismissal, orderFire, repeatOf } from "../../rules/dispatch/fire-orders.ts";
import { resolveTaskUrl } from "../../rules/dispatch/task-url.ts";
import type { Queries } from "../../store/database.ts";
import { toFire } from "../../store/rows.ts";
import { sha256 } from "../../support/signer.ts";
import { fireView } from "../views/requester.ts";
import type { Core } from "./core.ts";
import { taskIdOf } from "./tasks.ts";

/** LegionTools paid workers off by firing them at this page. */
const PAY_PAGE = /^[^?#]*(^|\/)submitOnly\.php([?#]|$)/i;

export function fireUrl({ links }: Core, typed: string): string {
  return PAY_PAGE.test(typed) ? `${links.publicUrl}/retainer/submitOnly.php` : resolveTaskUrl(typed, links.publicUrl);
}

export async function fire(
  core: Core,
  taskName: string,
  request: FireRequest,
  idempotencyKey?: string,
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
  const { view, settings } = await place(core, taskName, order, idempotencyKey, dismisses ? orderDismissal : orderFire);
  return { ...view, warnings: dismisses ? [] : seatPayWarnings(settings, options, "this fire") };
}

export async function getReady(
  core: Core,
  taskName: string,
  request: ReadyRequest,
  idempotencyKey?: string,
): Promise<FireView> {
  const { count, ...options } = request;
  return (await place(core, taskName, { url: null, mode: "ready", count, options }, idempotencyKey, orderFire)).view;
}

async function place(
  core: Core,
  taskName: string,
  plain: FireOrder,
  idempotencyKey: string | undefined,
  decide: typeof orderFire,
): Promise<{ view: FireView; settings: TaskSettings }> {
  const taskId = await taskIdOf(core, taskName);
  const order = idempotencyKey ? { ...plain, idempotencyKey, requestHash: sha256(JSON.stringify(plain)) } : plain;
  const excludesOf = order.options.excludeWorkers ? order.afterId : null;
  const prepare = async (tx: Queries): Promise<{ earlier?: Fire; seatedKeys: string[] }> => {
    const earlier =
      idempotencyKey && (await tx.fire.findUnique({ where: { taskId_idempotencyKey: { taskId, idempotencyKey } } }));
    return { earlier: earlier ? toFire(earlier) : undefined, seatedKeys: await seatedKeys(tx, excludesOf) };
  };

  const { result, pool } = await core.pools.run<Fire, Awaited<ReturnType<typeof prepare>> | undefined>(taskId, {
    needs: { fireId: order.afterId ?? undefined },
    ...((idempotencyKey ?? excludesOf) && { prepare }),
    decide: (draft, { prepared }) => repeatOf(order, prepared?.earlier) ?? decide(draft, order, prepared?.seatedKeys),
  });
  return { view: fireView(taskName, pool.fires.find(result.id) ?? result, pool.now), settings: pool.settings };
}

async function seatedKeys(db: Queries, fireId: string | null | undefined): Promise<string[]> {
  const seats = fireId ? await db.seat.findMany({ where: { fireId }, select: { workerKey: true } }) : [];
  return seats.map((seat) => seat.workerKey);
}

export async function checkEligibility(
  core: Core,
  taskName: string,
  { excludeWorkersOf, ...options }: Pick<FireRequest, "tags" | "workerIds" | "roles"> & { excludeWorkersOf?: string },
): Promise<EligibilityView> {
  const taskId = await taskIdOf(core, taskName);
  const excludedKeys = await seatedKeys(core.db.read, excludeWorkersOf);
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

export interface Patience {
  until?: "filled" | "finished";
  timeoutSeconds: number;
  /** Ends the wait early. */
  signal: AbortSignal;
}

/** The fire, once it has got as far as `until` or can go no further, or else as it is when patience runs out. */
export async function awaitFire(
  core: Core,
  id: string,
  { until, timeoutSeconds, signal }: Patience,
): Promise<FireView> {
  const reached = (state: Fire): boolean => (until === "filled" ? !wantsWorkers(state) : state.finishedAt !== null);
  let wake = (): void => undefined;
  const woken = new Promise<void>((resolve) => (wake = resolve));
  let seen: Fire | undefined;
  // Subscribing before reading leaves no gap for the news to fall into.
  const unsubscribe = core.pools.subscribe(({ fires }) => {
    seen ??= fires.find((each) => each.id === id && reached(each));
    if (seen) wake();
  });
  const timer = setTimeout(wake, timeoutSeconds * 1_000);
  signal.addEventListener("abort", wake);
  try {
    let loaded = await loadFire(core, id);
    if (until && !reached(loaded.fire) && !signal.aborted) {
      await woken;
      loaded = seen ? { ...loaded, fire: seen } : await loadFire(core, id);
    }
    return fireView(loaded.taskName, loaded.fire, core.clock.now());
  } finally {
    unsubscribe();
    clearTimeout(timer);
    signal.removeEventListener("abort", wake);
  }
}
