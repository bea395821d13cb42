import { z } from "zod";
import { attentionView } from "../attention.ts";
import type { Endpoints } from "../endpoint.ts";
import { line } from "../fields.ts";
import { checkView, flowView, lobbyPlanRequest, lobbyPlanView, projectionView, rehearsalRequest } from "../study.ts";
import { done, ofTask } from "./common.ts";

const onTask = { access: "requester", params: ofTask } as const;

export const studyEndpoints = {
  getAttention: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/attention",
    summary: "List what needs the requester",
    reply: attentionView,
  },
  getChecklist: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/checklist",
    summary: "See what stands between a task and going live",
    reply: z.object({ items: z.array(checkView) }),
  },
  rehearse: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/rehearsals",
    summary: "Get a link that walks a worker's pages in an unpaid copy of the task",
    body: rehearsalRequest,
    reply: z.object({ url: z.string().describe("Each visit is another worker. It works for two hours.") }),
    status: 201,
  },
  callRehearsal: {
    method: "POST",
    path: "/api/rehearsals/call",
    summary: "Call those who wait in a rehearsal; simulated workers fill the rest of their group",
    access: "anyone",
    body: z.object({ token: line(200).describe("A worker's token from that rehearsal.") }),
    reply: done,
  },
  getProjection: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/projection",
    summary: "Get what a lobby is likely to cost in all",
    reply: projectionView,
  },
  planLobby: {
    method: "GET",
    path: "/api/lobby-plan",
    summary: "The recruits, time and money that a number of whole groups takes",
    scope: "none",
    access: "requester",
    query: lobbyPlanRequest,
    reply: lobbyPlanView,
  },
  getFlow: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/flow",
    summary: "Count how far participants came, and why the others came no further",
    reply: flowView,
  },
} satisfies Endpoints;
