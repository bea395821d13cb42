import { z } from "zod";
import { flag, line, markdown, namedList, tag, wholeNumber } from "./fields.ts";
import { LIMITS } from "./limits.ts";

const prompt = line(500);
const choice = line(200);

const quizQuestion = z
  .strictObject({
    prompt,
    choices: z.array(choice).min(2).max(LIMITS.choices),
    answer: wholeNumber(0, LIMITS.choices - 1).describe("The index of the right choice, from 0."),
  })
  .refine(({ choices, answer }) => answer < choices.length, { path: ["answer"], error: "must be one of the choices" });

const entryChoice = z.strictObject({
  text: choice,
  tag: tag.optional().describe("Given to those who choose this."),
  screenOut: flag.optional().describe("Those who choose this cannot take part."),
});

const entryQuestion = z.strictObject({
  name: line(LIMITS.tagLength).describe("Heads its column in the exports. Workers do not see it."),
  prompt,
  choices: z
    .array(entryChoice)
    .min(2)
    .max(LIMITS.choices)
    .refine((choices) => choices.some(({ screenOut }) => !screenOut), "cannot all screen the worker out"),
});

export const onboarding = z.strictObject({
  consent: markdown.optional(),
  entryQuestions: namedList(entryQuestion, LIMITS.questions)
    .optional()
    .describe("Questions with no right answer, asked once, after consent."),
  soundCheck: flag.optional().describe("Workers must show that they hear the chime."),
  tutorial: markdown.optional(),
  questions: z.array(quizQuestion).max(LIMITS.questions).default([]),
  maxTries: wholeNumber(1, 100).default(3),
});

export type Onboarding = z.output<typeof onboarding>;
export type EntryQuestion = z.output<typeof entryQuestion>;
