import { budgetEndsAt } from "../money/budget.ts";
import type { Draft } from "./draft.ts";
import { stopFire } from "../dispatch/fire-states.ts";
import { isRuleDone } from "../groups/progress.ts";
import { endStay } from "../people/stay.ts";

export type ClosedReason = "requester" | "closingTime" | "budget" | "lastGroup";

function closesAt({ settings }: Draft): number | null {
  return settings.closesAt === null ? null : Date.parse(settings.closesAt);
}

export function closedReason(draft: Draft): ClosedReason | null {
  if (draft.task.closedAt !== null) return "requester";
  if (draft.now >= (closesAt(draft) ?? Infinity)) return "closingTime";
  if (draft.task.outOfBudget) return "budget";
  return isRuleDone(draft) ? "lastGroup" : null;
}

/** Once the task is closed, as it is before the money runs out: pays and dismisses everyone, and stops every fire. */
export function applyClosing(draft: Draft): void {
  if (!draft.task.outOfBudget && draft.dueOrWakeBy(budgetEndsAt(draft))) draft.updateTask({ outOfBudget: true });
  draft.wakeBy(closesAt(draft));
  const reason = closedReason(draft);
  if (reason === null) return;
  const endReason = reason === "closingTime" || reason === "budget" ? reason : "dismissed";
  for (const stay of draft.openStays()) endStay(draft, stay, endReason);
  const why = reason === "budget" ? "The budget ran out." : "The task closed.";
  for (const fire of draft.liveFires()) {
    // A filled fire is left alone, unless it would go on replacing workers.
    if (fire.state !== "filled" || fire.keepFilledUntil !== null) stopFire(draft, fire, "cancelled", why);
  }
}
