import type { PlatformSetting } from "../contract/platform.ts";
import type { Entry } from "../rules/people/admission.ts";
import type { Stay } from "../rules/engine/model.ts";

export type SettingOf<Kind extends PlatformSetting["kind"]> = Extract<PlatformSetting, { kind: Kind }>;

/** How workers come from one recruiting platform, and go back to it. */
export interface Platform<Setting> {
  /** As a worker would call it. */
  readonly name: string;
  /** The end of the entry link's query, with the placeholders that the platform fills in. */
  entryQuery(setting: Setting): string;
  completionUrl(setting: Setting, stay: Stay): string | null;
}

/** What a platform knows of a worker who is entering. */
export type Verdict = Pick<Entry, "verified" | "submissionId" | "leaveBy">;

export const NOT_ASKED: Verdict = { verified: null, submissionId: null, leaveBy: null };
