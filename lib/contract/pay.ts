import { z } from "zod";
import { ending, participantView } from "./participants.ts";

export const PAY_LIMITS = {
  /** What is owed to any more stays owed, for the next payout. */
  payoutWorkers: 10_000,
  adjustmentCents: 1_000_000,
  reasonLength: 500,
} as const;

/** Prolific's lowest hourly pay, in the currencies that it has. */
export const MINIMUM_CENTS_PER_HOUR: Readonly<Partial<Record<string, number>>> = { GBP: 600, USD: 800 };

/** The four parts add up to `payCents`. */
const balance = {
  payCents: z.int().describe("All that has been earned in stays that have ended, without `baseCents`."),
  owedCents: z.int().describe("In no payout yet."),
  sentCents: z.int().describe("In a payout, and not yet seen to arrive."),
  unclearCents: z.int().describe("May or may not have been paid. An admin decides."),
  paidCents: z.int(),
};

export const paySummary = z.object({
  task: z.string(),
  currency: z.string(),
  ...balance,
  baseCents: z.int().describe("The rewards that the platform pays."),
});

export const workerPay = z.object({
  workerId: z.string(),
  stays: z.int(),
  seconds: z.number().describe("Paid waiting time."),
  ...balance,
  waitCents: z.int(),
  seatCents: z.int(),
  quickCents: z.int(),
  payoffCents: z.int(),
  adjustmentCents: z.int(),
  rewardCents: z.int().describe("Rewards that no platform pays, and what one pays short of a promise."),
  baseCents: z.int(),
  centsPerHour: z
    .int()
    .nullable()
    .describe("Pay and base pay, over the time spent waiting and in tracked seats. Null under a minute."),
  belowMinimum: z.boolean().describe("`centsPerHour` is under Prolific's minimum."),
  waiting: z.boolean().describe("Has an open stay, whose pay is added when it ends."),
});

export const ledgerEntryView = z.object({
  id: z.string(),
  workerId: z.string(),
  kind: z.enum(["wait", "base", "seat", "quick", "adjustment", "reward", "payoff"]),
  wave: z.int(),
  cents: z.int(),
  reason: z.string().nullable(),
  receipt: z.string().nullable().describe("The code on the receipt of the stay that earned it."),
  createdAt: z.string(),
});

export const payoutMethod = z.enum(["prolific", "hand"]);

export const paymentState = z
  .enum(["queued", "sending", "sent", "byHand", "unclear", "paid", "failed"])
  .describe("`sending` has had no clear answer yet. `failed` was certainly not paid, and is owed again.");

export const paymentView = z.object({
  id: z.string(),
  workerId: z.string(),
  cents: z.int(),
  state: paymentState,
  submissionId: z.string().nullable(),
  problem: z.string().nullable(),
  sentAt: z.string().nullable(),
});

export const reviewReason = z
  .enum([
    "undecided",
    "notEarned",
    "neverEntered",
    "otherSubmission",
    "returned",
    "timedOut",
    "rejected",
    "neverArrived",
    "refused",
    "paidOtherwise",
    "noSubmission",
  ])
  .describe("Why a submission is left for a person. Granting the reward mends `undecided` and `notEarned`.");

export const submissionVerdict = z.object({
  workerId: z.string(),
  wave: z.int(),
  submissionId: z.string(),
  outcome: z
    .enum(["approve", "pending", "review"])
    .describe("`pending` is approved once the worker has earned the reward and reached Prolific."),
  reason: reviewReason.nullable(),
  ending: ending.nullable().describe("Null while they take part, or if they never entered."),
});

export const approvalState = z
  .enum(["pending", "sending", "sent", "approved", "owed", "review"])
  .describe(
    "`pending` has not reached Prolific. `sent` was ordered, and does not show there yet. " +
      "`owed` could not be approved, so its reward is sent as a bonus.",
  );

export const approvalView = z.object({
  id: z.string(),
  workerId: z.string(),
  submissionId: z.string().nullable(),
  state: approvalState,
  reason: reviewReason.nullable(),
  problem: z.string().nullable(),
});

/** All that a worker did in one wave of a task, and what has become of their money. */
export const partView = participantView.extend({
  task: z.string(),
  currency: z.string(),
  sentCents: balance.sentCents,
  unclearCents: balance.unclearCents,
  adjustmentCents: z.int(),
  approval: approvalState.nullable().describe("Of their submission, in the latest payout that looked at it."),
  payments: z.array(paymentView.pick({ cents: true, state: true }).extend({ method: payoutMethod, at: z.string() })),
});

export const payoutView = z.object({
  id: z.string(),
  task: z.string(),
  method: payoutMethod,
  state: z
    .enum(["sending", "confirming", "byHand", "unclear", "done", "failed"])
    .describe("`failed` has given up on some or all. `done` may still watch for people on their way: see `stillDue`."),
  currency: z.string(),
  workers: z.int(),
  cents: z.int(),
  payments: z.record(paymentState, z.int()).describe("How many payments are in each state."),
  feeCents: z.int().describe("Prolific's fees and tax on the bonuses that it took."),
  approved: z.int().describe("Submissions approved."),
  pendingApprovals: z.int().describe("Still to be approved, mostly when they reach Prolific. `done` does not wait."),
  leftForReview: z.int().describe("Were to be approved, and were not."),
  stillDue: z.int().describe("People whom it is to pay, or should have paid, and who are not paid yet."),
  problem: z.string().nullable(),
  createdAt: z.string(),
});

export const payoutPreview = z.object({
  upTo: z.string().describe("Give this to the payout, so that it pays what is shown here and nothing newer."),
  workers: z.int(),
  cents: z.int(),
  feeCents: z.int().describe("An estimate from `feePercent`."),
  approvals: z.int().describe("Submissions that would be approved at once."),
  pendingApprovals: z.int().describe("Would be approved later: their workers are taking part, or on their way back."),
  leftForReview: z.int().describe("Would not be approved."),
  submissions: z.array(submissionVerdict).describe("Up to 100 of each of those three."),
  heldWorkers: z.int().describe("Left out, because an earlier payment to them is unclear."),
  items: z.array(z.object({ workerId: z.string(), cents: z.int() })).describe("The largest amounts."),
});

export type PaySummary = z.output<typeof paySummary>;
export type WorkerPay = z.output<typeof workerPay>;
export type LedgerEntryView = z.output<typeof ledgerEntryView>;
export type PayoutMethod = z.output<typeof payoutMethod>;
export type PaymentState = z.output<typeof paymentState>;
export type PaymentView = z.output<typeof paymentView>;
export type ReviewReason = z.output<typeof reviewReason>;
export type SubmissionVerdict = z.output<typeof submissionVerdict>;
export type ApprovalState = z.output<typeof approvalState>;
export type ApprovalView = z.output<typeof approvalView>;
export type PartView = z.output<typeof partView>;
export type PayoutView = z.output<typeof payoutView>;
export type PayoutPreview = z.output<typeof payoutPreview>;
