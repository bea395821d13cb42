import type { TaskSettings } from "./settings.ts";

/** Whether the task can turn someone away for who they are. */
export function screensPeopleOut({ onboarding, tagCaps }: TaskSettings): boolean {
  const choices = onboarding?.entryQuestions?.flatMap((question) => question.choices) ?? [];
  return tagCaps.length > 0 || choices.some(({ screenOut }) => screenOut);
}

/** Whether a lobby's entry questions decide who can fill its roles, so that it can have too many for one of them. */
export function balancesRoles({ purpose, standingRule: rule, onboarding }: TaskSettings): boolean {
  const given = onboarding?.entryQuestions?.flatMap(({ choices }) => choices.map(({ tag }) => tag)) ?? [];
  const needed = [rule, ...(rule?.roles ?? [])].flatMap((each) => each?.tags ?? []);
  return purpose === "lobby" && needed.some((tag) => given.includes(tag));
}

/** Whether a paid screen-out would be used, if the task had one. */
export function usesScreenOut(settings: TaskSettings): boolean {
  return screensPeopleOut(settings) || balancesRoles(settings);
}
