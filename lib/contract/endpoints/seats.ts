import { z } from "zod";
import type { Endpoints } from "../endpoint.ts";
import { pageOf, paging, workerId } from "../fields.ts";
import { LIMITS } from "../limits.ts";
import { payoffFileOptions, payoffPreview } from "../payoff-files.ts";
import { openPayoffs, payoffsReply, payoffsRequest } from "../payoffs.ts";
import {
  claimedPayoff,
  groupView,
  heartbeatReply,
  heartbeatRequest,
  messageReply,
  messageRequest,
  seatDecision,
  seatOutcome,
  seatView,
} from "../seats.ts";
import { ofId, ofSeatToken, ofTask } from "./common.ts";

const onTask = { access: "requester", params: ofTask } as const;
const onOwnSeat = { method: "POST", access: "seat", params: ofSeatToken } as const;

export const seatEndpoints = {
  listSeats: {
    method: "GET",
    path: "/api/fires/{id}/seats",
    summary: "List a fire's seats, in the order they were taken",
    access: "requester",
    scope: "fire",
    params: ofId,
    query: z.object(paging),
    reply: pageOf(seatView),
  },
  listWorkerSeats: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/seats",
    summary: "List one worker's seats, newest first, without those of asks",
    query: z.object({ workerId, ...paging }),
    reply: pageOf(seatView),
  },
  listGroups: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/groups",
    summary: "List the groups that have gone, with their members: those at the task first, then the newest",
    query: z.object(paging),
    reply: pageOf(groupView),
  },
  endSeat: {
    method: "POST",
    path: "/api/seats/{id}/end",
    summary: "End a working seat for its worker, or pay one that was taken for a dropout's",
    scope: "seat",
    access: "requester",
    params: ofId,
    body: z.strictObject({ outcome: seatDecision.default("failed") }),
    reply: seatView,
  },
  sendMessage: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/messages",
    summary: "Show a message to a seat, a group or everyone at the task",
    body: messageRequest,
    reply: messageReply,
  },
  listPayoffs: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/payoffs",
    summary: "List the ended seats whose payoff awaits your decision",
    query: z.object(paging),
    reply: openPayoffs,
  },
  previewPayoffs: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/payoff-previews",
    summary: "See what payoffs a tool's export gives, beside the claims, and change nothing",
    query: payoffFileOptions,
    body: "file",
    reply: payoffPreview,
  },
  bookPayoffs: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/payoffs",
    summary: "Book what seats have won in the task; if one is refused, none is booked",
    body: payoffsRequest,
    reply: payoffsReply,
  },
  finishSeat: {
    ...onOwnSeat,
    path: "/api/seats/{seatToken}/finish",
    summary: "Report a tracked seat's outcome, and learn where to send the worker",
    body: z.object({
      outcome: seatOutcome,
      info: z
        .unknown()
        .optional()
        .describe(`Past ${LIMITS.seatInfoLength} characters of JSON, {"tooLarge": its length} is kept in its place.`),
      payoffCents: claimedPayoff.optional().describe("What they won. Nothing is owed until the requester accepts it."),
    }),
    reply: z.object({ url: z.string() }),
  },
  seatHeartbeat: {
    ...onOwnSeat,
    path: "/api/seats/{seatToken}/heartbeat",
    summary: "Say that the worker is still on the task or is leaving its page, and learn of dropouts and messages",
    body: heartbeatRequest,
    reply: heartbeatReply,
  },
} satisfies Endpoints;
