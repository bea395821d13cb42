import type { IncomingMessage, ServerResponse } from "node:http";
import type { Caller } from "../../contract/rights.ts";
import type { Access } from "../../services/access/access.ts";
import type { RateLimit } from "../../services/access/rate-limit.ts";
import type { Core } from "../../services/pool/core.ts";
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
  readonly metrics: (caller: Caller) => Promise<string>;
  readonly dev: boolean;
}
