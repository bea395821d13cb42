import { Draft } from "./draft.ts";

// Whether a task still wants people.

export type ClosedReason = "requester" | "closingTime" | "budget" | "lastGroup";

export function closesAt({ settings, moment }: Draft): number | null {
  return settings.closesAt === null ? null : Date.parse(settings.closesAt) + (moment.skewMs ?? 0);
}

export function closedReason(draft: Draft): ClosedReason | null {
  if (draft.task.closedAt !== null) return "requester";
  if (draft.now >= (closesAt(draft) ?? Infinity)) return "closingTime";
  if (draft.task.outOfBudget) return "budget";
  return isRuleDone(draft) ? "lastGroup" : null;
}

export function groupsLeft({ settings, task }: Draft): number {
  return Math.max(0, (settings.standingRule?.maxGroups ?? 0) - task.groupsSent);
}

/** The rule has all its groups, none of them can break any more, and it is to close the task. */
function isRuleDone(draft: Draft): boolean {
  if (!draft.settings.standingRule?.closeWhenDone || groupsLeft(draft) > 0) return false;
  return !draft.liveFires().some(({ options }) => options.byRule);
}
