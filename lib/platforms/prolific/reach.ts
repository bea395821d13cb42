import type { Config } from "../../support/config.ts";
import { isLoopback } from "../../support/hosts.ts";

/** Why Prolific's participants could not reach this server. A Prolific on loopback is a fake, whose participants can. */
export function reachProblem({ PUBLIC_URL, PROLIFIC_API_URL }: Config): string | null {
  if (isLoopback(PROLIFIC_API_URL)) return null;
  const remedy = "Set it to the address at which workers reach this server, and restart the server.";
  if (PUBLIC_URL === undefined) return `PUBLIC_URL is not set, so the study would link to this computer. ${remedy}`;
  const isLocal = isLoopback(PUBLIC_URL) || ["0.0.0.0", "[::]"].includes(new URL(PUBLIC_URL).hostname);
  return isLocal ? `PUBLIC_URL is ${PUBLIC_URL}, which works on this computer only. ${remedy}` : null;
}
