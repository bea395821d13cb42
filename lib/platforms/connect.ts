import { completionUrlFor, type Platform, type SettingOf } from "./platform.ts";

/** CloudResearch Connect has no placeholders: it adds `participantId` to the link by itself. */
export const connect: Platform<SettingOf<"connect">> = {
  name: "Connect",
  entryQuery: () => "source=connect",
  exitUrl(setting, wayOut) {
    const didNotFinish = wayOut !== "completion" && wayOut !== "task" && wayOut !== "bonus";
    return (didNotFinish ? setting.partialUrl : undefined) ?? completionUrlFor(setting, wayOut);
  },
};
