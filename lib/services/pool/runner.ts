import { setImmediate as nextTurn } from "node:timers/promises";
import type { Logger } from "pino";
import { Refusal, unavailable } from "../../contract/errors.ts";
import type { Pool } from "../../rules/model/pool.ts";
import type { Database } from "../../store/database.ts";
import { isOutage, isWriteConflict } from "../../store/errors.ts";
import type { Clock } from "../../support/clock.ts";
import { type Command, type Committed, runsAlone } from "./command.ts";
import { decideAndWrite, type Cache, type Decided, type Surroundings } from "./transaction.ts";

/** Keeps one transaction short enough that heartbeats are answered in time. */
const MAX_BATCH = 500;
const MAX_TRIES = 3;
const RETRY_MS = 1_000;
/** A deadline that is met this late shows that the process was not running. */
const PAUSE_MS = 1_500;
/** After a commit, patient commands gather for this many times its length, so commits take a small share of the time. */
const GATHER_FACTOR = 4;
const MAX_GATHER_MS = 25;

interface Waiting {
  readonly command: Command<unknown, unknown>;
  readonly resolve: (committed: Committed<unknown>) => void;
  readonly reject: (error: unknown) => void;
}

export interface RunnerSurroundings extends Surroundings {
  readonly db: Database;
  readonly clock: Clock;
  readonly log: Logger;
  readonly mayServe: () => boolean;
}

/** Only catches up with the database, and acts on what is due. */
export const LOOK: Command<undefined> = { decide: () => undefined };

/** Commits one task's commands in order. Whatever arrives during a transaction forms the next one. */
export class Runner implements Cache {
  pool: Pool | undefined;
  resumedAt = 0;
  private readonly queue: Waiting[] = [];
  private working: Promise<void> | undefined;
  private timer: { at: number; cancel: () => void } | undefined;
  private stopped = false;
  private gatherUntil = 0;
  private endGathering: (() => void) | undefined;

  constructor(
    readonly taskId: string,
    private readonly around: RunnerSurroundings,
  ) {}

  run<Result, Prepared>(command: Command<Result, Prepared>): Promise<Committed<Result>> {
    if (this.stopped) return Promise.reject(unavailable());
    return new Promise((resolve, reject) => {
      this.queue.push({ command, resolve: resolve as Waiting["resolve"], reject });
      if (!command.patient) this.endGathering?.();
      this.working ??= this.work();
    });
  }

  /** Runs a command that nobody waits for. If it fails and the task still exists, it is looked at again shortly. */
  async wake(command: Command<unknown> = LOOK): Promise<void> {
    try {
      await this.run(command);
    } catch (err) {
      if (err instanceof Refusal && err.code === "not_found") return;
      if (!(err instanceof Refusal)) this.around.log.error({ err, taskId: this.taskId }, "could not act on deadlines");
      if (this.pool) this.pool.wakeAt = 0;
      this.setTimer(this.around.clock.now() + RETRY_MS);
    }
  }

  /** Finishes the commands that have been taken, and takes no more. */
  async stop(): Promise<void> {
    this.stopped = true;
    this.setTimer(Infinity);
    await this.working;
  }

  private async work(): Promise<void> {
    do {
      await this.gather();
      // Waiting one turn lets every socket that is ready add its command, and lets callers read the last commit.
      await nextTurn();
      const alone = this.queue.findIndex(({ command }) => runsAlone(command));
      const startedAt = performance.now();
      await this.commit(this.queue.splice(0, Math.min(MAX_BATCH, alone === -1 ? Infinity : Math.max(1, alone))), 1);
      const endedAt = performance.now();
      this.gatherUntil = endedAt + Math.min(MAX_GATHER_MS, (endedAt - startedAt) * GATHER_FACTOR);
    } while (this.queue.length > 0);
    this.working = undefined;
  }

  /** Node accepts one connection a turn, so without this pause a crowd that reconnects would get a commit each. */
  private async gather(): Promise<void> {
    const leftMs = this.gatherUntil - performance.now();
    if (leftMs <= 0 || this.queue.length >= MAX_BATCH || !this.queue.every(({ command }) => command.patient)) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => (timer = setTimeout((this.endGathering = resolve), leftMs)));
    clearTimeout(timer);
  }

  private async commit(batch: readonly Waiting[], tries: number): Promise<void> {
    const { db, mayServe } = this.around;
    let decided: Decided;
    try {
      if (!mayServe()) throw unavailable();
      this.noticePause();
      const commands = batch.map(({ command }) => command);
      decided = await db.write((tx) => decideAndWrite(tx, this, commands, this.around));
    } catch (error) {
      await this.recover(batch, tries, error);
      return;
    }
    this.publish(decided);
    decided.outcomes.forEach((outcome, index) => {
      if ("error" in outcome) batch[index]?.reject(outcome.error);
      else batch[index]?.resolve({ result: outcome.result, pool: decided.draft });
    });
  }

  /** A conflict is gone at the next try. Any other fault is narrowed down to its command, which then fails alone. */
  private async recover(batch: readonly Waiting[], tries: number, error: unknown): Promise<void> {
    const conflict = isWriteConflict(error);
    if (conflict && tries < MAX_TRIES) return this.commit(batch, tries + 1);
    const outage = !conflict && isOutage(error);
    if (outage) this.around.log.warn({ err: error, taskId: this.taskId }, "a transaction failed");
    if (outage || error instanceof Refusal || batch.length === 1) {
      for (const waiting of batch) waiting.reject(outage ? unavailable(error) : error);
      return;
    }
    for (const waiting of batch) {
      await nextTurn();
      await this.commit([waiting], 1);
    }
  }

  private publish({ pool, draft, saved }: Decided): void {
    pool.wakeAt = draft.wakeAt;
    this.setTimer(pool.wakeAt);
    if (!saved) return;
    const taskBefore = pool.task;
    const rows = draft.changes();
    pool.absorb(saved, rows);
    this.around.publish({ pool: draft, taskBefore, stays: rows.stays, fires: rows.fires, local: true });
  }

  private noticePause(): void {
    const now = this.around.clock.now();
    if (this.timer && this.timer.at > 0 && now - this.timer.at > PAUSE_MS) this.resumedAt = now;
  }

  private setTimer(at: number): void {
    if (this.timer?.at === at) return;
    this.timer?.cancel();
    this.timer = undefined;
    if (at === Infinity || this.stopped) return;
    const cancel = this.around.clock.schedule(at, () => {
      this.noticePause();
      this.timer = undefined;
      void this.wake();
    });
    this.timer = { at, cancel };
  }
}
