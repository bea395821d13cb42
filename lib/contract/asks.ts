import { z } from "zod";
import { decimal, flag, httpUrl, line, orNumber, text, wholeNumber } from "./fields.ts";
import { LIMITS } from "./limits.ts";
import { seatState } from "./seats.ts";

/** Answers match whatever their letter case and spacing. */
export function comparable(answer: string): string {
  return answer.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

export const askFields = {
  prompt: text(LIMITS.promptLength).trim().min(1, "is empty").describe("The question, as plain text."),
  imageUrl: httpUrl.optional().describe("A picture that workers' browsers can load."),
  choices: z
    .array(orNumber(line(LIMITS.choiceLength)), "must be a list")
    .min(2, "must be at least 2; leave them out for free text")
    .max(LIMITS.choices, `must be at most ${LIMITS.choices}`)
    .refine((choices) => new Set(choices.map(comparable)).size === choices.length, "must all differ")
    .optional()
    .describe("Without them, workers answer in their own words."),
  count: wholeNumber(1, LIMITS.askCount).describe("It finishes at this many answers, each from another person."),
  agree: wholeNumber(1, LIMITS.askCount).optional().describe("It finishes sooner when this many answers match."),
  spare: wholeNumber(0, LIMITS.askCount)
    .default(0)
    .describe("Extra workers, so that a slow one delays nothing. They are paid even if they are cut short."),
  deadlineSeconds: decimal(0.1, LIMITS.askSeconds).default(120).describe("Then it finishes with what it has."),
};

export const askRequest = z
  .strictObject(askFields)
  .refine(({ agree = 0, count }) => agree <= count, { path: ["agree"], error: "cannot be more than count" });

export type AskRequest = z.output<typeof askRequest>;

const answerView = z.object({
  id: z.string().describe("That of the seat in which it was given."),
  workerId: z.string(),
  answer: z.string().nullable().describe("Null once the worker has been erased."),
  afterMs: z.int().describe("From when the ask was made."),
  answeredAt: z.string(),
  simulated: z.boolean(),
});

export const askView = z.object({
  id: z.string().describe("Also the id of its fire."),
  task: z.string(),
  state: z.enum(["open", "finished"]),
  ending: z
    .enum(["answered", "deadline", "cancelled", "failed"])
    .nullable()
    .describe("`answered` has `count` answers, or `agree` that match."),
  reason: z.string().nullable().describe("Why it ended without its answers."),
  prompt: z.string(),
  imageUrl: z.string().nullable(),
  choices: z.array(z.string()).nullable(),
  count: z.int(),
  agree: z.int().nullable(),
  spare: z.int(),
  answers: z.array(answerView).describe("In the order they came."),
  tally: z.record(z.string(), z.int()).describe("Each choice with its count. Empty for free text."),
  agreed: z.string().nullable().describe("The answer that `agree` workers gave."),
  answering: z.int().describe("Workers who have the question before them now."),
  skipped: z.int().describe("Workers who skipped the question, or reported it."),
  reported: z.int(),
  costCents: z.int().describe("Seat pay and quick bonuses so far, with fees. The wait is paid besides."),
  currency: z.string(),
  createdAt: z.string(),
  finishedAt: z.string().nullable(),
});

export type AskView = z.output<typeof askView>;

/** An ask as one worker sees it. */
export const question = z.object({
  seatToken: z.string(),
  prompt: z.string(),
  imageUrl: z.string().nullable(),
  choices: z.array(z.string()).nullable().describe("In this worker's order."),
});

export type Question = z.output<typeof question>;

export const answerRequest = z.strictObject({
  answer: text(LIMITS.answerLength)
    .trim()
    .min(1, "is empty")
    .nullable()
    .describe("One of the choices, or free text. Null skips the question."),
  report: flag.default(false).describe("Skips it, and tells the requester that it is offensive or broken."),
});

export type AnswerRequest = z.output<typeof answerRequest>;

export const answerReply = z.object({
  state: seatState.describe("If the ask had finished first: `released`, which is paid as an answer is, or `timedOut`."),
  token: z.string().nullable().describe("Opens the worker's next wait, if they have gone back to the pool."),
});

export type AnswerReply = z.output<typeof answerReply>;
