// A standing rule's start time. Those who come shortly before it are paid to wait, and their longest wait counts from it.
import { Refusal } from "../../contract/errors.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import { closesAt } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { startsAt } from "../model/order.ts";
import { toMs, type Entry } from "../model/records.ts";

/** Nine in ten get through the first steps in 11 minutes, and it takes a little longer to find the study and open it. */
const LEAD_MS = { withSteps: 13 * 60_000, plain: 3 * 60_000 };
/** A platform's time limit must leave at least this much after the start, for a group to form. */
const AFTER_START_MS = 2 * 60_000;

/** How long before the start people should begin to come. */
export function leadMsOf({ onboarding }: TaskSettings): number {
  return onboarding ? LEAD_MS.withSteps : LEAD_MS.plain;
}

/** When the link begins to admit people, if the task has a start time. Nobody is paid for more than a longest wait before it. */
export function doorsOpenAt(draft: Draft): number | null {
  const { settings } = draft;
  const start = startsAt(draft);
  return start && start - Math.max(toMs(settings.maxWaitSeconds), leadMsOf(settings));
}

/** Whether their platform's time limit ends too soon for a start that is still ahead. */
export function outlastsLimit(draft: Draft, { leaveBy }: Pick<Entry, "leaveBy">): boolean {
  const start = startsAt(draft) ?? 0;
  return start > draft.now && (leaveBy ?? Infinity) < start + AFTER_START_MS;
}

/** Whether the start is too far off to pay them until then, or for their platform's time limit to last. */
export function isTooEarly(draft: Draft, entry: Pick<Entry, "leaveBy">): boolean {
  return draft.now < (doorsOpenAt(draft) ?? 0) || outlastsLimit(draft, entry);
}

export class TooEarly extends Refusal {
  /** Whether the same link will do later. */
  readonly mayReturn: boolean;

  constructor(draft: Draft, entry: Pick<Entry, "leaveBy">) {
    const mayReturn = !outlastsLimit(draft, entry);
    const rest = mayReturn
      ? "Open its link again shortly before then."
      : "Your platform's time limit ends too soon for that.";
    super("too_early", `This task starts at ${draft.settings.standingRule?.startAt ?? ""}. ${rest}`);
    this.mayReturn = mayReturn;
  }
}

export function closesBeforeStart(draft: Draft): boolean {
  return (closesAt(draft) ?? Infinity) <= (startsAt(draft) ?? 0);
}

/** The longest paid time of a stay that began then. */
export function longestWaitMs(draft: Draft, startedAt: number): number {
  return toMs(draft.settings.maxWaitSeconds) + Math.max(0, (startsAt(draft) ?? 0) - startedAt);
}
