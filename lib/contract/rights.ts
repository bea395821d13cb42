import { z } from "zod";
import type { Endpoint } from "./endpoint.ts";
import { flag, line, taskName, wholeNumber } from "./fields.ts";
import { LIMITS } from "./limits.ts";

export const KEY_PREFIX = "rk_";

export const keyRequest = z.strictObject({
  name: line(100),
  tasks: z
    .array(taskName)
    .min(1, "must name a task; leave it out for every task")
    .max(LIMITS.tasksPerKey)
    .nullish()
    .describe("The only tasks that the key can see. They need not exist yet. Default all."),
  canPay: flag.default(true).describe("May send payouts, adjust pay, grant rewards and buy places on Prolific."),
  maxCentsPerDay: wholeNumber(0, 2_000_000_000)
    .nullish()
    .describe("The most that its fires and asks may commit in any 24 hours, with fees."),
});

const limits = {
  tasks: z.array(z.string()).nullable().describe("Null for every task."),
  canPay: z.boolean(),
  maxCentsPerDay: z.int().nullable(),
};

const committedCents = z.int().nullable().describe("What counts against `maxCentsPerDay` now.");

export const apiKeyView = z.object({
  id: z.string(),
  name: z.string(),
  ...limits,
  committedCents,
  createdAt: z.string(),
  revokedAt: z.string().nullable(),
});

export const callerView = z.object({
  key: z.object({ id: z.string(), name: z.string() }).nullable().describe("Null for the admin."),
  ...limits,
  committedCents,
});

export type KeyRequest = z.output<typeof keyRequest>;
export type ApiKeyView = z.output<typeof apiKeyView>;
export type CallerView = z.output<typeof callerView>;

/** Who is calling, and what they may do. */
export type Caller = Omit<CallerView, "committedCents">;

export const ADMIN: Caller = { key: null, tasks: null, canPay: true, maxCentsPerDay: null };

/** What is known of a call so far. What is not known counts against nobody. */
export interface Subject {
  readonly task?: string;
  readonly body?: object;
}

/** The one judge of what a key may do. The server enforces it, and the console hides what it refuses. */
export function whyForbidden(caller: Caller, endpoint: Endpoint, subject: Subject = {}): string | null {
  if (caller.key === null) return null;
  if (endpoint.access === "admin") return "An API key cannot do this. Use the admin token.";
  return byTasks(caller, endpoint, subject) ?? byMoney(caller, endpoint, subject);
}

function byTasks({ tasks }: Caller, { scope, params, createsTask }: Endpoint, { task, body }: Subject): string | null {
  if (tasks === null) return null;
  const limit = `This key is limited to ${tasks.map((name) => `"${name}"`).join(", ")}`;
  if (!scope && !params?.shape.task) return `${limit}, and this concerns other tasks too. Ask the admin.`;
  const named = [task, createsTask && body && "name" in body ? String(body.name) : undefined];
  if (named.every((name) => name === undefined || tasks.includes(name))) return null;
  return `${limit}. Ask the admin for a key to any other task.`;
}

function byMoney(
  { canPay, maxCentsPerDay }: Caller,
  { pays, spends, freeFields }: Endpoint,
  { body }: Subject,
): string | null {
  if (pays && !canPay) return "This key may not pay. Ask the admin.";
  if (!spends || maxCentsPerDay === null) return null;
  const what = freeFields ? Object.keys(body ?? {}).find((field) => !freeFields.includes(field)) : "this";
  return what === undefined
    ? null
    : `This key has a daily cap, and ${what} could cost more than it allows. Ask the admin.`;
}
