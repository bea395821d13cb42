import { z } from "zod";
import { keepIfDue } from "../due.ts";
import type { Endpoint, Endpoints } from "../endpoint.ts";
import { line, pageOf, paging, tag, workerId } from "../fields.ts";
import { idListPreview } from "../id-lists.ts";
import { joinRequest, stayView, waitTimeView, workerState } from "../stays.ts";
import { done, ofTask, ofWorker } from "./common.ts";

const ids = z.array(z.string());
const ofTag = ofTask.extend({ tag });

const upload = {
  method: "POST",
  access: "requester",
  body: "file",
  query: z.object({
    column: line(100).optional().describe("The heading or number (from 1) of the column of ids, if it is unclear."),
    encoding: line(40).optional().describe("The file's encoding, if it is unclear."),
  }),
} satisfies Partial<Endpoint>;

const listing = { method: "GET", access: "requester", query: z.object(paging), reply: pageOf(z.string()) } as const;
const removal = { method: "DELETE", access: "requester", reply: z.object({ removed: z.int() }) } as const;
const oneOrAll = z.object({ workerId: workerId.optional().describe("Without it, everyone.") });

export const peopleEndpoints = {
  join: {
    method: "POST",
    path: "/api/join",
    summary: "Enter a task; the token opens the worker's wait, or their seat, or their way out",
    access: "anyone",
    body: joinRequest,
    reply: z.object({ token: z.string() }),
  },
  getOwnStay: {
    method: "POST",
    path: "/api/stay",
    summary: "Get the stay that a worker's token opens, with its receipt once it has ended",
    access: "anyone",
    body: z.object({ token: line(200) }),
    reply: workerState,
  },
  getWaitTime: {
    method: "GET",
    path: "/api/workers/{workerId}/wait-time",
    summary: "Get a worker's latest wait, and their totals",
    scope: "callers",
    access: "requester",
    params: ofWorker,
    reply: waitTimeView,
  },
  listStays: {
    method: "GET",
    path: "/api/workers/{workerId}/stays",
    summary: "List a worker's stays, newest first",
    scope: "callers",
    access: "requester",
    params: ofWorker,
    query: z.object(paging),
    reply: pageOf(stayView),
  },
  eraseWorker: {
    method: "DELETE",
    path: "/api/workers/{workerId}",
    summary: "Erase a worker's id and entry parameters, and keep the totals",
    access: "admin",
    params: ofWorker,
    query: z.object({ keepIfDue }),
    reply: z.object({ pseudonym: z.string().describe("What stands in the records from now on."), stays: z.int() }),
  },
  getReceipt: {
    method: "GET",
    path: "/api/receipts/{code}",
    summary: "Look up the code on a worker's receipt",
    scope: "callers",
    access: "requester",
    params: z.object({ code: line(100) }),
    reply: stayView,
  },
  clearMisses: {
    method: "DELETE",
    path: "/api/tasks/{task}/misses",
    summary: "Forget missed alerts",
    access: "requester",
    params: ofTask,
    query: oneOrAll,
    reply: done,
  },

  previewIdList: {
    ...upload,
    path: "/api/id-list-previews",
    summary: "See how a list of ids would be read, and change nothing",
    scope: "none",
    reply: idListPreview,
  },
  ban: {
    ...upload,
    path: "/api/tasks/{task}/bans",
    summary: "Ban workers from a task; those waiting are paid and dismissed",
    params: ofTask,
    reply: z.object({ banned: ids }),
  },
  listBans: { ...listing, path: "/api/tasks/{task}/bans", summary: "List a task's bans", params: ofTask },
  unban: { ...removal, path: "/api/tasks/{task}/bans", summary: "Lift bans", params: ofTask, query: oneOrAll },

  banEverywhere: { ...upload, path: "/api/bans", summary: "Ban from every task", reply: z.object({ banned: ids }) },
  listBansEverywhere: { ...listing, path: "/api/bans", summary: "List the bans from every task" },
  unbanEverywhere: { ...removal, path: "/api/bans", summary: "Lift bans from every task", query: oneOrAll },

  allow: {
    ...upload,
    path: "/api/tasks/{task}/allowed",
    summary: "Add to the allow list; while it has anyone on it, nobody else may wait",
    params: ofTask,
    reply: z.object({ allowed: ids }),
  },
  listAllowed: { ...listing, path: "/api/tasks/{task}/allowed", summary: "List the allow list", params: ofTask },
  disallow: {
    ...removal,
    path: "/api/tasks/{task}/allowed",
    summary: "Take workers off the allow list",
    params: ofTask,
    query: oneOrAll,
  },

  listTags: {
    method: "GET",
    path: "/api/tasks/{task}/tags",
    summary: "List a task's tags",
    access: "requester",
    params: ofTask,
    reply: z.object({ items: z.array(z.object({ tag: z.string(), workers: z.int() })) }),
  },
  tag: {
    ...upload,
    path: "/api/tasks/{task}/tags/{tag}",
    summary: "Give workers a tag",
    params: ofTag,
    reply: z.object({ tagged: ids }),
  },
  listTagged: { ...listing, path: "/api/tasks/{task}/tags/{tag}", summary: "List who has a tag", params: ofTag },
  untag: { ...removal, path: "/api/tasks/{task}/tags/{tag}", summary: "Remove a tag", params: ofTag, query: oneOrAll },
} satisfies Endpoints;
