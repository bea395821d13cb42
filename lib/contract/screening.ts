import type { TaskSettings } from "./settings.ts";

/** Whether the task can turn someone away for who they are. */
export function screensPeopleOut({ onboarding, tagCaps }: TaskSettings): boolean {
  const choices = onboarding?.entryQuestions?.flatMap((question) => question.choices) ?? [];
  return tagCaps.length > 0 || choices.some(({ screenOut }) => screenOut);
}
