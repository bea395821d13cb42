import type { Platform, SettingOf } from "./platform.ts";

/** SONA's survey code serves as the worker's id, and names whom the completion URL gives credit to. */
export const sona: Platform<SettingOf<"sona">> = {
  name: "SONA",
  entryQuery: () => "workerId=%SURVEY_CODE%",
  completionUrl({ completionUrl }, { workerId }) {
    if (!completionUrl) return null;
    const url = new URL(completionUrl);
    url.searchParams.set("survey_code", workerId);
    return url.href;
  },
};
