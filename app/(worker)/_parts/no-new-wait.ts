import type { ErrorCode } from "@/lib/contract/errors.ts";

const LATER = "Open the link again later to wait once more.";

const NO_NEW_WAIT: Partial<Record<ErrorCode, string>> = {
  already_took_part: "This task can be done only once.",
  task_closed: "This task takes no more waiting.",
  not_verified: "This submission cannot begin another wait.",
  too_many_misses: `You have missed too many alerts for now. ${LATER}`,
  too_early: `This task has not started yet. ${LATER}`,
  pool_full: `The waiting room is full. ${LATER}`,
  over_budget: `No more workers are needed right now. ${LATER}`,
  waiting_elsewhere: "You are waiting for another task. Leave that one first to wait for this one again.",
};

/** For one whom the entry link has led to their receipt. */
export function whyNoNewWait(code: ErrorCode): string {
  return (Object.hasOwn(NO_NEW_WAIT, code) && NO_NEW_WAIT[code]) || "You cannot wait for this task again.";
}
