import type { TaskSettings } from "../../contract/settings.ts";
import type { Fire, LedgerEntry, Seat, Stay, Task } from "./model.ts";
import { Table } from "./table.ts";

/** What is live in one task, as committed: open stays, unfinished fires and their seats. */
export class Pool {
  readonly stays = new Map<string, Stay>();
  readonly fires = new Map<string, Fire>();
  readonly seats = new Map<string, Seat>();
  readonly stayIdByWorker = new Map<string, string>();
  /** Nothing falls due before this. It may be too early, never too late. */
  wakeAt = 0;

  constructor(public task: Task) {}

  /** Takes in committed rows, and lets go of those that have become history. */
  absorb(task: Task, rows: { stays: Iterable<Stay>; fires: Iterable<Fire>; seats: Iterable<Seat> }): void {
    this.task = task;
    for (const stay of rows.stays) {
      if (stay.endedAt === null) {
        this.stays.set(stay.id, stay);
        this.stayIdByWorker.set(stay.workerKey, stay.id);
      } else if (this.stays.delete(stay.id) && this.stayIdByWorker.get(stay.workerKey) === stay.id) {
        this.stayIdByWorker.delete(stay.workerKey);
      }
    }
    let anyFinished = false;
    for (const fire of rows.fires) {
      if (fire.finishedAt === null) this.fires.set(fire.id, fire);
      else anyFinished = this.fires.delete(fire.id) || anyFinished;
    }
    for (const seat of rows.seats) if (this.fires.has(seat.fireId)) this.seats.set(seat.id, seat);
    if (!anyFinished) return;
    for (const seat of this.seats.values()) if (!this.fires.has(seat.fireId)) this.seats.delete(seat.id);
  }
}

/** All that the rules know of the world outside the pool. */
export interface Moment {
  readonly now: number;
  /** When this process last began to serve. Nobody is penalised for the time before. */
  readonly upSince: number;
  /** Processes that died, with the time up to which their workers count as seen. */
  readonly lostProcesses: ReadonlyMap<string, number>;
  readonly newId: () => string;
}

/** One transaction's view of a pool. Rules read and change the draft; the store then commits the difference. */
export class Draft {
  task: Task;
  readonly now: number;
  readonly stays: Table<Stay>;
  readonly fires: Table<Fire>;
  readonly seats: Table<Seat>;
  readonly ledger: LedgerEntry[] = [];
  /** The pool's `wakeAt`, lowered by `wakeBy`. */
  wakeAt: number;

  private readonly undoLog: (() => void)[] = [];
  private readonly newStayIds = new Map<string, string>();
  private openCount: number;

  constructor(
    private readonly pool: Pool,
    readonly moment: Moment,
  ) {
    const log = (undo: () => void): number => this.undoLog.push(undo);
    this.task = pool.task;
    // A clock that steps back must not take earned time with it.
    this.now = Math.max(moment.now, pool.task.updatedAt);
    this.stays = new Table(pool.stays, log);
    this.fires = new Table(pool.fires, log);
    this.seats = new Table(pool.seats, log);
    this.openCount = pool.stays.size;
    this.wakeAt = pool.wakeAt;
  }

  get settings(): TaskSettings {
    return this.task.settings;
  }

  /** How many changes have been made. */
  get revision(): number {
    return this.undoLog.length;
  }

  get openStayCount(): number {
    return this.openCount;
  }

  /** Has the rules run again no later than `at`, if that is still ahead. */
  wakeBy(at: number | null): void {
    if (at !== null && at > this.now && at < this.wakeAt) this.wakeAt = at;
  }

  /** True if a deadline has come. If it has not, the rules run again when it does. */
  dueOrWakeBy(at: number | null): boolean {
    this.wakeBy(at);
    return at !== null && at <= this.now;
  }

  /** Runs a decision, and takes back its changes if it throws. */
  attempt<Result>(decide: () => Result): Result {
    const revision = this.revision;
    try {
      return decide();
    } catch (error) {
      while (this.revision > revision) this.undoLog.pop()?.();
      throw error;
    }
  }

  updateTask(patch: Partial<Task>): void {
    const earlier = this.task;
    this.task = Object.assign({}, earlier, patch);
    // These bear on every stay's deadlines.
    if ("settings" in patch || "paused" in patch) this.wakeAt = 0;
    this.undoLog.push(() => (this.task = earlier));
  }

  nextNumber(): number {
    this.updateTask({ sequence: this.task.sequence + 1 });
    return this.task.sequence;
  }

  record(entry: LedgerEntry): void {
    this.ledger.push(entry);
    this.undoLog.push(() => this.ledger.pop());
  }

  openStay(stay: Stay): Stay {
    const earlier = this.newStayIds.get(stay.workerKey);
    this.newStayIds.set(stay.workerKey, stay.id);
    this.undoLog.push(() =>
      earlier ? this.newStayIds.set(stay.workerKey, earlier) : this.newStayIds.delete(stay.workerKey),
    );
    this.countOpen(1);
    return this.stays.put(stay);
  }

  closeStay(stay: Stay, patch: Partial<Stay> & { endedAt: number }): Stay {
    this.countOpen(-1);
    return this.stays.update(stay, { ...patch, openKey: null });
  }

  /** The worker's stay that is open, or that was at some point in this draft. */
  stayOf(workerKey: string): Stay | undefined {
    const id = this.newStayIds.get(workerKey) ?? this.pool.stayIdByWorker.get(workerKey);
    return id === undefined ? undefined : this.stays.find(id);
  }

  openStays(): Stay[] {
    return this.stays.filter((stay) => stay.endedAt === null);
  }

  /** In the order they were made. */
  liveFires(): Fire[] {
    return this.fires.filter((fire) => fire.finishedAt === null).sort((a, b) => a.position - b.position);
  }

  /** The one fire that is looking for workers. */
  openFire(): Fire | undefined {
    return this.fires.filter((fire) => fire.state === "open")[0];
  }

  private countOpen(step: number): void {
    this.openCount += step;
    this.undoLog.push(() => (this.openCount -= step));
  }
}
