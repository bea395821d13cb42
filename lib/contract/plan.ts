import { z } from "zod";
import { cents, decimal, wholeNumber } from "./fields.ts";
import { DEFAULT_SETTINGS, taskSettings } from "./settings.ts";

/** The work grows with the load, and this much takes a few milliseconds. */
const MAX_LOAD = 1_000_000;

export const planRequest = z
  .object({
    arrivalsPerMinute: decimal(0, MAX_LOAD).describe("Fires per minute."),
    refillMinutes: decimal(0, MAX_LOAD).describe("From sending a worker until another is waiting in their place."),
    maxMissRate: decimal(1e-9, 1).describe("The share of fires that may find too few workers, such as 0.05."),
    groupSize: wholeNumber(1, 1_000).default(1).describe("Workers per fire."),
    payCentsPerHour: taskSettings.shape.payCentsPerHour.default(DEFAULT_SETTINGS.payCentsPerHour),
    basePayCents: cents.default(0),
    feePercent: decimal(0, 200).default(0),
  })
  .refine((plan) => plan.arrivalsPerMinute * plan.refillMinutes <= MAX_LOAD, {
    path: ["arrivalsPerMinute"],
    error: `times refillMinutes must be at most ${MAX_LOAD}`,
  });

const poolOption = z.object({
  poolSize: z.int(),
  missRate: z.number(),
  expectedWaitSeconds: z.number(),
  idleWorkers: z.number(),
  costCentsPerHour: z.number().describe("Wait pay, base pay of the recruits, and fees."),
});

export const planView = poolOption.extend({ curve: z.array(poolOption).describe("Pool sizes around the answer.") });

export const planInputsView = z.object({
  arrivalsPerMinute: z.number().nullable().describe("Null while the history is too short to tell."),
  refillMinutes: z.number().nullable(),
  groupSize: z.int().nullable(),
  fires: z.int().describe("How many fires the rate rests on."),
  refills: z.int().describe("How many refills the time rests on."),
  payCentsPerHour: z.int(),
  basePayCents: z.int(),
  feePercent: z.number(),
  currency: z.string(),
});

export type PlanRequest = z.output<typeof planRequest>;
export type PoolOption = z.output<typeof poolOption>;
export type PlanView = z.output<typeof planView>;
export type PlanInputsView = z.output<typeof planInputsView>;
