import { z } from "zod";
import { cents, decimal, flag, httpUrl, id } from "./fields.ts";

/** Where a task's workers come from, and so where they go when they are done. */
export const platformSetting = z.discriminatedUnion(
  "kind",
  [
    z.strictObject({
      kind: z.literal("link"),
      signed: flag.optional().describe("Admit only links that this server signed."),
      completionUrl: httpUrl.optional(),
    }),
    z.strictObject({
      kind: z.literal("prolific"),
      studyId: id.optional(),
      completionCode: id.optional(),
      unusedCode: id.optional().describe("For workers who earn the reward without a task. Default `completionCode`."),
      returnCode: id.optional().describe("For workers with no reward: a code that asks them to return the submission."),
      noConsentCode: id.optional().describe("The code for workers who decline consent."),
      screenOutCode: id.optional().describe("The paid screen-out, for those whom a question or a tag cap turns away."),
      screenOutCents: cents.optional().describe("What that code pays. With an API token it is read from the study."),
      taskMinutes: decimal(0, 1_440)
        .optional()
        .describe("Time to keep for the task itself before Prolific's time limit."),
    }),
    z.strictObject({
      kind: z.literal("connect"),
      completionUrl: httpUrl.optional(),
      partialUrl: httpUrl.optional().describe("For workers who do not finish a task: Connect's partial completes."),
    }),
    z.strictObject({ kind: z.literal("sona"), completionUrl: httpUrl.optional() }),
  ],
  { error: 'must have a kind of "link", "prolific", "connect" or "sona"' },
);

export type PlatformSetting = z.output<typeof platformSetting>;

export const platformChange = z
  .enum(["correction", "newWave"], 'must be "correction" or "newWave"')
  .describe("A correction applies to those who have entered. With a new wave, they keep their own codes and reward.");

export type PlatformChange = z.output<typeof platformChange>;

export const waveView = z.object({
  number: z.int(),
  platform: platformSetting.nullable(),
  rewardCents: z.int().nullable().describe("What the study itself pays, once Prolific has said."),
  hasParticipants: z.boolean(),
});

export type WaveView = z.output<typeof waveView>;

export function studyIdOf(platform: PlatformSetting | null): string | undefined {
  return platform?.kind === "prolific" ? platform.studyId : undefined;
}

/** The code or the address that a finisher is sent back with. */
export function wayBackOf(platform: PlatformSetting | null): string | undefined {
  return platform?.kind === "prolific" ? platform.completionCode : platform?.completionUrl;
}

/** What a change of a task's platform is taken for, unless the requester says. */
export function likelyChange(before: PlatformSetting | null, after: PlatformSetting | null): PlatformChange {
  const [oldId, newId] = [studyIdOf(before), studyIdOf(after)];
  const [oldWay, newWay] = [wayBackOf(before), wayBackOf(after)];
  if (oldId !== undefined) return oldId === newId ? "correction" : "newWave";
  // Those who have entered have no way back to lose.
  if (oldWay === undefined) return "correction";
  const isAnotherStudy = before?.kind !== after?.kind || newWay === undefined || (newId && newWay !== oldWay);
  return isAnotherStudy ? "newWave" : "correction";
}

/** These pay whoever comes back to them, so the requester cannot take the reward on as well. */
export function alwaysPaysReward(platform: Pick<PlatformSetting, "kind"> | null): boolean {
  return platform?.kind === "prolific" || platform?.kind === "connect";
}
