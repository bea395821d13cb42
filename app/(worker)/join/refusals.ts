import type { ErrorCode } from "@/lib/contract/errors.ts";

interface RefusalLook {
  title: string;
  /** The same link may work later. */
  mayPass?: true;
}

/** The server's message gives the cause and the remedy. These are the headings above it. */
const LOOKS: Partial<Record<ErrorCode, RefusalLook>> = {
  invalid_request: { title: "This link is not complete" },
  not_found: { title: "This link leads nowhere" },
  unauthorized: { title: "This link does not work" },
  forbidden: { title: "This link does not let you in" },
  not_verified: { title: "Your link could not be verified" },
  banned: { title: "You cannot take part" },
  not_allowed: { title: "This task is by invitation" },
  already_took_part: { title: "You have already taken part" },
  tutorial_failed: { title: "This task is not a match" },
  screened_out: { title: "This task is not a match" },
  task_closed: { title: "It is too late to join" },
  seat_closed: { title: "Your place in this task has closed" },
  too_many_misses: { title: "Come back a little later", mayPass: true },
  waiting_elsewhere: { title: "You are waiting for another task", mayPass: true },
  pool_full: { title: "The waiting room is full", mayPass: true },
  over_budget: { title: "No more workers are needed right now", mayPass: true },
  rate_limited: { title: "Too many tries at once", mayPass: true },
  unavailable: { title: "The server is busy", mayPass: true },
};

export function refusalLook(code: ErrorCode): RefusalLook {
  return LOOKS[code] ?? { title: "Something went wrong", mayPass: true };
}
