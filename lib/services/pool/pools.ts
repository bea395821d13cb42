import type { Logger } from "pino";
import type { Caller } from "../../contract/rights.ts";
import { Draft, type Moment } from "../../rules/model/draft.ts";
import { settleAfresh } from "../../rules/engine/settle.ts";
import type { Database } from "../../store/database.ts";
import type { Clock } from "../../support/clock.ts";
import { newId } from "../../support/ids.ts";
import type { Command, Committed, PoolUpdate } from "./command.ts";
import type { Lease } from "./lease.ts";
import { LOOK, Runner, type RunnerSurroundings } from "./runner.ts";

/** The way in to every task's pool: commands go in, and committed updates come out. */
export class Pools {
  private readonly runners = new Map<string, Runner>();
  private readonly listeners = new Set<(update: PoolUpdate) => void>();
  private readonly around: RunnerSurroundings;

  constructor(db: Database, lease: Lease, clock: Clock, log: Logger) {
    this.around = {
      db,
      clock,
      log,
      kind: db.kind,
      mayServe: () => lease.held,
      moment: (): Moment => ({
        now: clock.now(),
        skewMs: clock.skewMs,
        upSince: lease.upSince,
        lostProcesses: lease.lostProcesses,
        newId,
      }),
      publish: (update) => this.publish(update),
    };
  }

  /**
   * Resolves once the command is committed and published.
   *
   * @example const { pool } = await pools.run(taskId, { decide: (draft) => draft.updateTask({ paused: true }) });
   */
  run<Result, Prepared = undefined>(taskId: string, command: Command<Result, Prepared>): Promise<Committed<Result>> {
    return this.runner(taskId).run(command);
  }

  /** The same pools, for commands that are held to a key's limits. */
  limitedTo(caller: Caller): Pools {
    const run: Pools["run"] = (taskId, command) =>
      this.run(taskId, command.isFact || Object.is(command, LOOK) ? command : { ...command, caller });
    return Object.assign(Object.create(this) as Pools, { run });
  }

  /** The pool as the database has it now, whichever process wrote last. */
  async look(taskId: string): Promise<Draft> {
    return (await this.run(taskId, LOOK)).pool;
  }

  /** This process's copy of a pool, with no query. It can be a moment behind another process. */
  peek(taskId: string): Draft | undefined {
    const pool = this.runners.get(taskId)?.pool;
    return pool && new Draft(pool, this.around.moment());
  }

  /** Rehearsals count for nothing, and are left out. */
  peekActive(): Draft[] {
    return [...this.runners.keys()]
      .flatMap((id) => this.peek(id) ?? [])
      .filter(({ task }) => task.active && task.origin !== "rehearsal");
  }

  /** Whether anybody is waiting or holds a seat, in any pool that this process follows. */
  get inUse(): boolean {
    return [...this.runners.values()].some(
      ({ pool }) => pool && (pool.stays.size > 0 || [...pool.seats.values()].some(({ state }) => state === "working")),
    );
  }

  /** Returns a function that ends the subscription. */
  subscribe(listener: (update: PoolUpdate) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Another process has committed this version. */
  async catchUp(taskId: string, version: number): Promise<void> {
    const runner = this.runner(taskId);
    if (version > (runner.pool?.task.version ?? -1)) await runner.wake();
  }

  /** Asks the database for news, so that a lost notification costs a second and never an alert. */
  async poll(): Promise<void> {
    const tasks = await this.around.db.read.task.findMany({ select: { id: true, version: true, active: true } });
    const followed = tasks.filter((task) => task.active || this.runners.has(task.id));
    await Promise.all(followed.map((task) => this.catchUp(task.id, Number(task.version))));
  }

  /** Settles every pool again after a process was lost or a clock moved. */
  async reconsider(): Promise<void> {
    await Promise.all([...this.runners.values()].map((runner) => runner.wake({ decide: settleAfresh })));
  }

  async stop(): Promise<void> {
    await Promise.all([...this.runners.values()].map((runner) => runner.stop()));
  }

  private runner(taskId: string): Runner {
    const runner = this.runners.get(taskId) ?? new Runner(taskId, this.around);
    this.runners.set(taskId, runner);
    return runner;
  }

  private publish(update: PoolUpdate): void {
    for (const listener of this.listeners) {
      try {
        listener(update);
      } catch (err) {
        this.around.log.error({ err }, "could not publish an update");
      }
    }
  }
}
