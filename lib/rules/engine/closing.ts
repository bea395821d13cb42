import { budgetEndsAt } from "../money/budget.ts";
import type { Draft } from "./draft.ts";
import { stopFire } from "../dispatch/fire-states.ts";
import { isRuleDone } from "../groups/progress.ts";
import { endStay } from "../people/stay.ts";

export type ClosedReason = "closingTime" | "budget" | "lastGroup";

function closesAt({ settings }: Draft): number | null {
  return settings.closesAt === null ? null : Date.parse(settings.closesAt);
}

export function closedReason(draft: Draft): ClosedReason | null {
  if (draft.now >= (closesAt(draft) ?? Infinity)) return "closingTime";
  if (draft.task.outOfBudget) return "budget";
  return isRuleDone(draft) ? "lastGroup" : null;
}

/** At closing time, after the last group, or before the money runs out: pays and dismisses everyone, and stops every fire. */
export function applyClosing(draft: Draft): void {
  if (!draft.task.outOfBudget && draft.dueOrWakeBy(budgetEndsAt(draft))) draft.updateTask({ outOfBudget: true });
  draft.wakeBy(closesAt(draft));
  const reason = closedReason(draft);
  if (reason === null) return;
  for (const stay of draft.openStays()) endStay(draft, stay, reason === "lastGroup" ? "dismissed" : reason);
  const why = reason === "budget" ? "The budget ran out." : "The task closed.";
  for (const fire of draft.liveFires()) {
    // A filled fire is left alone, unless it would go on replacing workers.
    if (fire.state !== "filled" || fire.keepFilledUntil !== null) stopFire(draft, fire, "cancelled", why);
  }
}
