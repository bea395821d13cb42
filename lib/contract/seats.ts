import { z } from "zod";
import { fromDigits, id, line } from "./fields.ts";
import { LIMITS } from "./limits.ts";

export const seatState = z.enum([
  "sent",
  "working",
  "completed",
  "failed",
  "fatal",
  "timedOut",
  "left",
  "released",
  "skipped",
]);
export const seatOutcome = z.enum(["completed", "failed", "fatal"], 'must be "completed", "failed" or "fatal"');
export const seatDecision = z
  .enum(["completed", "failed", "released"], 'must be "completed", "failed" or "released"')
  .describe("`released` could not finish, through no fault of their own, and is paid as if they had.");
const seatPresence = z
  .enum(["unseen", "here", "quiet", "gone"])
  .describe("By `seat.js`, now or when the seat ended. `gone` has been closed for 10 s, or silent for 90 s.");

export type SeatState = z.output<typeof seatState>;
export type SeatOutcome = z.output<typeof seatOutcome>;
export type SeatDecision = z.output<typeof seatDecision>;
export type SeatPresence = z.output<typeof seatPresence>;

export const seatView = z.object({
  id: z.string(),
  fireId: z.string(),
  workerId: z.string(),
  number: z.int().describe("The place in the fire, from 1. A replacement takes over the number."),
  attempt: z.int(),
  state: seatState.describe(
    "`sent` is final for a seat that is not tracked. `released` was cut short by others, and is paid.",
  ),
  role: z.string().nullable(),
  condition: z.string().nullable(),
  responseMs: z.int().nullable().describe("From alert to click. Null when no click was asked for."),
  takenAt: z.string(),
  endedAt: z.string().nullable(),
  info: z.unknown().describe("What the task page reported."),
  presence: seatPresence.nullable(),
  lastHeardAt: z.string().nullable(),
  endedBy: z.enum(["page", "requester", "server"]).nullable(),
  heardAgain: z.boolean().describe("It was heard after it had been taken for gone."),
  maxPayoffCents: z.int(),
  claimedCents: z.int().nullable().describe("The payoff that the task page reported."),
  payoffCents: z.int().nullable().describe("The payoff that is booked. Null until you decide."),
});
export type SeatView = z.output<typeof seatView>;

/** A group that has gone, with everyone who has had a seat in it. */
export const groupView = z.object({
  id: z.string(),
  state: z.enum(["playing", "finished", "broken", "sent"]).describe("`sent` is not tracked."),
  condition: z.string().nullable(),
  startedAt: z.string(),
  intendedSize: z.int(),
  startingSize: z.int(),
  members: z.array(seatView),
});
export type GroupView = z.output<typeof groupView>;

/** A payoff as a page gives it. One that makes no sense is left out, since it must not cost the worker the outcome. */
export const claimedPayoff = z.unknown().transform((given): number | undefined => {
  const cents = typeof given === "string" ? fromDigits(given) : given;
  return typeof cents === "number" && Number.isFinite(cents)
    ? Math.min(1e9, Math.max(0, Math.round(cents)))
    : undefined;
});

/** Cut to size, since an odd address must not cost a worker their heartbeat. */
const pageAddress = z.string().transform((address) => address.replace(/[?#].*|[^\x20-\x7e]/gs, "").slice(0, 200));

export const heartbeatRequest = z.object({
  leaving: z.boolean().default(false),
  hidden: z.boolean().optional().describe("False while the page is on the screen, and so should be heard often."),
  page: pageAddress.optional(),
  visit: line(40).optional().describe("Differs for each load of a page."),
  missed: pageAddress.optional().describe("The page before this one, if that did not load the script."),
  restored: z.boolean().optional().describe("The page was reloaded, or brought back from the history."),
  everyPage: z.boolean().optional().describe("The task's maker vouches that every page loads the script."),
  notices: z.boolean().default(false).describe("The page shows `notice`, and is told of an ended seat by one."),
});
export type Heartbeat = z.output<typeof heartbeatRequest>;

/** What a worker at the task is told, in their own words. */
export const seatNotice = z.object({
  kind: z.enum(["partnerAway", "partnerReplaced", "partnerGone", "groupGoesOn", "released", "ended"]),
  text: z.string(),
  leaveLabel: z.string().nullable().describe("Null where there is no cause to leave."),
  stayLabel: z.string().nullable().describe("Null once the seat has ended."),
  leavesSoon: z.boolean().describe("The page should send them on once they have had time to read."),
});
export type SeatNotice = z.output<typeof seatNotice>;

export const heartbeatReply = z.object({
  watched: z.boolean().describe("False when this seat needs no more heartbeats."),
  lastCallMs: z.int().optional().describe("The ask has finished, and an answer is still paid for this long."),
  group: z
    .object({
      dropouts: z.int(),
      remaining: z.int().describe("The members who are working or have finished."),
      dissolved: z.boolean().describe("This seat has been released."),
    })
    .optional()
    .describe('For a group whose `onDropout` is "continue" or "dissolve".'),
  nextInMs: z.int().optional().describe("This and the next are for a page that asks for `notices`."),
  notice: seatNotice.optional(),
  message: z.object({ id: z.string(), text: z.string(), heading: z.string(), closeLabel: z.string() }).optional(),
});
export type HeartbeatReply = z.output<typeof heartbeatReply>;

export const messageRequest = z.strictObject({
  message: line(LIMITS.announcementLength).nullable().describe("Null takes the last one down."),
  seatId: id.optional(),
  groupId: id.optional().describe("With neither id, it goes to everyone who is at the task."),
});
export const messageReply = z.object({
  seats: z.int(),
  here: z.int().describe("Those whose page shows it at once. The others see it on a later page, or by their link."),
});
export type MessageRequest = z.output<typeof messageRequest>;
export type MessageReply = z.output<typeof messageReply>;

export const scriptFinding = z.object({
  url: z.string(),
  gap: z
    .object({ page: z.string().nullable(), where: z.enum(["on", "after"]) })
    .nullable()
    .describe("Where the script was lost. Null if it was on every page."),
});
export type ScriptFinding = z.output<typeof scriptFinding>;
