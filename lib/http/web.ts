import type { IncomingMessage, ServerResponse } from "node:http";
import type { Access } from "../access/access.ts";
import type { RateLimit } from "../access/rate-limit.ts";
import type { Core } from "../pool/core.ts";
import type { Simulator } from "../realtime/simulator.ts";

/** Serves the pages under `app/`, and their files. */
export type PageHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** What routes work with, beside the core. */
export interface Web {
  readonly core: Core;
  readonly access: Access;
  readonly joins: RateLimit;
  readonly simulator: Simulator;
  readonly pages: PageHandler;
  /** Aborted when the process begins to shut down. */
  readonly stopping: AbortSignal;
  readonly metrics: () => Promise<string>;
  readonly dev: boolean;
}
