import type { z } from "zod";

/** Each error code, with its HTTP status. Programs branch on the code; people read the message. */
export const ERROR_STATUS = {
  invalid_request: 400,
  unauthorized: 401,
  forbidden: 403,
  cross_site: 403,
  banned: 403,
  not_allowed: 403,
  not_verified: 403,
  already_took_part: 403,
  too_many_misses: 403,
  tutorial_failed: 403,
  screened_out: 403,
  not_found: 404,
  conflict: 409,
  task_exists: 409,
  waiting_elsewhere: 409,
  pool_full: 409,
  task_closed: 409,
  too_early: 409,
  over_budget: 409,
  nobody_waiting: 409,
  idempotency_conflict: 409,
  seat_closed: 410,
  too_large: 413,
  queue_full: 429,
  rate_limited: 429,
  internal: 500,
  platform_error: 502,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

export interface ErrorBody {
  error: { code: ErrorCode; message: string };
}

/** A request that is turned down on purpose. The message names the cause and the remedy. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  get status(): number {
    return ERROR_STATUS[this.code];
  }

  toJSON(): ErrorBody {
    return { error: { code: this.code, message: this.message } };
  }
}

export function unavailable(cause?: unknown): Refusal {
  return new Refusal("unavailable", "The server cannot use its database right now. Try again in a moment.", { cause });
}

/** Parses outside input, or refuses it with a message that names each wrong field. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown, name: string): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.slice(0, 5).map((issue) => {
    const field = issue.path.join(".").slice(0, 120) || name;
    if (issue.code !== "unrecognized_keys") return `${field}: ${issue.message}`;
    return `${field}: has no field named ${issue.keys.join(", ").slice(0, 120)}; check the spelling`;
  });
  throw new Refusal("invalid_request", `${problems.join(". ")}.`);
}
