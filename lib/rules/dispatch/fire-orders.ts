import { Refusal } from "../../contract/errors.ts";
import { LIMITS } from "../../contract/limits.ts";
import { closedReason } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { enqueue, unblock, wantsWorkers, type FireOrder } from "../model/fire-states.ts";
import type { Fire } from "../model/records.ts";
import { affordableSeats, isOverBudget } from "../money/budget.ts";
import { dismiss, firstToDismiss } from "../people/stay.ts";
import { eligibleStays } from "./eligibility.ts";

/** Takes a requester's order into the queue. `earlierKeys` are the workers that the fire `afterId` has seated. */
export function orderFire(draft: Draft, order: FireOrder, earlierKeys: readonly string[] = []): Fire {
  if (closedReason(draft) !== null) {
    throw new Refusal(
      "task_closed",
      "This task is closed. Reopen it, or change the budget or the rule that closed it.",
    );
  }
  const queued = draft.fires.filter(wantsWorkers).length;
  if (queued >= LIMITS.queuedFires) {
    throw new Refusal("queue_full", `The queue holds ${LIMITS.queuedFires} fires. Wait for some, or cancel them.`);
  }
  const nextInLine = !draft.task.paused && queued === 0;
  let fire = enqueue(draft, order);
  if (order.options.excludeWorkers) fire = draft.fires.update(fire, { excludedKeys: earlierKeys });
  if (fire.afterId !== null) follow(draft, fire, fire.afterId);
  if (order.options.all) {
    const present = eligibleStays(draft, fire).length;
    // As many as the budget covers. If that is nobody, the one place is refused below.
    const count = Math.min(present, Math.max(1, affordableSeats(draft, fire.options)));
    if (count === 0 && nextInLine && fire.startAt === null && fire.afterId === null) {
      throw new Refusal("nobody_waiting", 'count: "all" is nobody right now. Give a number to wait for newcomers.');
    }
    draft.fires.update(fire, { count, places: count });
  }
  if (isOverBudget(draft)) {
    throw new Refusal("over_budget", "The budget cannot cover this fire's seats. Send fewer, or raise the budget.");
  }
  return draft.fires.get(fire.id);
}

function follow(draft: Draft, fire: Fire, afterId: string): void {
  const earlier = draft.fires.find(afterId);
  if (!earlier) throw new Refusal("invalid_request", "after: names no fire of this task.");
  if (earlier.finishedAt !== null) unblock(draft, fire, earlier);
}

/** A fire at the legacy pay page: it dismisses at once, and stays in the history as a fire. */
export function orderDismissal(draft: Draft, order: FireOrder): Fire {
  const sent = dismiss(draft, firstToDismiss(draft, order.options.all ? "all" : order.count, order.options.workerIds));
  const count = order.options.all ? sent : order.count;
  const fire = enqueue(draft, { ...order, count, afterId: null });
  return draft.fires.update(fire, { sent, state: sent === count ? "filled" : "expired", finishedAt: draft.now });
}

/** The fire that an earlier request with the same `Idempotency-Key` made, if there was one. */
export function repeatOf(order: FireOrder, earlier: Fire | undefined): Fire | undefined {
  if (!earlier || earlier.requestHash === order.requestHash) return earlier;
  throw new Refusal("idempotency_conflict", "This Idempotency-Key was used for a different request. Use a new key.");
}
