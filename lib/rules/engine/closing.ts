import { closedReason, closesAt } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { stopFire } from "../model/fire-states.ts";
import { budgetEndsAt } from "../money/budget.ts";
import { endStay } from "../people/stay.ts";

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
