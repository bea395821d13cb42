import type { RecruiterWarning } from "../../contract/recruiter.ts";
import { screensPeopleOut } from "../../contract/screening.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import type { Wave } from "../../rules/model/records.ts";

// Prolific's rules on turning people away, and on rejecting them.

const WARNINGS = {
  unpaidScreenOut:
    "Entry questions or tag caps turn people away, and the task has no paid screen-out. Prolific's rules forbid that. " +
    "Use a study with a screen-out code, and enter the code; or filter on Prolific, and turn nobody away here.",
  oneTry: "The quiz allows one try, and Prolific asks for at least two. Raise the number of tries.",
  rejectsFast:
    "The study rejects very fast submissions by itself, which hits those whom you dismiss early. " +
    "Turn off the automatic rejection in the study on Prolific.",
};

/** Where a task on Prolific goes against its rules. Before there is a study, the recruiter can still make a good one. */
export function ruleWarnings(settings: TaskSettings, { platform, study }: Wave): RecruiterWarning[] {
  if (platform?.kind !== "prolific") return [];
  const { onboarding } = settings;
  const hasStudy = (platform.studyId ?? platform.completionCode) !== undefined;
  const paysScreenOuts = platform.screenOutCode !== undefined && study?.screenOutCents !== null;
  const applies = {
    unpaidScreenOut: hasStudy && screensPeopleOut(settings) && !paysScreenOuts,
    oneTry: onboarding !== null && onboarding.questions.length > 0 && onboarding.maxTries < 2,
    rejectsFast: study?.rejectsFast === true,
  };
  const kinds = Object.keys(WARNINGS) as (keyof typeof WARNINGS)[];
  return kinds.filter((kind) => applies[kind]).map((kind) => ({ kind, message: WARNINGS[kind] }));
}
