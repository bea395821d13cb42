import { z } from "zod";
import type { Endpoints } from "../endpoint.ts";
import { pageOf, paging, workerId } from "../fields.ts";
import { seatView } from "../fires.ts";
import { participantView } from "../participants.ts";
import { ofId, ofTask } from "./common.ts";

const onParticipant = { access: "requester", params: ofTask.extend({ workerId }), reply: participantView } as const;

export const participantEndpoints = {
  listParticipants: {
    method: "GET",
    path: "/api/tasks/{task}/participants",
    summary: "List everyone who has entered a task, with their ending, in order of id",
    access: "requester",
    params: ofTask,
    query: z.object(paging),
    reply: pageOf(participantView),
  },
  exportParticipants: {
    method: "GET",
    path: "/api/tasks/{task}/participants.csv",
    summary: "Download a row for each participant",
    access: "requester",
    params: ofTask,
    reply: "text/csv",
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
  endSeat: {
    method: "POST",
    path: "/api/seats/{id}/end",
    summary: "End a working seat for its worker; a failed one is replaced",
    access: "requester",
    params: ofId,
    body: z.strictObject({
      outcome: z.enum(["completed", "failed"], 'must be "completed" or "failed"').default("failed"),
    }),
    reply: seatView,
  },
} satisfies Endpoints;
