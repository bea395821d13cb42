import { z } from "zod";
import type { Endpoints } from "../endpoint.ts";
import { line, pageOf, paging, queryFlag, workerId } from "../fields.ts";
import { LIMITS } from "../limits.ts";
import { participantView } from "../participants.ts";
import { partView } from "../pay.ts";
import { ofTask, ofWorker, wave } from "./common.ts";

const onParticipant = {
  access: "requester",
  params: ofTask.extend({ workerId }),
  query: z.object({ wave: wave.optional().describe("Default their latest.") }),
  reply: participantView,
} as const;

const exportOptions = z.object({
  pseudonyms: queryFlag
    .default(false)
    .describe("Give pseudonyms for ids, and leave out the columns that may hold an id."),
});

export const participantEndpoints = {
  listParticipants: {
    method: "GET",
    path: "/api/tasks/{task}/participants",
    summary: "List everyone who has entered a task, with their ending, in order of id",
    access: "requester",
    params: ofTask,
    query: z.object({
      ...paging,
      search: line(LIMITS.workerIdLength).optional().describe("Part of an id."),
      rewarded: queryFlag.optional(),
    }),
    reply: pageOf(participantView),
  },
  exportParticipants: {
    method: "GET",
    path: "/api/tasks/{task}/participants.csv",
    summary: "Download a row for each participant in each wave",
    access: "requester",
    params: ofTask,
    query: exportOptions,
    reply: "text/csv",
  },
  exportSeats: {
    method: "GET",
    path: "/api/tasks/{task}/seats.csv",
    summary: "Download a row for each seat, with the members of a group together",
    access: "requester",
    params: ofTask,
    query: exportOptions,
    reply: "text/csv",
  },
  listParts: {
    method: "GET",
    path: "/api/workers/{workerId}/parts",
    summary: "List a worker's part in each task, with what they earned and whether it was paid",
    scope: "callers",
    access: "requester",
    params: ofWorker,
    reply: z.object({ items: z.array(partView) }),
  },
  getParticipant: {
    ...onParticipant,
    method: "GET",
    path: "/api/tasks/{task}/participants/{workerId}",
    summary: "Get one worker's part in a task",
  },
  grantReward: {
    ...onParticipant,
    method: "POST",
    path: "/api/tasks/{task}/participants/{workerId}/reward",
    summary: "Give a participant the platform's reward, whatever their ending; this cannot be undone",
  },
  withholdReward: {
    ...onParticipant,
    method: "DELETE",
    path: "/api/tasks/{task}/participants/{workerId}/reward",
    summary: "Decide that a participant whose seat failed gets no reward, which frees it in the budget",
  },
} satisfies Endpoints;
