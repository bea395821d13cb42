import { z } from "zod";
import { askView } from "./asks.ts";
import { attentionView } from "./attention.ts";
import { fireView } from "./fires.ts";
import { seatView } from "./seats.ts";

export const webhookEventType = z.enum([
  "fire.opened",
  "fire.filled",
  "fire.finished",
  "seat.taken",
  "seat.finished",
  "pool.low",
  "group.broken",
  "ask.finished",
  "attention.needed",
]);

/** A program that names no events expects these and no others. */
export const DEFAULT_EVENTS = webhookEventType.exclude(["group.broken", "ask.finished", "attention.needed"]).options;

export type WebhookEventType = z.output<typeof webhookEventType>;

const seatOfTask = seatView.extend({ task: z.string() });

/** The `data` of each event. */
export const eventData = {
  "fire.opened": fireView,
  "fire.filled": fireView,
  "fire.finished": fireView,
  "group.broken": fireView,
  "ask.finished": askView,
  "attention.needed": attentionView.extend({ task: z.string() }),
  "seat.taken": seatOfTask,
  "seat.finished": seatOfTask,
  "pool.low": z.object({ task: z.string(), online: z.int(), lowPoolBelow: z.int() }),
} satisfies Record<WebhookEventType, z.ZodType>;

export type PoolEvent = {
  [Type in WebhookEventType]: { type: Type; data: z.output<(typeof eventData)[Type]> };
}[WebhookEventType];

/** The body of a webhook request. */
export type WebhookPayload = PoolEvent & { timestamp: string };

export const webhookView = z.object({
  id: z.string(),
  url: z.string(),
  task: z.string().nullable().describe("Null for every task."),
  events: z.array(webhookEventType),
  goneAt: z.string().nullable().describe("When its receiver answered 410. Nothing more is sent to it."),
  createdAt: z.string(),
});

export const deliveryView = z.object({
  id: z.string(),
  type: z.string(),
  state: z.enum(["pending", "delivered", "failed"]),
  attempts: z.int(),
  lastError: z.string().nullable(),
  createdAt: z.string(),
});

export type WebhookView = z.output<typeof webhookView>;
export type DeliveryView = z.output<typeof deliveryView>;
