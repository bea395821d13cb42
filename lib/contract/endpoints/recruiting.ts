import { z } from "zod";
import type { Endpoints } from "../endpoint.ts";
import { id } from "../fields.ts";
import { newStudy, recruiterTarget, recruiterView } from "../recruiter.ts";
import { ofTask } from "./common.ts";
import { peopleEndpoints } from "./people.ts";

const onRecruiter = {
  access: "requester",
  params: ofTask,
  path: "/api/tasks/{task}/recruiter",
  reply: recruiterView,
} as const;

export const recruitingEndpoints = {
  getRecruiter: { ...onRecruiter, method: "GET", summary: "Get a task's recruiter" },
  startRecruiter: {
    ...onRecruiter,
    method: "POST",
    summary: "Keep workers waiting, through a new Prolific study or one that exists, even if it was paused there",
    body: z
      .strictObject({
        target: recruiterTarget.optional(),
        studyId: id.optional().describe("A study to attach. The default is the task's own."),
        study: newStudy.optional().describe("A study to create. Its reward is the task's `basePayCents`."),
      })
      .refine(({ study, studyId }) => !study || !studyId, { path: ["study"], error: "cannot be given with studyId" }),
  },
  setRecruiterTarget: {
    ...onRecruiter,
    method: "PATCH",
    summary: "Set how many workers to keep waiting; this starts nothing",
    body: z.strictObject({ target: recruiterTarget }),
  },
  stopRecruiter: { ...onRecruiter, method: "DELETE", summary: "Stop the recruiter and its study" },
  signLinks: {
    method: "POST",
    path: "/api/tasks/{task}/links",
    summary: "Make a signed entry link for each id in a list",
    access: "requester",
    params: ofTask,
    query: peopleEndpoints.allow.query,
    body: "file",
    reply: "text/csv",
  },
} satisfies Endpoints;
