import type { Caller } from "../../contract/rights.ts";
import type { Draft } from "../../rules/model/draft.ts";
import type { Fire, Stay, Task } from "../../rules/model/records.ts";
import type { Queries } from "../../store/database.ts";
import type { Histories, Needs } from "../../store/pool/history.ts";

/** One change to one task. It may be decided more than once, so it must do nothing outside the transaction. */
export interface Command<Result, Prepared = undefined> {
  readonly needs?: Needs;
  /** Can wait a few milliseconds for others to share its commit, as comings and goings can. */
  readonly patient?: true;
  /** Records what a platform has shown. That is nobody's doing, so no key's limits apply. */
  readonly isFact?: true;
  /** The key with limits on money for which it runs. Such a command has a transaction to itself. */
  readonly caller?: Caller;
  /** Queries of its own, under the task's lock. Such a command has a transaction to itself. */
  prepare?(tx: Queries): Promise<Prepared>;
  /** Throws a `Refusal` to change nothing. */
  decide(draft: Draft, known: { historyOf: Histories; prepared: Prepared }): Result;
}

export interface Committed<Result> {
  readonly result: Result;
  /** The pool after the commit. Read it at once: later commits show through it. */
  readonly pool: Draft;
}

/** A committed change, made by this process or found in the database. */
export interface PoolUpdate {
  /** Also finds the changed rows that have left the pool. */
  readonly pool: Draft;
  readonly taskBefore: Task;
  readonly stays: readonly Stay[];
  readonly fires: readonly Fire[];
  readonly local: boolean;
}

/** A refusal of such a command undoes its whole transaction. */
export function runsAlone(command: Command<unknown, unknown>): boolean {
  return command.prepare !== undefined || command.caller !== undefined;
}
