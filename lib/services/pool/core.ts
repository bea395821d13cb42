import type { Logger } from "pino";
import { type Caller, hasMoneyLimits } from "../../contract/rights.ts";
import type { EntryCheck } from "../../platforms/index.ts";
import type { Database } from "../../store/database.ts";
import type { Clock } from "../../support/clock.ts";
import type { Config } from "../../support/config.ts";
import type { Signer } from "../../support/signer.ts";
import type { Links } from "../views/links.ts";
import type { Lease } from "./lease.ts";
import type { Pools } from "./pools.ts";

/** What every service works with. Services are plain functions that take it first. */
export interface Core {
  readonly config: Config;
  readonly log: Logger;
  readonly clock: Clock;
  readonly db: Database;
  readonly lease: Lease;
  readonly pools: Pools;
  readonly signer: Signer;
  readonly links: Links;
  readonly checkEntry: EntryCheck;
  /** Task ids by name, which `findTaskId` checks before it trusts them. */
  readonly taskIds: Map<string, string>;
  /** For whom it acts. The server's own work has the admin's rights. */
  readonly caller: Caller;
}

/** The core for one caller's request. Whatever is committed through it is held to their limits on money. */
export function coreFor(core: Core, caller: Caller): Core {
  return hasMoneyLimits(caller) ? { ...core, caller, pools: core.pools.limitedTo(caller) } : core;
}
