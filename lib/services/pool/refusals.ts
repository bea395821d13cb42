import { Refusal, unavailable } from "../../contract/errors.ts";
import { isOutage } from "../../store/errors.ts";
import type { Core } from "./core.ts";

/** What to tell a client about an error. Anything unforeseen is logged here, and its details go no further. */
export function refusalOf({ log }: Pick<Core, "log">, err: unknown, route?: string): Refusal {
  if (err instanceof Refusal) return err;
  if (isOutage(err)) {
    log.warn({ err, route }, "the database did not answer");
    return unavailable(err);
  }
  log.error({ err, route }, "a request failed");
  return new Refusal("internal", "Something went wrong on the server. Try again; its log has the details.");
}
