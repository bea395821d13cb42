import { z } from "zod";
import type { Endpoints } from "../endpoint.ts";
import { flag, httpUrl, line, pageOf, paging, taskName } from "../fields.ts";
import { apiKeyView, callerView, keyRequest } from "../rights.ts";
import { DEFAULT_EVENTS, deliveryView, webhookEventType, webhookView } from "../webhooks.ts";
import { done, ofId } from "./common.ts";

const serverView = z.object({
  publicUrl: z.string(),
  hasProlificToken: z.boolean(),
  linksCreateTasks: z.boolean(),
  you: callerView,
});

export type ServerView = z.output<typeof serverView>;

export const adminEndpoints = {
  health: { method: "GET", path: "/api/health", summary: "200 when ready, else 503", access: "anyone", reply: done },
  metrics: {
    method: "GET",
    path: "/metrics",
    summary: "Prometheus metrics",
    access: "requester",
    scope: "callers",
    reply: "text/plain",
  },
  signIn: {
    method: "POST",
    path: "/api/session",
    summary: "Trade the admin token or an API key for the console's cookie",
    access: "anyone",
    body: z.object({ token: line(1_000) }),
    reply: done,
  },
  signOut: {
    method: "DELETE",
    path: "/api/session",
    summary: "End this console session",
    access: "requester",
    scope: "none",
    reply: done,
  },

  getServer: {
    method: "GET",
    path: "/api/server",
    summary: "Get what holds for every task, and what you may do",
    access: "requester",
    scope: "none",
    reply: serverView,
  },
  updateServer: {
    method: "PATCH",
    path: "/api/server",
    summary: "Say whether a worker's link that names an unknown task creates it",
    access: "admin",
    body: z.strictObject({ linksCreateTasks: flag }),
    reply: serverView,
  },

  listKeys: {
    method: "GET",
    path: "/api/keys",
    summary: "List the API keys",
    access: "admin",
    reply: z.object({ items: z.array(apiKeyView) }),
  },
  createKey: {
    method: "POST",
    path: "/api/keys",
    summary: "Make an API key; its token is shown this once",
    access: "admin",
    body: keyRequest,
    reply: apiKeyView.extend({ token: z.string() }),
    status: 201,
  },
  revokeKey: {
    method: "DELETE",
    path: "/api/keys/{id}",
    summary: "Revoke an API key, which also ends its console sessions",
    access: "admin",
    params: ofId,
    reply: apiKeyView,
  },

  listWebhooks: {
    method: "GET",
    path: "/api/webhooks",
    summary: "List the webhooks",
    access: "admin",
    reply: z.object({ items: z.array(webhookView) }),
  },
  createWebhook: {
    method: "POST",
    path: "/api/webhooks",
    summary: "Add a webhook; its signing secret is shown this once",
    access: "admin",
    body: z.strictObject({
      url: httpUrl,
      task: taskName.optional(),
      events: z.array(webhookEventType).min(1).default(DEFAULT_EVENTS),
    }),
    reply: webhookView.extend({ secret: z.string() }),
    status: 201,
  },
  deleteWebhook: {
    method: "DELETE",
    path: "/api/webhooks/{id}",
    summary: "Remove a webhook and its pending deliveries",
    access: "admin",
    params: ofId,
    reply: done,
  },
  listDeliveries: {
    method: "GET",
    path: "/api/webhooks/{id}/deliveries",
    summary: "List a webhook's deliveries, newest first",
    access: "admin",
    params: ofId,
    query: z.object(paging),
    reply: pageOf(deliveryView),
  },
} satisfies Endpoints;
