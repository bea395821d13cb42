import type { Refusal } from "../contract/errors.ts";
import type { PlatformSetting } from "../contract/platform.ts";
import type { Entry, StudyFacts } from "../rules/model/records.ts";
import type { WayOut } from "../rules/people/standing.ts";

export type SettingOf<Kind extends PlatformSetting["kind"]> = Extract<PlatformSetting, { kind: Kind }>;

/** How workers come from one recruiting platform, and go back to it. */
export interface Platform<Setting> {
  /** As a worker would call it. */
  readonly name: string;
  /** The end of the entry link's query, with the placeholders that the platform fills in. */
  entryQuery(setting: Setting): string;
  exitUrl(setting: Setting, wayOut: WayOut, of: { workerId: string; study: StudyFacts | null }): string | null;
  /** What to tell one who holds a place on the platform and cannot take part, if places there are to be given back. */
  readonly giveBack?: string;
}

/** For platforms whose only way back pays by itself, and so is for those who have earned the reward. */
export function completionUrlFor({ completionUrl }: { completionUrl?: string }, wayOut: WayOut): string | null {
  return wayOut === "completion" || wayOut === "unused" ? (completionUrl ?? null) : null;
}

/** What a platform knows of a worker who is entering. */
export type Verdict = Pick<Entry, "verified" | "submissionId" | "leaveBy"> & {
  /** They are who they say, but may not begin a wait with this submission. */
  readonly barred?: Refusal;
  readonly study?: StudyFacts;
};

export const NOT_ASKED: Verdict = { verified: null, submissionId: null, leaveBy: null };
