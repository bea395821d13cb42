import { z } from "zod";
import { pageOf, queryFlag } from "./fields.ts";

/** Why somebody has not had their money yet, and what to do about it. Those that need the requester come first. */
export const DUE_REMEDIES = {
  undecided: "They started a task and did not finish it. Grant the reward, or withhold it.",
  payoff: "What they won in the task is not booked yet. Accept their claim, or give the figure.",
  unclear: "A payment may or may not have reached them. Look it up on Prolific, and decide in its payout.",
  refused: "Prolific would not take their bonus. Pay them by hand.",
  rejected:
    "They earned the reward, and their submission was rejected. Approve it on Prolific, or make the reward owed.",
  noSubmission: "Prolific has no submission to approve for them. Make the reward owed, or mark it as paid.",
  partial:
    "They earned the whole reward, and went back as a partial complete. Pay all of it on Connect, then mark it as paid.",
  unconfirmed:
    "Retainer cannot see their platform. Make sure that they have the reward there, then mark it as paid. " +
    "If it is money that they cannot get there, make it owed.",
  byHand: "Their pay is on a list to be paid by hand. Pay that list, then mark it as paid.",
  toApprove: "Their submission awaits approval. Pay through Prolific.",
  timedOut: "Their submission timed out. Pay through Prolific, which completes it or sends the reward as a bonus.",
  notBack: "They have not gone back to Prolific. Pay through Prolific, which sees to it even if they never do.",
  owed: "Their pay is in no payout yet. Start one.",
  approving: "A payout is seeing to their reward. There is nothing to do.",
  sending: "A payout is sending their pay. There is nothing to do.",
} as const;

export type DueReason = keyof typeof DUE_REMEDIES;

export const DUE_REASONS = Object.keys(DUE_REMEDIES) as DueReason[];

const dueReason = z.enum(DUE_REASONS);

export const dueItem = z.object({
  workerId: z.string(),
  wave: z.int().nullable().describe("Of a reward. Pay is counted over all waves."),
  what: z.enum(["reward", "pay"]),
  cents: z
    .int()
    .nullable()
    .describe("Null for a reward with no price, such as course credit, and for a payoff with no claim."),
  reason: dueReason,
  remedy: z.string(),
});

export const keepIfDue = queryFlag
  .default(false)
  .describe("Refuse too while a reward awaits your word: one that is `unconfirmed`, or `undecided` with no price.");

export const dueView = pageOf(dueItem).extend({
  counts: z.partialRecord(dueReason, z.int()),
  problem: z.string().nullable().describe("Why Prolific could not be read just now, so that the list may be behind."),
});

export type DueItem = z.output<typeof dueItem>;
export type DueView = z.output<typeof dueView>;
