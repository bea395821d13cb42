import { z } from "zod";
import { decimal, line, pageOf } from "./fields.ts";
import { seatState } from "./seats.ts";

/** How many of those who were not matched a preview names. */
export const MOST_NAMED = 100;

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

const ofSeat = { workerId: z.string(), seatId: z.string(), claimedCents: z.int().nullable() };

const matchedPayoff = z.object({
  line: z.int(),
  ...ofSeat,
  state: seatState,
  cents: z.int().describe("What the file gives, or 0 if that is negative."),
  payoffCents: z.int().nullable().describe("What is booked now."),
  mostCents: z.int().describe("The most that can be booked for this seat."),
  obstacle: z
    .enum(["working", "aboveCap", "inPayout"])
    .nullable()
    .describe("Why it is not in the total: the seat has not ended, it is too high, or it would lower what is sent."),
  notes: z
    .array(z.enum(["negative", "differsFromClaim", "differsFromBooked", "latestOfSeveral"]))
    .describe("`latestOfSeveral`: the file names a worker who has had more than one seat."),
});

export const payoffPreview = payoffReading.extend({
  matched: z.array(matchedPayoff).describe("One for each seat, in the file's order."),
  totalCents: z.int().describe("Of those with no obstacle."),
  addedCents: z.int().describe("What booking those would add to all that is owed."),
  withoutAmount: z.int().describe("People in the file whose amount is missing."),
  unmatched: pageOf(z.object({ line: z.int(), id: z.string(), cents: z.int() })).describe(
    `In the file, with no seat in this task. The first ${MOST_NAMED} are named, as in the next.`,
  ),
  absent: pageOf(z.object(ofSeat)).describe("Seats that await a payoff, for which the file gives none."),
});

export type MatchedPayoff = z.output<typeof matchedPayoff>;
export type PayoffPreview = z.output<typeof payoffPreview>;
export type PayoffFileOptions = z.output<typeof payoffFileOptions>;
export type PayoffReading = z.output<typeof payoffReading>;
