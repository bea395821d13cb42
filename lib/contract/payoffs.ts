import { z } from "zod";
import { cents, flag, id, moment, orNumber, pageOf, workerId } from "./fields.ts";
import { seatView } from "./seats.ts";

export const MAX_PAYOFFS_AT_ONCE = 2_000;

const payoff = z
  .strictObject({
    workerId: orNumber(workerId).optional().describe("For their latest seat."),
    seatId: id.optional(),
    cents,
  })
  .refine((each) => (each.workerId === undefined) !== (each.seatId === undefined), "needs a workerId or a seatId");

export const payoffsRequest = z
  .strictObject({
    payoffs: z
      .array(payoff)
      .max(MAX_PAYOFFS_AT_ONCE)
      .optional()
      .describe("Each replaces a claim, or an earlier figure."),
    acceptClaims: flag
      .optional()
      .describe("Book every claim that is left, up to the cap, and 0 for each seat that was cut short and has none."),
    restWonNothing: flag.optional().describe("Book 0 for every ended seat that is left and has no claim."),
    upTo: moment.optional().describe("Those two leave out seats that ended later. The list gives this time."),
  })
  .refine(
    ({ payoffs, acceptClaims, restWonNothing }) => payoffs !== undefined || acceptClaims || restWonNothing,
    "needs payoffs, acceptClaims or restWonNothing",
  );
export type PayoffsRequest = z.output<typeof payoffsRequest>;

export const payoffsReply = z.object({
  booked: z.int().describe("Seats whose payoff this set or changed."),
  cents: z.int().describe("What it added to all that is owed."),
});
export type PayoffsReply = z.output<typeof payoffsReply>;

export const openPayoffs = pageOf(seatView).extend({
  claims: z.int().describe("How many of them have a claim."),
  claimedCents: z.int().describe("What accepting those would pay."),
  cutShort: z.int().describe("How many have no claim and are `released` or `fatal`. Accepting books 0 for them."),
  upTo: z.string(),
});
export type OpenPayoffs = z.output<typeof openPayoffs>;
