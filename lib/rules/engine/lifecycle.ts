import { Refusal } from "../../contract/errors.ts";
import type { PlatformSetting } from "../../contract/platform.ts";
import { DEFAULT_SETTINGS, type TaskSettings } from "../../contract/settings.ts";
import { closedReason } from "../model/closure.ts";
import type { Draft } from "../model/draft.ts";
import { newWave } from "../model/waves.ts";
import { heldPlaces, isOverBudget } from "../money/budget.ts";
import { changeSettings, hasMoney } from "./task.ts";

// What a requester does with a task once it has served: open ⇄ closed → archived, and from any of these → deleted.

export function closeTask(draft: Draft): void {
  if (draft.task.closedAt === null) draft.updateTask({ closedAt: draft.now });
}

export function archiveTask(draft: Draft): void {
  closeTask(draft);
  if (draft.task.archivedAt === null) draft.updateTask({ archivedAt: draft.now });
}

/** Undoes a closing, an archiving and a closing time that has passed. */
export function reopenTask(draft: Draft): void {
  draft.updateTask({ closedAt: null, archivedAt: null, outOfBudget: false });
  if (closedReason(draft) === "closingTime") changeSettings(draft, { closesAt: null });
  if (isOverBudget(draft)) throw new Refusal("over_budget", "The budget is used up. Raise it, then reopen the task.");
  if (closedReason(draft) === "lastGroup") {
    throw new Refusal("conflict", "The standing rule has all its groups. Ask for more, then reopen the task.");
  }
}

/** Frees the task's name and hides it. Its rows can then be removed at leisure. */
export function markDeleted(
  draft: Draft,
  { hasPayments, isRecruiting }: Record<"hasPayments" | "isRecruiting", boolean>,
): void {
  const holdsPlaces = draft.task.waves.some((wave) => heldPlaces(wave, draft.tally()) > 0);
  if (hasPayments || hasMoney(draft) || holdsPlaces) {
    throw new Refusal(
      "conflict",
      "Money was earned or promised in this task, so its record stays. Archive it instead.",
    );
  }
  if (isRecruiting) throw new Refusal("conflict", "The task's recruiter is running. Stop it first.");
  if (draft.liveFires().some((fire) => fire.working > 0)) {
    throw new Refusal("conflict", "Workers are still in this task's seats. Let them finish, or end their seats.");
  }
  closeTask(draft);
  draft.updateTask({
    name: `deleted ${draft.task.id}`,
    origin: "deleted",
    settings: DEFAULT_SETTINGS,
    waves: [newWave(1, null)],
  });
}

/** A study's id, codes and completion URL are good for that study alone. */
function platformOfCopy(platform: PlatformSetting | null): PlatformSetting | null {
  if (platform === null || platform.kind === "link") return platform;
  return platform.kind === "prolific"
    ? { kind: "prolific", taskMinutes: platform.taskMinutes }
    : { kind: platform.kind };
}

/** The settings of a task's next wave, which has a draw of its own. */
export function settingsOfCopy(settings: TaskSettings): TaskSettings {
  const { platform, standingRule } = settings;
  return {
    ...settings,
    closesAt: null,
    platform: platformOfCopy(platform),
    standingRule: standingRule && { ...standingRule, seed: undefined, startAt: undefined },
  };
}
