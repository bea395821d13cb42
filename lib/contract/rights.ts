import { z } from "zod";
import { Refusal } from "./errors.ts";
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

export function hasMoneyLimits({ canPay, maxCentsPerDay }: Caller): boolean {
  return !canPay || maxCentsPerDay !== null;
}

/** What something does with money. */
export interface Spending {
  readonly pays?: boolean;
  /** Its name, if it adds to a task's cost other than by a fire of the key's own. */
  readonly spends?: string | undefined;
}

/** The limit of the caller's that this would break, if there is one. */
export function whyBeyondLimits({ canPay, maxCentsPerDay }: Caller, { pays, spends }: Spending): string | null {
  if (pays && !canPay) return "This key may not pay. Ask the admin.";
  if (spends === undefined || maxCentsPerDay === null) return null;
  return `This key has a daily cap, and ${spends} could cost more than it allows. Ask the admin.`;
}

export function requireRights(caller: Caller, spending: Spending): void {
  const reason = whyBeyondLimits(caller, spending);
  if (reason !== null) throw new Refusal("forbidden", reason);
}
