// What can be told of a call from its route alone. The server refuses such a call before it reads anything, and the
// console hides its control. Limits on money do not rest on this: they are judged where the money is committed.
import type { Endpoint } from "./endpoint.ts";
import { endpoints } from "./endpoints/index.ts";
import { type Caller, type Spending, whyBeyondLimits } from "./rights.ts";
import { FREE_SETTINGS } from "./settings.ts";

/** What is known of a call so far. What is not known counts against nobody. */
export interface Subject {
  readonly task?: string;
  readonly body?: object;
}

const { adjustPay, bookPayoffs, grantReward, settleRewards, startRecruiter, setRecruiterTarget } = endpoints;
const promising = [adjustPay, bookPayoffs, grantReward, settleRewards, startRecruiter, setRecruiterTarget];

/** The routes that can do nothing but pay, or nothing but spend. */
export const FORESEEN = {
  pays: new Set<Endpoint>([...promising, endpoints.createPayout, endpoints.markPaid]),
  spends: new Set<Endpoint>([...promising, endpoints.createTask, endpoints.duplicateTask, endpoints.reopenTask]),
  setsTask: new Set<Endpoint>([endpoints.updateTask]),
};

export function whyForbidden(caller: Caller, endpoint: Endpoint, subject: Subject = {}): string | null {
  if (caller.key === null) return null;
  if (endpoint.access === "admin") return "An API key cannot do this. Use the admin token.";
  return byTasks(caller, endpoint, subject) ?? whyBeyondLimits(caller, foresee(endpoint, subject));
}

function byTasks({ tasks }: Caller, { scope, params, createsTask }: Endpoint, { task, body }: Subject): string | null {
  if (tasks === null) return null;
  const limit = `This key is limited to ${tasks.map((name) => `"${name}"`).join(", ")}`;
  if (!scope && !params?.shape.task) return `${limit}, and this concerns other tasks too. Ask the admin.`;
  const named = [task, createsTask && body && "name" in body ? String(body.name) : undefined];
  if (named.every((name) => name === undefined || tasks.includes(name))) return null;
  return `${limit}. Ask the admin for a key to any other task.`;
}

function foresee(endpoint: Endpoint, { body = {} }: Subject): Spending {
  const isCostly = (name: string): boolean => !FREE_SETTINGS.some((free) => free === name);
  if (FORESEEN.setsTask.has(endpoint)) return { spends: Object.keys(body).find(isCostly) };
  return { pays: FORESEEN.pays.has(endpoint), spends: FORESEEN.spends.has(endpoint) ? "this" : undefined };
}
