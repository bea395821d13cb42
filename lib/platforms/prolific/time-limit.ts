import type { SettingOf } from "../platform.ts";

/** Kept for the task unless `taskMinutes` says otherwise. */
const DEFAULT_TASK_MINUTES = 10;
/** For the way back to Prolific, and for clocks that differ. */
const MARGIN_MINUTES = 1;
/** For reading Prolific's page and opening the link, before the wait begins. */
const ARRIVAL_MINUTES = 5;
const LONGEST_LIMIT_MINUTES = 24 * 60 - 1;
const MINUTE_MS = 60_000;

type Setting = Pick<SettingOf<"prolific">, "taskMinutes">;

/** How long after taking a place a worker can still be sent to the task, and finish within the study's limit. */
export function waitAllowedMs({ taskMinutes }: Setting, limitMinutes: number): number {
  const keptMinutes = (taskMinutes ?? Math.min(DEFAULT_TASK_MINUTES, limitMinutes / 2)) + MARGIN_MINUTES;
  return Math.floor((limitMinutes - keptMinutes) * MINUTE_MS);
}

/** The limit to ask for: enough for the longest wait and the task, within what Prolific allows for the estimate. */
export function limitMinutesFor({ taskMinutes }: Setting, maxWaitSeconds: number, estimatedMinutes: number): number {
  const least = 2 + 2 * estimatedMinutes + 2 * Math.sqrt(estimatedMinutes);
  const needed = ARRIVAL_MINUTES + maxWaitSeconds / 60 + (taskMinutes ?? DEFAULT_TASK_MINUTES) + MARGIN_MINUTES;
  return Math.min(LONGEST_LIMIT_MINUTES, Math.ceil(Math.max(least, needed)));
}
