import { z } from "zod";
import { seatState } from "./fires.ts";

export const ending = z.enum(["completed", "sent", "unused", "failed", "left", "declined", "screenedOut", "removed"]);

export const rewardState = z
  .enum(["open", "earned", "undecided", "none"])
  .describe("The platform's reward: `open` while they take part, and `undecided` until the requester says.");

export type Ending = z.output<typeof ending>;
export type RewardState = z.output<typeof rewardState>;

/** What the one function that judges a participant says of them. */
export const standing = {
  ending: ending.nullable().describe("Null while they wait, or work in a seat."),
  rewarded: z.boolean().describe("They have earned the platform's reward, or were granted it."),
  reward: rewardState,
};

/** One worker's part in one task. */
export const participantView = z.object({
  workerId: z.string(),
  ...standing,
  waiting: z.boolean().describe("Has an open stay, whose time and pay are added when it ends."),
  seats: z.int(),
  seatId: z.string().nullable().describe("Their latest seat."),
  seatState: seatState.nullable(),
  waitedMs: z.int().describe("Paid time, with the tutorial."),
  tutorialMs: z.int(),
  waitCents: z.int(),
  extraCents: z.int().describe("Seat pay and quick bonuses."),
  baseCents: z.int().describe("The rewards that the ledger has for them."),
  verified: z.boolean().nullable(),
  submissionId: z.string().nullable(),
  enteredAt: z.string(),
  consentedAt: z.string().nullable(),
});

export type ParticipantView = z.output<typeof participantView>;
