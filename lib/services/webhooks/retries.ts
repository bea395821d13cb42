// What follows a failed delivery, as Standard Webhooks advises.
import { DAY_SECONDS } from "../../contract/fields.ts";

/** The longest pause after each failed attempt. After the last, the delivery is given up. */
export const BACK_OFF_SECONDS = [5, 30, 120, 600, 1_800, 7_200, 18_000, 36_000, 86_400];
/** Up to this share is taken off each pause, so that deliveries which failed together do not come back together. */
const JITTER = 0.2;
/** The receiver, or what stands before it, has too much to do. */
const OVERLOADED = [429, 502, 504];
const REST_MS = 4_000;
const GONE = 410;

export const GIVEN_UP = { state: "failed", nextAttemptAt: null };

export interface Failure {
  readonly message: string;
  /** 0 if there was no answer. */
  readonly status: number;
  readonly retryAfterMs: number;
}

/** The header is a number of seconds or a date. More than a day is taken for a day, and nonsense for no wait. */
export function readRetryAfter(header: string | null, wallNow: number): number {
  const ms = /^\s*\d+\s*$/.test(header ?? "") ? Number(header) * 1_000 : Date.parse(header ?? "") - wallNow;
  return Math.round(Math.min(Math.max(0, ms || 0), DAY_SECONDS * 1_000));
}

export function afterAttempt(
  attempts: number,
  failure: Failure | null,
  now: number,
): { state: string; lastError: string | null; nextAttemptAt: number | null } {
  if (failure === null) return { state: "delivered", lastError: null, nextAttemptAt: null };
  const pauseSeconds = BACK_OFF_SECONDS[attempts - 1];
  if (pauseSeconds === undefined) return { ...GIVEN_UP, lastError: failure.message };
  const pauseMs = Math.round(pauseSeconds * 1_000 * (1 - JITTER * Math.random()));
  return { state: "pending", lastError: failure.message, nextAttemptAt: now + Math.max(pauseMs, failure.retryAfterMs) };
}

/** What the failures mean for all that is sent to this receiver. */
export function afterFailures(
  failures: readonly Failure[],
  now: number,
): { goneAt?: number; heldUntil?: number } | null {
  if (failures.some(({ status }) => status === GONE)) return { goneAt: now };
  const rests = failures.map(({ status, retryAfterMs }) => retryAfterMs || (OVERLOADED.includes(status) ? REST_MS : 0));
  return rests.some(Boolean) ? { heldUntil: now + Math.max(...rests) } : null;
}
