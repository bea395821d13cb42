import { z } from "zod";
import { cents, decimal, flag, line, queryFlag, typedUrl, wholeNumber } from "./fields.ts";
import { LIMITS } from "./limits.ts";
import { seatState } from "./seats.ts";
import { DEFAULT_SETTINGS, taskSettings } from "./settings.ts";
import { endReason } from "./stays.ts";

// What a researcher needs around a task: before it goes live, while it runs, and for the paper.

export const checkView = z.object({
  id: z.enum(["address", "groups", "roles", "wayBack", "platformRules", "consent", "pay", "budget"]),
  state: z.enum(["done", "advised", "needed"]),
  message: z.string().describe("What is so, and the remedy if it needs one."),
});

export const rehearsalRequest = z.strictObject({
  condition: line(LIMITS.tagLength).optional().describe("Of the standing rule. Without it, one is drawn."),
  url: typedUrl.optional().describe("With no standing rule: where to go. Default the last fire's, or the sample task."),
  groupSize: wholeNumber(1, LIMITS.simulatedWorkers).optional().describe("With no standing rule. Default 1."),
  track: flag.optional().describe("With no standing rule. Default as the last fire, or true."),
});

export const lobbyPlanRequest = z.object({
  groups: wholeNumber(0, 100_000).describe("Whole groups wanted."),
  groupSize: wholeNumber(1, LIMITS.fireCount),
  minGroupSize: wholeNumber(1, LIMITS.fireCount).optional().describe("A group counts while this many remain."),
  arrivalsPerMinute: decimal(0.001, 1_000_000).describe("Workers who get through the first steps."),
  lossRate: decimal(0, 0.9).default(0).describe("The share of those who enter and never reach a group, such as 0.22."),
  surplusRate: decimal(0, 0.99).default(0).describe("The share for whom no place is left, because a role is scarce."),
  dropoutRate: decimal(0, 0.9).describe("The share of those sent who do not finish, such as 0.1."),
  replacesDropouts: queryFlag.default(false).describe("One newcomer takes a dropout's place, and no group is made up."),
  earlyMinutes: decimal(0, 1_440).default(0).describe("How long before a start time people begin to come."),
  entryMinutes: decimal(0, 1_440).default(0).describe("Paid time for consent, questions and the tutorial."),
  payCentsPerHour: taskSettings.shape.payCentsPerHour.default(DEFAULT_SETTINGS.payCentsPerHour),
  basePayCents: cents.default(0),
  seatPayCents: cents.default(0),
  payoffCents: cents.default(0).describe("What a finisher wins on average."),
  maxPayoffCents: cents.default(0),
  screenOutCents: cents.optional().describe("Paid to each of the surplus. Without it they wait, and earn the reward."),
  feePercent: decimal(0, 200).default(0),
});

export const lobbyPlanView = z.object({
  recruits: z.number().describe("Expected to enter, with those who make up for broken groups."),
  safeRecruits: z.number().describe("Enough in about 19 studies of 20."),
  lost: z.number().describe("Of the recruits, those who never reach a group."),
  surplus: z.number(),
  leftOver: z.number().describe("Ready, and never needed."),
  places: z
    .number()
    .describe("For a study that you run yourself. Those who are lost or screened out give theirs back."),
  waitMinutes: z.number().describe("For a group to form, on average."),
  minutes: z.number().describe("Until the last group has gone, were there no game to wait for."),
  costCents: z.number().describe("Expected, with fees."),
  budgetCents: z.number().describe("Enough in about 19 studies of 20, with all that the budget sets aside on the way."),
  leastCents: z.number().describe("Rewards, seat pay and fees, if nobody waited or dropped out."),
});

export const projectionView = z.object({
  inputs: z
    .object({
      groups: z.int(),
      groupSize: z.int(),
      minGroupSize: z.int().optional(),
      arrivalsPerMinute: z.number(),
      lossRate: z.number(),
      surplusRate: z.number(),
      dropoutRate: z.number(),
      replacesDropouts: z.boolean(),
      earlyMinutes: z.number(),
      entryMinutes: z.number(),
      payCentsPerHour: z.int(),
      basePayCents: z.int(),
      seatPayCents: z.int(),
      payoffCents: z.int(),
      maxPayoffCents: z.int(),
      screenOutCents: z.int().optional(),
      feePercent: z.number(),
    })
    .describe("For the lobby's planner: the groups still wanted, and the rates that the task has shown."),
  guessed: z
    .array(z.enum(["arrivalsPerMinute", "dropoutRate", "entryMinutes"]))
    .describe("Too few have come to tell, so these are the published figures. `lossRate` goes with `entryMinutes`."),
  projectedCents: z.number().nullable().describe("The whole study, with fees. Null without a standing rule."),
  leastCents: z.number().nullable().describe("The same, if from now on nobody waited or dropped out."),
  budgetCents: z.number().nullable().describe("A budget for the whole study that is enough about 19 times in 20."),
});

export const flowStage = z.enum(["entered", "consented", "passed", "grouped", "completed"]);

const lossReason = z.enum([
  ...endReason.options,
  "stillHere",
  ...seatState.options.map((state) => `seat.${state}` as const),
]);

export const flowView = z.object({
  stages: z.array(
    z.object({
      stage: flowStage,
      count: z.int().describe("Those who came at least this far."),
      notAsked: z.int().describe("Those who went further without this stage, as in a pilot with no consent form."),
      losses: z.array(z.object({ reason: lossReason, count: z.int() })).describe("Those who came no further."),
    }),
  ),
});

export type CheckView = z.output<typeof checkView>;
export type RehearsalRequest = z.output<typeof rehearsalRequest>;
export type LobbyPlanRequest = z.output<typeof lobbyPlanRequest>;
export type LobbyPlanView = z.output<typeof lobbyPlanView>;
export type ProjectionView = z.output<typeof projectionView>;
export type FlowStage = z.output<typeof flowStage>;
export type LossReason = z.output<typeof lossReason>;
export type FlowView = z.output<typeof flowView>;
