import { lowRewardWarning } from "../../contract/minimum-pay.ts";
import type { RecruiterWarning } from "../../contract/recruiter.ts";
import { formatDuration } from "../../contract/words.ts";
import { toMs, type Task } from "../../rules/model/records.ts";
import { presentWave } from "../../rules/model/waves.ts";
import type { StudyFigures } from "../../rules/recruiting/places.ts";
import { settingOf } from "./codes.ts";
import { ruleWarnings } from "./rules.ts";
import { waitAllowedMs } from "./time-limit.ts";

function aboutReward({ settings }: Task, { rewardCents, usualSeconds }: StudyFigures): RecruiterWarning[] {
  if (rewardCents === null || usualSeconds === null) return [];
  const warning = lowRewardWarning(rewardCents, usualSeconds, settings.currency);
  const remedy = "Prolific may ask you to make up the difference. Fire sooner, or use a study with a higher reward.";
  return warning === null ? [] : [{ kind: "belowMinimum", message: `${warning} ${remedy}` }];
}

function aboutTimeLimit(task: Task, { limitSeconds }: StudyFigures): RecruiterWarning[] {
  if (limitSeconds === null) return [];
  const allowedMs = waitAllowedMs(settingOf(task), limitSeconds / 60);
  const longestMs = toMs(task.settings.maxWaitSeconds);
  if (allowedMs >= longestMs) return [];
  const message =
    `Prolific's time limit of ${formatDuration(toMs(limitSeconds))} ends a wait after ${formatDuration(allowedMs)}, ` +
    `though the task's longest wait is ${formatDuration(longestMs)}. Shorten that, or use a study with a longer limit.`;
  return [{ kind: "timeLimit", message }];
}

/** What a requester should know of their study, though none of it stops recruiting. */
export function warningsOf(task: Task, figures: StudyFigures): RecruiterWarning[] {
  return [
    ...aboutReward(task, figures),
    ...aboutTimeLimit(task, figures),
    ...ruleWarnings(task.settings, presentWave(task)),
  ];
}
