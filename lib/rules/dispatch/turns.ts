import type { Draft } from "../model/draft.ts";
import { toMs, type Fire } from "../model/records.ts";
import { allowedSeats, keepToAllowance, resetAllowance } from "../money/allowance.ts";
import { affordableSeats } from "../money/budget.ts";
import { eligibleStays, whyIneligible } from "./eligibility.ts";
import {
  byPriority,
  isContinuous,
  isForming,
  keptFilledUntil,
  openCall,
  roomIn,
  stopFire,
  unblock,
  wantsWorkers,
} from "../model/fire-states.ts";

/**
 * Opens every fire that is due. Programs use the queue as a backlog, so one clock runs at a time: a fire's time begins
 * to run out only when it has the turn, as the oldest that wants workers.
 */
export function takeTurns(draft: Draft): void {
  const due = draft.fires
    .filter(
      (fire) =>
        wantsWorkers(fire) &&
        !fire.blocked &&
        (fire.startAt === null || draft.dueOrWakeBy(fire.startAt + (draft.moment.skewMs ?? 0))),
    )
    .sort(byPriority);
  if (draft.task.paused) {
    for (const fire of due) {
      if (fire.state === "open") draft.fires.update(fire, { state: "queued", held: 0, alertingSince: null });
    }
    return;
  }
  const backlog = due.filter((fire) => !isForming(fire));
  const turn = backlog.find((fire) => hasClock(fire) && !isContinuous(fire)) ?? backlog[0];
  const newestTask = Math.max(...backlog.map(({ mode, position }) => (mode === "ready" ? 0 : position)));

  for (const fire of due) {
    if (fire.mode === "ready" && fire.position < newestTask) {
      stopFire(draft, fire, "expired", "A fire came before everyone had answered.");
      continue;
    }
    const isCounted =
      !fire.options.all || fire.openedAt !== null || countAll(draft, fire, fire === turn ? [] : backlog);
    if (!isCounted) continue;
    const open = fire.state === "open" ? fire : openCall(draft, fire);
    if (fire === turn && !hasClock(open)) startClock(draft, open);
  }
}

function hasClock({ state, expiresAt }: Fire): boolean {
  return state === "open" && expiresAt !== null;
}

/** Its turn is a new call, which also reaches those who let it pass while it was further back. */
function startClock(draft: Draft, fire: Fire): void {
  const keepFilledUntil = keptFilledUntil(draft, fire);
  draft.fires.update(fire, {
    turn: draft.nextNumber(),
    alertingSince: null,
    keepFilledUntil,
    expiresAt: keepFilledUntil ?? draft.now + toMs(fire.options.expiresInSeconds),
  });
}

/**
 * Fixes the count of an "all" fire, as far as the budget goes, and says whether it may open. It waits for any fire
 * before it in `backlog` that may take some of the same workers.
 */
function countAll(draft: Draft, fire: Fire, backlog: readonly Fire[]): boolean {
  const stays = eligibleStays(draft, fire);
  const ahead = backlog.slice(0, backlog.indexOf(fire));
  const isContested = ahead.some(
    (other) =>
      stays.some((stay) => whyIneligible(draft, other, stay) === null) &&
      (other.mode !== "together" || eligibleStays(draft, other).length >= (other.options.minCount ?? roomIn(other))),
  );
  if (backlog.length > 0 && (isContested || stays.length === 0)) return false;

  // The seats that it has set aside already are among those that it can afford.
  const affordable = fire.places + affordableSeats(draft, fire.options);
  const count = Math.min(stays.length, affordable, allowedSeats(draft, fire));
  const limit = count === affordable ? "The budget" : "The key's daily cap";
  const reason = count < stays.length ? `${limit} covers ${count} of the ${stays.length} who were waiting.` : null;
  resetAllowance(draft, draft.fires.update(fire, { count, places: count, reason }));
  if (count === 0)
    stopFire(draft, fire, reason ? "failed" : "expired", reason ?? "Nobody was waiting when its turn came.");
  return count > 0;
}

/** Marks the fires that are over, and lets those that waited for them start. */
export function finishFires(draft: Draft): void {
  for (const { id } of draft.liveFires()) {
    keepToAllowance(draft, draft.fires.get(id));
    const fire = endContinuous(draft, draft.fires.get(id));
    if (wantsWorkers(fire) || fire.working > 0) continue;
    resetAllowance(draft, draft.fires.update(fire, { finishedAt: draft.now, held: 0 }));
    for (const follower of draft.fires.filter((other) => other.blocked && other.afterId === id)) {
      if (follower.options.excludeWorkers) {
        draft.fires.update(follower, { excludedKeys: draft.seatsOf(fire).map((seat) => seat.workerKey) });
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
