import type { Platform, SettingOf } from "../platform.ts";

export const prolific: Platform<SettingOf<"prolific">> = {
  name: "Prolific",
  entryQuery: () => "PROLIFIC_PID={{%PROLIFIC_PID%}}&STUDY_ID={{%STUDY_ID%}}&SESSION_ID={{%SESSION_ID%}}",
  giveBack: "If you cannot take part, please return your submission on Prolific: that does not count against you.",
  exitUrl({ completionCode, unusedCode, noConsentCode, returnCode, screenOutCode }, wayOut, { study }) {
    const code = {
      completion: completionCode,
      unused: unusedCode ?? completionCode,
      screenOut: screenOutCode,
      review: study?.approvingCodes.includes(completionCode ?? "") ? undefined : completionCode,
      noConsent: noConsentCode ?? returnCode,
      return: returnCode,
      task: undefined,
      bonus: undefined,
    }[wayOut];
    return code ? `https://app.prolific.com/submissions/complete?cc=${encodeURIComponent(code)}` : null;
  },
};
