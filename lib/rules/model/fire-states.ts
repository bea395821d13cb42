import type { FireState } from "../../contract/fires.ts";
import type { Role } from "../../contract/groups.ts";
import type { Draft } from "./draft.ts";
import { toMs, type Fire } from "./records.ts";
import type { Seat } from "./seat.ts";

// queued ⇄ open → filled (→ queued again, to replace a tracked seat); expired, cancelled and failed are final.

export type FireOrder = Pick<Fire, "url" | "mode" | "options" | "count"> &
  Partial<Pick<Fire, "startAt" | "afterId" | "idempotencyKey" | "requestHash">>;

export function wantsWorkers(fire: Fire): boolean {
  return fire.state === "queued" || fire.state === "open";
}

export function isStopped(fire: Fire): boolean {
  return fire.endedAt !== null || (fire.state !== "filled" && !wantsWorkers(fire));
}

/** A standing rule's next group, of which nobody has gone yet. */
export function isForming({ options, sent, vacancies, broken }: Fire): boolean {
  return options.byRule === true && sent === 0 && vacancies.length === 0 && !broken;
}

/** Payoffs, messages, the script and reports of an outcome all need a page of the requester's. */
export function hasTaskPage({ url }: Fire): boolean {
  return url !== null;
}

export function isFallback({ options }: Fire): boolean {
  return options.fallback === true;
}

export function isContinuous({ options }: Fire): boolean {
  return options.keepFilledSeconds !== undefined;
}

/** Its members depend on each other, and report how they did. */
export function isTrackedGroup(fire: Fire): boolean {
  return fire.mode === "together" && fire.options.track === true && !isContinuous(fire);
}

/** Whether a group still counts with only these members: enough of them, and one of each role. */
export function isEnough({ options, places }: Fire, members: readonly Pick<Seat, "role">[]): boolean {
  const hasRole = ({ name }: Role): boolean => members.some(({ role }) => role === name);
  return members.length >= Math.min(places, options.minGroupSize ?? places) && (options.roles ?? []).every(hasRole);
}

export function refillsSeats({ options }: Fire): boolean {
  return (options.onDropout ?? "replace") === "replace";
}

/** Who is served first: the oldest, except that those which may want workers for hours give way. */
export function byPriority(a: Fire, b: Fire): number {
  const rank = (fire: Fire): number => (isForming(fire) ? 2 : Number(isContinuous(fire)));
  return rank(a) - rank(b) || a.position - b.position;
}

/**
 * As `byPriority`, but for those that have given way. Such fires come after the others, and the youngest of them first,
 * since it has the most time left.
 */
export function byPriorityAt(now: number): (a: Fire, b: Fire) => number {
  const hasGivenWay = ({ options, sent }: Fire): boolean => sent === 0 && now >= (options.givesWayAt ?? Infinity);
  const rank = (fire: Fire): number => (isForming(fire) || isContinuous(fire) ? 2 : Number(hasGivenWay(fire)));
  return (a, b) => rank(a) - rank(b) || (rank(a) === 1 ? b.position - a.position : byPriority(a, b));
}

/** The places that are neither taken nor on offer. Those who wait for a group may still go elsewhere, and hold none. */
export function roomIn({ mode, places, sent, held }: Fire): number {
  return places - sent - (mode === "together" ? 0 : held);
}

/** A continuous fire's time runs from its first seat, or from when its clock starts. */
export function keptFilledUntil({ now }: Draft, { options, keepFilledUntil }: Fire): number | null {
  return options.keepFilledSeconds === undefined ? null : (keepFilledUntil ?? now + toMs(options.keepFilledSeconds));
}

/** Begins to look for workers. Only a rule's fire, which is in no backlog, has a clock from the start. */
export function openCall(draft: Draft, fire: Fire): Fire {
  const call = draft.nextNumber();
  return draft.fires.update(fire, {
    state: "open",
    call,
    turn: call,
    held: 0,
    openedAt: draft.now,
    alertingSince: null,
    expiresAt: isForming(fire) ? draft.now + toMs(fire.options.expiresInSeconds) : fire.keepFilledUntil,
  });
}

export function enqueue(draft: Draft, order: FireOrder): Fire {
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
    keyId: null,
    keyMills: 0,
    condition: null,
    broken: false,
    metGroups: [],
    call: 0,
    turn: 0,
    openedAt: null,
    alertingSince: null,
    expiresAt: null,
    keepFilledUntil: null,
    createdAt: now,
    startAt: null,
    endedAt: null,
    finishedAt: null,
  };
}
