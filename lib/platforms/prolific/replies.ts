import { z } from "zod";

// Only the fields that are used. Money is in cents, and durations are in minutes.

const completionCode = z.object({
  code: z.string().nullish(),
  code_type: z.string(),
  actor: z.string().nullish(),
  actions: z
    .array(z.object({ action: z.string(), fixed_screen_out_reward: z.number().nullish(), slots: z.number().nullish() }))
    .nullish(),
});

export const study = z.object({
  id: z.string(),
  status: z.string(),
  project: z.string().nullish(),
  reward: z.number(),
  total_available_places: z.number(),
  estimated_completion_time: z.number().nullish(),
  maximum_allowed_time: z.number().nullish(),
  presentment_currency_code: z.string().nullish(),
  currency_code: z.string().nullish(),
  completion_codes: z.array(completionCode).nullish(),
  submissions_config: z.object({ auto_rejection_categories: z.array(z.string()).nullish() }).nullish(),
});

export const project = z.object({ workspace: z.string().nullish() });

export const balance = z.object({ currency_code: z.string().nullish() });

export const listedStudy = z.object({ id: z.string(), internal_name: z.string().nullish() });

/** A list and a single submission name the participant differently. */
export const listedSubmission = z.object({
  id: z.string(),
  participant_id: z.string(),
  status: z.string(),
  started_at: z.string().nullish(),
  completed_at: z.string().nullish(),
  return_requested: z.string().nullish(),
});

export const submission = z.object({
  id: z.string(),
  participant: z.string().nullish(),
  study_id: z.string(),
  /** Set if `study_id` is one of the parts into which Prolific splits a quota or representative-sample study. */
  parent_study_id: z.string().nullish(),
  status: z.string(),
  started_at: z.string().nullish(),
  bonus_payments: z.array(z.number()).nullish(),
});

export const bonusBatch = z.object({
  id: z.string(),
  amount: z.number().nullish(),
  fees: z.number().nullish(),
  vat: z.number().nullish(),
  total_amount: z.number(),
});

export const page = z.object({
  results: z.array(z.unknown()),
  _links: z.object({ next: z.object({ href: z.string().nullish() }).nullish() }).nullish(),
});

export type CompletionCode = z.output<typeof completionCode>;
export type Study = z.output<typeof study>;
export type ListedStudy = z.output<typeof listedStudy>;
export type ListedSubmission = z.output<typeof listedSubmission>;
export type Submission = z.output<typeof submission>;
export type BonusBatch = z.output<typeof bonusBatch>;

/** The participant has a place, and has not yet sent their completion code. */
export function isUnderWay({ status }: { status: string }): boolean {
  return status === "ACTIVE" || status === "RESERVED";
}

/** The others have given their place back, and get no reward. */
export function holdsPlace({ status }: { status: string }): boolean {
  return !["RETURNED", "TIMED-OUT", "REJECTED", "SCREENED OUT"].includes(status);
}
