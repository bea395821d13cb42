import { completionUrlFor, type Platform, type SettingOf } from "./platform.ts";

/** SONA's survey code serves as the worker's id, and names whom the completion URL gives credit to. */
export const sona: Platform<SettingOf<"sona">> = {
  name: "SONA",
  entryQuery: () => "workerId=%SURVEY_CODE%",
  exitUrl(setting, wayOut, { workerId }) {
    const completionUrl = completionUrlFor(setting, wayOut);
    if (!completionUrl) return null;
    const url = new URL(completionUrl);
    url.searchParams.set("survey_code", workerId);
    return url.href;
  },
};
