import type { Platform, SettingOf } from "../platform.ts";

export const prolific: Platform<SettingOf<"prolific">> = {
  name: "Prolific",
  entryQuery: () => "PROLIFIC_PID={{%PROLIFIC_PID%}}&STUDY_ID={{%STUDY_ID%}}&SESSION_ID={{%SESSION_ID%}}",
  completionUrl({ completionCode, noConsentCode }, { endReason }) {
    const code = endReason === "declinedConsent" ? noConsentCode : completionCode;
    return code ? `https://app.prolific.com/submissions/complete?cc=${encodeURIComponent(code)}` : null;
  },
};
