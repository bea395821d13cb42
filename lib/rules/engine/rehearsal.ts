import { Refusal } from "../../contract/errors.ts";
import type { StandingRule, TaskSettings } from "../../contract/settings.ts";
import { LIMITS } from "../../contract/limits.ts";
import { wantsWorkers } from "../model/fire-states.ts";
import { isAvailable } from "../people/stay.ts";
import type { Draft } from "../model/draft.ts";
import type { Stay, Task } from "../model/records.ts";

// A rehearsal is a task of its own, so it shares no pool, count or draw with the real one. It is paused until one of
// its workers calls, and `book` keeps no ledger for it.

export const REHEARSAL_SECONDS = 7_200;

function ruleOfRehearsal(rule: StandingRule, condition: string | undefined): StandingRule {
  const conditions = rule.conditions?.filter(({ name }) => name === (condition ?? name));
  if (condition !== undefined && !conditions?.length) {
    throw new Refusal("invalid_request", "condition: is not one of the standing rule's.");
  }
  if (rule.groupSize > LIMITS.simulatedWorkers) {
    throw new Refusal("conflict", `A rehearsal's group can have at most ${LIMITS.simulatedWorkers} members.`);
  }
  // With the rule's own seed, a rehearsal would give away the first draw.
  return {
    ...rule,
    conditions,
    maxGroups: 1,
    closeWhenDone: true,
    seed: undefined,
    startAt: undefined,
    matchSeconds: REHEARSAL_SECONDS,
  };
}

export function settingsOfRehearsal({ name, settings }: Task, now: number, condition?: string): TaskSettings {
  return {
    ...settings,
    title: settings.title ?? name,
    standingRule: settings.standingRule && ruleOfRehearsal(settings.standingRule, condition),
    closesAt: new Date(now + REHEARSAL_SECONDS * 1_000).toISOString(),
    budgetCents: null,
    maxPoolSize: 2 * LIMITS.simulatedWorkers,
    tagCaps: [],
  };
}

/** Every tag that the standing rule asks of anybody. */
export function tagsNeeded({ standingRule: rule }: TaskSettings): string[] {
  return [...new Set([rule, ...(rule?.roles ?? [])].flatMap((each) => each?.tags ?? []))];
}

/** Those of them that no entry question gives, and that must come from the requester's lists. */
export function tagsFromLists(settings: TaskSettings): string[] {
  const choices = settings.onboarding?.entryQuestions?.flatMap((question) => question.choices) ?? [];
  return tagsNeeded(settings).filter((tag) => !choices.some((choice) => choice.tag === tag && !choice.screenOut));
}

/** Starts the rehearsal's fire, and returns how many simulated workers its group needs beside those who are ready. */
export function callRehearsal(draft: Draft, caller: Stay): number {
  if (draft.task.origin !== "rehearsal")
    throw new Refusal("forbidden", "Only a rehearsal's workers can call themselves.");
  if (!draft.task.paused || caller.phase !== "waiting") return 0;
  draft.updateTask({ paused: false });
  const places = draft.settings.standingRule?.groupSize ?? draft.fires.filter(wantsWorkers)[0]?.places ?? 0;
  return Math.max(0, places - draft.stays.filter(isAvailable).length);
}
