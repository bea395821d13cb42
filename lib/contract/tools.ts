/** What a task can be made with. The console has a recipe for each. */
export const TOOLS = ["otree", "empirica", "qualtrics", "jspsych", "pavlovia", "surveyjs", "own"] as const;
export type Tool = (typeof TOOLS)[number];
