import { z } from "zod";
import { answerReply, answerRequest, askRequest, askView } from "../asks.ts";
import type { Endpoints } from "../endpoint.ts";
import { pageOf, paging } from "../fields.ts";
import { ofId, ofSeatToken, ofTask, timeoutSeconds, warnings } from "./common.ts";

const onAsks = { access: "requester", params: ofTask, path: "/api/tasks/{task}/asks" } as const;

export const askEndpoints = {
  ask: {
    ...onAsks,
    method: "POST",
    summary: "Put a question to the workers who are waiting",
    body: askRequest,
    reply: askView.extend({ warnings }),
    status: 201,
    idempotent: true,
  },
  listAsks: {
    ...onAsks,
    method: "GET",
    summary: "List a task's asks, newest first",
    query: z.object(paging),
    reply: pageOf(askView),
  },
  getAsk: {
    method: "GET",
    path: "/api/asks/{id}",
    summary: "Get an ask with its answers; with `until`, wait for it to finish first",
    access: "requester",
    scope: "fire",
    params: ofId,
    query: z.object({ until: z.enum(["finished"], 'must be "finished"').optional(), timeoutSeconds }),
    reply: askView,
  },
  answer: {
    method: "POST",
    path: "/api/seats/{seatToken}/answer",
    summary: "Answer, skip or report the question of a seat; a repeat changes nothing",
    access: "seat",
    params: ofSeatToken,
    body: answerRequest,
    reply: answerReply,
  },
} satisfies Endpoints;
