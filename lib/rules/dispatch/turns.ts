import type { Draft } from "../engine/draft.ts";
import { eligibleStays } from "./eligibility.ts";
import { enqueue, stopFire, unblock, wantsWorkers } from "./fire-states.ts";
import { toMs, type Fire } from "../engine/model.ts";

const RULE_FIRE_SECONDS = 120;

function isContinuous(fire: Fire): boolean {
  return fire.options.keepFilledSeconds !== undefined;
}

/**
 * Opens the fire whose turn it is: the oldest that is due. An open fire keeps its turn, except that a continuous one,
 * which may look for workers for hours, gives way to the others, and a get-ready call ends when its fire comes.
 */
export function takeTurns(draft: Draft): void {
  const due = draft
    .liveFires()
    .filter(
      (fire) => wantsWorkers(fire) && !fire.blocked && (fire.startAt === null || draft.dueOrWakeBy(fire.startAt)),
    );
  const open = due.find((fire) => fire.state === "open");
  const ordinary = due.filter((fire) => !isContinuous(fire));
  const next = draft.task.paused ? undefined : open && !isContinuous(open) ? open : (ordinary[0] ?? open ?? due[0]);

  if (open && open !== next) draft.fires.update(open, { state: "queued", held: 0, alertingSince: null });
  if (next?.mode === "ready" && due.some((fire) => fire.mode !== "ready" && fire.position > next.position)) {
    stopFire(draft, next, "expired", "A fire came before everyone had answered.");
  } else if (next && next !== open) {
    openCall(draft, next);
  }
}

function openCall(draft: Draft, fire: Fire): void {
  const { all, expiresInSeconds, keepFilledSeconds } = fire.options;
  const first = fire.openedAt === null;
  if (first && all) {
    const count = eligibleStays(draft, fire).length;
    draft.fires.update(fire, { count, places: count });
    if (count === 0) {
      stopFire(draft, fire, "expired", "Nobody was waiting when its turn came.");
      return;
    }
  }
  const keepFilledUntil =
    first && keepFilledSeconds !== undefined ? draft.now + toMs(keepFilledSeconds) : fire.keepFilledUntil;
  draft.fires.update(fire, {
    state: "open",
    call: draft.nextNumber(),
    held: 0,
    openedAt: draft.now,
    alertingSince: null,
    keepFilledUntil,
    expiresAt: keepFilledUntil ?? draft.now + toMs(expiresInSeconds),
  });
}

/** Marks the fires that are over, and lets those that waited for them start. */
export function finishFires(draft: Draft): void {
  for (const { id } of draft.liveFires()) {
    const fire = endContinuous(draft, draft.fires.get(id));
    if (wantsWorkers(fire) || fire.working > 0) continue;
    draft.fires.update(fire, { finishedAt: draft.now, held: 0 });
    if (fire.options.byRule && fire.state === "failed") {
      // The next group would meet the same broken page.
      draft.updateTask({ paused: true });
    }
    for (const follower of draft.fires.filter((other) => other.blocked && other.afterId === id)) {
      if (follower.options.excludeWorkers) {
        const seated = draft.seats.filter((seat) => seat.fireId === id).map((seat) => seat.workerKey);
        draft.fires.update(follower, { excludedKeys: seated });
      }
      unblock(draft, follower, fire);
    }
  }
}

/** A continuous fire whose time is up counts as filled if it ever sent anyone. */
function endContinuous(draft: Draft, fire: Fire): Fire {
  if (!draft.dueOrWakeBy(fire.keepFilledUntil)) return fire;
  const served = fire.sent > 0 || fire.vacancies.length > 0;
  return draft.fires.update(fire, { keepFilledUntil: null, state: served ? "filled" : "expired" });
}

/** "Whenever N are waiting, send them together", one group at a time and only while no other fire is calling. */
export function applyStandingRule(draft: Draft): void {
  const rule = draft.settings.standingRule;
  if (!rule || draft.task.paused || draft.task.groupsSent >= rule.maxGroups || draft.openFire()) return;
  if (
    draft.fires.filter((fire) => fire.options.byRule === true && (wantsWorkers(fire) || fire.state === "failed"))[0]
  ) {
    return;
  }
  const { url, groupSize, maxGroups: _, ...options } = rule;
  if (eligibleStays(draft, { id: "", excludedKeys: [], options }).length < groupSize) return;
  enqueue(draft, {
    url,
    mode: "together",
    count: groupSize,
    options: { ...options, byRule: true, alertCount: groupSize, expiresInSeconds: RULE_FIRE_SECONDS },
  });
}
