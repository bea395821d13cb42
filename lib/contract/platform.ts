import { z } from "zod";
import { decimal, flag, httpUrl, id } from "./fields.ts";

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
      taskMinutes: decimal(0, 1_440)
        .optional()
        .describe("Time to keep for the task itself before Prolific's time limit."),
    }),
    z.strictObject({ kind: z.literal("connect"), completionUrl: httpUrl.optional() }),
    z.strictObject({ kind: z.literal("sona"), completionUrl: httpUrl.optional() }),
  ],
  { error: 'must have a kind of "link", "prolific", "connect" or "sona"' },
);

export type PlatformSetting = z.output<typeof platformSetting>;
