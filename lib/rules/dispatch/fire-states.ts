import { Refusal } from "../../contract/errors.ts";
import type { FireState } from "../../contract/fires.ts";
import { LIMITS } from "../../contract/limits.ts";
import type { Draft } from "../engine/draft.ts";
import type { Fire } from "../engine/model.ts";

// queued ⇄ open → filled (→ queued again, to replace a tracked seat); expired, cancelled and failed are final.

export type FireOrder = Pick<Fire, "url" | "mode" | "options" | "count"> &
  Partial<Pick<Fire, "startAt" | "afterId" | "idempotencyKey" | "requestHash">>;

export function wantsWorkers(fire: Fire): boolean {
  return fire.state === "queued" || fire.state === "open";
}

export function isStopped(fire: Fire): boolean {
  return fire.state !== "filled" && !wantsWorkers(fire);
}

export function enqueue(draft: Draft, order: FireOrder): Fire {
  if (draft.fires.filter(wantsWorkers).length >= LIMITS.queuedFires) {
    throw new Refusal("queue_full", `The queue holds ${LIMITS.queuedFires} fires. Wait for some, or cancel them.`);
  }
  return draft.fires.put({
    ...blankFire(draft.now),
    ...order,
    id: draft.moment.newId(),
    taskId: draft.task.id,
    position: draft.nextNumber(),
    places: order.count,
    blocked: order.afterId != null,
  });
}

/** Sends nobody more. Workers who have gone keep their seats, and can still report and be paid. */
export function stopFire(draft: Draft, fire: Fire, state: FireState, reason: string | null): void {
  if (fire.finishedAt !== null || isStopped(fire)) return;
  draft.fires.update(fire, { state, reason, held: 0, keepFilledUntil: null });
}

export function cancelQueue(draft: Draft, reason: string): number {
  const fires = draft.fires.filter((fire) => wantsWorkers(fire) || fire.keepFilledUntil !== null);
  for (const fire of fires) stopFire(draft, fire, "cancelled", reason);
  return fires.length;
}

/** Starts a fire that waited for `earlier`, or cancels it if that one left nothing to follow. */
export function unblock(draft: Draft, fire: Fire, earlier: Fire): void {
  if (
    earlier.state === "cancelled" ||
    earlier.state === "failed" ||
    (earlier.state === "expired" && earlier.sent === 0)
  ) {
    stopFire(draft, fire, "cancelled", `The fire before it ended as "${earlier.state}".`);
  } else {
    draft.fires.update(fire, { blocked: false });
  }
}

/** A fire on which nothing has happened yet, and that belongs to no task. */
export function blankFire(now: number): Fire {
  return {
    id: "",
    taskId: "",
    position: 0,
    url: null,
    mode: "race",
    options: { expiresInSeconds: 0 },
    state: "queued",
    reason: null,
    count: 0,
    places: 0,
    sent: 0,
    held: 0,
    working: 0,
    completed: 0,
    failed: 0,
    failureStreak: 0,
    vacancies: [],
    afterId: null,
    blocked: false,
    excludedKeys: [],
    idempotencyKey: null,
    requestHash: null,
    call: 0,
    openedAt: null,
    alertingSince: null,
    expiresAt: null,
    keepFilledUntil: null,
    createdAt: now,
    startAt: null,
    finishedAt: null,
  };
}
