import type { AskRequest } from "../../contract/asks.ts";
import { Refusal } from "../../contract/errors.ts";
import { LIMITS } from "../../contract/limits.ts";
import { orderFire } from "../dispatch/fire-orders.ts";
import { closedReason } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import type { FireOrder } from "../model/fire-states.ts";
import { type Fire, toMs } from "../model/records.ts";
import { peopleAtHand } from "./at-hand.ts";
import { paceFor, whyTooShort } from "./pace.ts";

/** A question that nobody will answer must not go round the whole pool. */
const SKIPS = 10;

/** An ask is a tracked race, whose task page is the waiting page itself. */
export function orderOfAsk(ask: AskRequest): FireOrder {
  const count = ask.count + ask.spare;
  const tracking = { track: true, noticeClosedTab: true, timeLimitSeconds: LIMITS.answerSeconds };
  const replacing = { maxAttempts: SKIPS, maxFailures: SKIPS + count };
  return {
    url: null,
    mode: "ask",
    count,
    options: { ...tracking, ...replacing, expiresInSeconds: ask.deadlineSeconds, ask },
  };
}

/** A fire waits for better times, but an asker must hear at once that no answer is coming. */
export function orderAsk(draft: Draft, order: FireOrder): Fire {
  if (closedReason(draft) === "budget") {
    throw new Refusal("over_budget", "The task's budget is used up. Raise it, and reopen the task.");
  }
  const deadlineMs = toMs(order.options.expiresInSeconds);
  const givesWayAt = draft.now + deadlineMs - paceFor(draft, deadlineMs).ampleMs;
  const fire = orderFire(draft, { ...order, options: { ...order.options, givesWayAt } });
  if (draft.task.paused) throw new Refusal("conflict", "The task is paused. Resume it, and ask again.");
  if (peopleAtHand(draft) > 0) return fire;
  throw new Refusal("nobody_waiting", "Nobody is waiting in this task, so nobody was asked. Recruit workers first.");
}

export function askWarnings(draft: Draft, { count, agree = count, deadlineSeconds }: AskRequest): string[] {
  const people = peopleAtHand(draft);
  const tooShort = whyTooShort(draft, toMs(deadlineSeconds));
  const isUnpaid = draft.settings.seatPayCents === 0 && draft.task.origin !== "demo";
  return [
    ...(people < agree ? [`It needs ${agree} workers and has ${people}, so it may run to its deadline.`] : []),
    ...(tooShort === null ? [] : [tooShort]),
    ...(isUnpaid ? ["Answering is unpaid, because the task has no seat pay. Set some."] : []),
  ];
}
