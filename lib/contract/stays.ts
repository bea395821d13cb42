import { z } from "zod";
import { question } from "./asks.ts";
import { orNumber, taskName, text, workerId } from "./fields.ts";
import { LIMITS } from "./limits.ts";
import { rewardPayer, rewardState, standing } from "./participants.ts";
import { seatState } from "./seats.ts";

export const DEFAULT_TASK = "default";

const entryParams = z
  .record(text(LIMITS.entryParamNameLength), orNumber(text(LIMITS.entryParamValueLength)))
  .refine((params) => Object.keys(params).length <= LIMITS.entryParams, `must be at most ${LIMITS.entryParams}`)
  .refine(
    (params) => Object.entries(params).flat().join("").length <= LIMITS.entryParamsLength,
    `must be at most ${LIMITS.entryParamsLength} characters in all`,
  );

export const joinRequest = z.object({
  workerId: orNumber(workerId),
  task: taskName.default(DEFAULT_TASK),
  params: entryParams.default({}).describe("The entry link's other parameters."),
});

export type JoinRequest = z.output<typeof joinRequest>;

/** `entering` lasts from the entry link to the first connection, and is unpaid. `sent` and `ended` are final. */
const stayPhase = z.enum(["entering", "tutorial", "waiting", "break", "sent", "ended"]);

export const endReason = z.enum([
  "sent",
  "dismissed",
  "left",
  "disconnected",
  "neverConnected",
  "noRoom",
  "switchedTask",
  "maxWait",
  "platformTimeLimit",
  "breakTooLong",
  "missed",
  "banned",
  "notAllowed",
  "alreadyTookPart",
  "declinedConsent",
  "failedTutorial",
  "screenedOut",
  "tagFull",
  "noSound",
  "closingTime",
  "budget",
  "imported",
]);

export type StayPhase = z.output<typeof stayPhase>;
export type EndReason = z.output<typeof endReason>;

/** A stay as its requester sees it. */
export const stayView = z.object({
  code: z.string().describe("The code on the worker's receipt."),
  workerId: z.string(),
  task: z.string(),
  number: z.int(),
  phase: stayPhase,
  online: z.boolean(),
  attentive: z.boolean().describe("Answered a get-ready call."),
  seconds: z.number(),
  payCents: z.int().describe("Wait pay."),
  payCentsPerHour: z.int(),
  currency: z.string(),
  final: z.boolean(),
  endReason: endReason.nullable(),
  misses: z.int(),
  tags: z.array(z.string()),
  simulated: z.boolean(),
  verified: z.boolean().nullable().describe("Whether the platform vouched for the worker. Null if it was not asked."),
  startedAt: z.string().nullable(),
  endedAt: z.string().nullable(),
});

export const waitTimeView = stayView
  .pick({ workerId: true, task: true, seconds: true, final: true, payCents: true, currency: true })
  .extend({
    totals: z.object({
      stays: z.int(),
      seconds: z.number(),
      payCents: z.record(z.string(), z.int()).describe("Wait pay by currency."),
    }),
  });

export type StayView = z.output<typeof stayView>;
export type WaitTimeView = z.output<typeof waitTimeView>;

/**
 * What a waiting page shows of its task, with the terms that this worker was given. The HTML is rendered from Markdown,
 * with raw HTML escaped.
 */
export const taskBrief = z.object({
  name: z.string().describe("The task's title, or else its name."),
  title: z.string().nullable(),
  rehearsal: z.boolean().describe("Nothing is paid, and no real worker is here."),
  instructionsHtml: z.string(),
  currency: z.string(),
  platform: z.enum(["prolific", "connect", "sona", "link"]).nullable().describe("Null if there is none to go back to."),
  hasOnboarding: z.boolean(),
  hasEntryQuestions: z.boolean(),
  payCentsPerHour: z.int(),
  basePayCents: z.int().nullable(),
  rewardPaidBy: rewardPayer,
  screenOutCents: z.int().nullable().describe("Paid in place of the reward to one whom the task turns away."),
  rewardAfterMs: z.int(),
  alwaysRewarded: z.boolean().describe("Only declining consent forfeits the reward."),
  seatPayCents: z.int(),
  maxPayoffCents: z.int(),
  quickBonusCents: z.int(),
  quickBonusMs: z.int(),
  graceMs: z.int(),
  maxBreakMs: z.int(),
  maxMisses: z.int(),
  paused: z.boolean(),
  announcement: z.string().nullable(),
});

const questions = z.array(z.object({ prompt: z.string(), choices: z.array(z.string()) }));

/** A stay as its worker sees it: enough to draw the page. */
export const workerState = z.object({
  phase: stayPhase,
  workerId: z.string(),
  waitedMs: z.int(),
  payCents: z.int(),
  payCentsPerHour: z.int(),
  prepaidShares: z.int().describe("What rounding gave in earlier stays, in 3,600,000ths of a cent."),
  totals: z
    .object({ waitedMs: z.int(), waitCents: z.int(), extraCents: z.int(), baseCents: z.int(), payoffCents: z.int() })
    .describe("Of the worker's seats and ended stays in this wave, and the reward or screen-out once it is earned."),
  ...standing,
  ifLeft: z
    .object({
      reward: rewardState,
      earnedAtMs: z.int().nullable().describe("The value of `waitedMs` from which leaving earns the reward."),
    })
    .nullable()
    .describe("What leaving now would give."),
  lobby: z
    .object({
      needed: z.int().nullable().describe("How many more the next group lacks. Null while no group is wanted."),
      startsInMs: z.int().nullable(),
      startAt: z.string().nullable(),
      matchLeftMs: z.int().nullable().describe("Until a short group or the fallback will do, where there is either."),
      minGroupSize: z.int().nullable(),
      hasFallback: z.boolean(),
    })
    .nullable()
    .describe("For an open stay in a task with a standing rule."),
  lostGroup: z.boolean().describe("They wait again because their last group could not go on."),
  maxWaitMs: z.int().describe("The value of `waitedMs` at which the worker is dismissed."),
  misses: z.int(),
  missedCall: z.boolean().describe("An alert went unanswered, and a place is still open; `present` asks for it again."),
  breakLeftMs: z.int().nullable(),
  checkExpiresInMs: z.int().nullable().describe('"Still there?" is waiting for `present`.'),
  attentiveForMs: z.int().nullable().describe("A fire in this time needs no click."),
  consentUrl: z.string().nullable().describe("A page with the consent form that they agreed to."),
  onboarding: z
    .object({
      consentHtml: z.string().nullable(),
      entryQuestions: questions.describe("Those that the worker has yet to answer, with `answerEntry`."),
      soundCheck: z.boolean(),
      tutorialHtml: z.string().nullable(),
      questions,
      triesLeft: z.int(),
    })
    .nullable(),
  receipt: z
    .object({
      code: z.string(),
      reason: endReason,
      seatState: seatState.nullable(),
      groupMetBrokenPage: z.boolean().describe("That cut their seat short, and they are paid as if they had finished."),
      extraCents: z.int().describe("Seat pay and the quick bonus."),
      taskUrl: z.string().nullable().describe("While the worker's seat is theirs to use."),
      atTask: z
        .object({
          text: z.string().nullable().describe("What has become of their group."),
          message: z.string().nullable(),
          leaveUrl: z.string(),
          isLeavingPaid: z.boolean(),
        })
        .nullable()
        .describe("While their seat is working, if they should read this before they go back to it."),
      openPayoff: z.object({ claimedCents: z.int().nullable() }).nullable().describe("While it is not booked yet."),
      asked: z.boolean().describe("The seat is in an ask."),
      question: question.nullable().describe("While that awaits their answer. `taskUrl` is then the waiting page."),
      exit: z.object({ url: z.string(), platform: z.string() }).nullable().describe("Their way back to the platform."),
      returnSubmission: z.boolean().describe("They have no reward, and their platform expects to be told so."),
      paidAsBonus: z.boolean().describe("Their platform will not pay the reward, so it comes with their other pay."),
      resumeUrl: z.string().nullable().describe("Where their wait or their task now is, if that is another stay."),
    })
    .nullable(),
  task: taskBrief,
});

export type TaskBrief = z.output<typeof taskBrief>;
export type WorkerState = z.output<typeof workerState>;
