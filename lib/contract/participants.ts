import { z } from "zod";
import { seatState } from "./seats.ts";

export const ending = z.enum(["completed", "sent", "unused", "failed", "left", "declined", "screenedOut", "removed"]);

export const outcome = z
  .enum([
    "finished",
    "lostPartner",
    "cutShort",
    "brokenPage",
    "sent",
    "dismissed",
    "maxWait",
    "platformTimeLimit",
    "closingTime",
    "budget",
    "taskFailed",
    "taskTimedOut",
    "taskLeft",
    "left",
    "disconnected",
    "switchedTask",
    "breakTooLong",
    "alreadyTookPart",
    "stepsUnfinished",
    "declinedConsent",
    "failedTutorial",
    "screenedOut",
    "tagFull",
    "noSound",
    "missed",
    "banned",
    "notAllowed",
    "neverConnected",
  ])
  .describe("The best thing that has happened to them in this wave. Their ending follows from it.");

export const rewardPayer = z
  .enum(["platform", "requester"], 'must be "platform" or "requester"')
  .describe("With `requester`, the reward is owed like other pay. Prolific always pays its own.");

export const rewardState = z
  .enum(["open", "earned", "undecided", "none"])
  .describe("The platform's reward: `open` while they take part, and `undecided` until the requester says.");

export type Ending = z.output<typeof ending>;
export type Outcome = z.output<typeof outcome>;
export type RewardPayer = z.output<typeof rewardPayer>;
export type RewardState = z.output<typeof rewardState>;

/** What the one function that judges a participant says of them. */
export const standing = {
  ending: ending.nullable().describe("Null while they wait, or work in a seat."),
  rewarded: z.boolean().describe("They have earned the platform's reward, or were granted it."),
  reward: rewardState,
};

/** One worker's part in one wave of a task. */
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
  baseCents: z.int().describe("The reward or the paid screen-out, as far as their platform pays it."),
  verified: z.boolean().nullable(),
  submissionId: z.string().nullable(),
  enteredAt: z.string(),
  consentedAt: z.string().nullable(),
  consentVersion: z.int().nullable().describe("Which of the task's consent forms they last agreed to, from 1."),
  readyAt: z.string().nullable().describe("When they were through the first steps."),
  waitingMs: z.int().describe("Paid time, without the tutorial."),
  groupId: z.string().nullable().describe("This and the next two are of their latest seat."),
  condition: z.string().nullable(),
  role: z.string().nullable(),
  payCents: z.int().describe("All that they have earned, with adjustments and without `baseCents`."),
  owedCents: z.int().describe("Of that, what is in no payout yet."),
  paidCents: z.int(),
  answers: z.record(z.string(), z.string()).describe("To the entry questions, by name."),
  wave: z.int(),
  outcome: outcome.nullable(),
  rewardCents: z.int().describe("The reward, as far as it is owed like other pay. It is part of `payCents`."),
  rewardPaid: z
    .enum(["platform", "hand", "owed"])
    .nullable()
    .describe("The platform was seen to pay the reward, you said that it did, or it is owed. Null until then."),
  payoffCents: z.int().describe("What they have won in the task, as far as it is booked. It is part of `payCents`."),
});

export type ParticipantView = z.output<typeof participantView>;
