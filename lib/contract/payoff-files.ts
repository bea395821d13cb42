import { z } from "zod";
import { decimal, line } from "./fields.ts";

export const payoffFileOptions = z.object({
  idColumn: line(100).optional().describe("The heading or number (from 1) of the column of worker ids or seat ids."),
  amountColumn: line(100).optional().describe("The heading or number (from 1) of the column of payoffs."),
  centsPerUnit: decimal(0.000001, 1_000_000)
    .optional()
    .describe("What a 1 in that column is worth: 100 for dollars, or 0.5 if 200 points make a dollar."),
  decimalMark: z.enum(["point", "comma"], 'must be "point" or "comma"').optional().describe("If `1,250` is unclear."),
  encoding: line(40).optional().describe("The file's encoding, if it is unclear."),
});

/** How a file of payoffs was read. */
export const payoffReading = z.object({
  idColumn: z.string().describe("Its heading, or its number if it has none."),
  amountColumn: z.string(),
  unit: z
    .enum(["major", "cents", "points", "given"])
    .describe("`points` are converted at the file's own rate, and `given` is the request's `centsPerUnit`."),
  centsPerUnit: z.number().nullable().describe("Null if the file's rate differs from row to row."),
  withoutId: z.int().describe("Rows left out because they name nobody, such as oTree's unused places."),
  rehearsals: z.int().describe("Rows left out because they are marked as a rehearsal."),
  repeats: z.int().describe("Rows that give a person's amount again. It counts once."),
  rounded: z.int().describe("Amounts that were rounded to the nearest cent."),
});

export type PayoffFileOptions = z.output<typeof payoffFileOptions>;
export type PayoffReading = z.output<typeof payoffReading>;
