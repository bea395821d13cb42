import { z } from "zod";
import { id, line, text, wholeNumber } from "./fields.ts";
import { LIMITS } from "./limits.ts";

export const MAX_TARGET = 100_000;

export const recruiterTarget = wholeNumber(0, MAX_TARGET)
  .nullable()
  .describe(
    "How many workers to keep waiting. For a lobby it is only a ceiling on how many are in at once, and null is none.",
  );

export const newStudy = z.strictObject({
  name: line(255),
  description: text(LIMITS.markdownLength)
    .trim()
    .min(1, "is empty")
    .describe("Plain text. The task's terms of pay are added at its end."),
  estimatedMinutes: wholeNumber(1, 600).describe("The usual wait and the task together."),
  projectId: id.optional().describe("The Prolific project to make it in."),
});

export const recruiterWarning = z.object({
  kind: z.enum(["belowMinimum", "timeLimit", "unpaidScreenOut", "oneTry", "rejectsFast"]),
  message: z.string(),
});

export const recruiterView = z.object({
  state: z.enum(["off", "starting", "on", "stopping"]),
  target: z.int(),
  hasTarget: z.boolean().describe("False for a lobby that has no ceiling. `target` is then 0."),
  why: z.string().nullable().describe("Why it is buying places, or is not."),
  activity: z
    .enum(["recruiting", "atTarget", "budget", "blocked"])
    .nullable()
    .describe(
      "`atTarget` needs nobody now. `budget` does, with no money for another place. `blocked` has a `problem`.",
    ),
  studyId: z.string().nullable(),
  places: z.int().describe("The study's places in all."),
  waiting: z.int().describe("In the pool, the tutorial or the grace period, or due back from a seat."),
  onTheWay: z.int().describe("Have taken a place on Prolific and not yet arrived."),
  problem: z.string().nullable(),
  pausedOnProlific: z
    .boolean()
    .describe(
      "Someone paused the study there. It is `blocked` until they start it there, or start the recruiter again.",
    ),
  needsNewWave: z.boolean().describe("Prolific will not reopen the study. Start the recruiter with a new one."),
  warnings: z.array(recruiterWarning).describe("About the study. They stop nothing."),
  hasToken: z.boolean().describe("The server has a Prolific API token."),
});

export type NewStudy = z.output<typeof newStudy>;
export type RecruiterWarning = z.output<typeof recruiterWarning>;
export type RecruiterView = z.output<typeof recruiterView>;
