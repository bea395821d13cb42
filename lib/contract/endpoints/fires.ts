import { z } from "zod";
import type { Endpoints } from "../endpoint.ts";
import { id, pageOf, paging } from "../fields.ts";
import { audience, eligibilityView, fireRequest, fireState, fireView, readyRequest } from "../fires.ts";
import { roles } from "../groups.ts";
import { ofId, ofTask, timeoutSeconds, warnings } from "./common.ts";

const onTask = { access: "requester", params: ofTask } as const;
const onFire = { access: "requester", scope: "fire", params: ofId } as const;

export const fireEndpoints = {
  fire: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/fires",
    summary: "Send workers to a URL",
    body: fireRequest,
    reply: fireView.extend({ warnings }),
    status: 201,
    idempotent: true,
  },
  getReady: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/ready",
    summary: "Call workers to attention, so that the next fire needs no click",
    body: readyRequest,
    reply: fireView,
    status: 201,
    idempotent: true,
  },
  checkEligibility: {
    ...onTask,
    method: "POST",
    path: "/api/tasks/{task}/eligibility",
    summary: "Count who could take a fire now, and why the others could not",
    body: z.strictObject({ ...audience, roles: roles.optional(), excludeWorkersOf: id.optional() }),
    reply: eligibilityView,
  },
  listFires: {
    ...onTask,
    method: "GET",
    path: "/api/tasks/{task}/fires",
    summary: "List a task's fires, newest first",
    query: z.object({ ...paging, state: fireState.optional() }),
    reply: pageOf(fireView),
  },
  clearFires: {
    ...onTask,
    method: "DELETE",
    path: "/api/tasks/{task}/fires",
    summary: "Cancel every queued and open fire",
    reply: z.object({ cleared: z.int() }),
  },
  getFire: {
    ...onFire,
    method: "GET",
    path: "/api/fires/{id}",
    summary: "Get a fire; with `until`, wait for it to be filled or finished first",
    query: z.object({ until: z.enum(["filled", "finished"]).optional(), timeoutSeconds }),
    reply: fireView,
  },
  cancelFire: {
    ...onFire,
    method: "DELETE",
    path: "/api/fires/{id}",
    summary: "Cancel a fire's open seats",
    reply: fireView,
  },
} satisfies Endpoints;
