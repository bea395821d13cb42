import type { Platform, SettingOf } from "../platform.ts";

export const prolific: Platform<SettingOf<"prolific">> = {
  name: "Prolific",
  entryQuery: () => "PROLIFIC_PID={{%PROLIFIC_PID%}}&STUDY_ID={{%STUDY_ID%}}&SESSION_ID={{%SESSION_ID%}}",
  completionUrl({ studyId, completionCode, noConsentCode }, { endReason, verified, params }) {
    // A code is good only for its own study, and the task may have moved on to another.
    const cameFrom = params.find(([name]) => name === "STUDY_ID")?.[1];
    if (verified && studyId && cameFrom && cameFrom !== studyId) return null;
    const code = endReason === "declinedConsent" ? noConsentCode : completionCode;
    return code ? `https://app.prolific.com/submissions/complete?cc=${encodeURIComponent(code)}` : null;
  },
};
