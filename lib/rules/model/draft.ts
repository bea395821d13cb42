import type { TaskSettings } from "../../contract/settings.ts";
import type { Participant } from "./participant.ts";
import { isCalled, type Pool, type PoolRows } from "./pool.ts";
import { isSameJson, type Fire, type LedgerEntry, type Stay, type Task, type Wave } from "./records.ts";
import type { Seat } from "./seat.ts";
import { Table } from "./table.ts";
import { Tally } from "./tally.ts";

/** All that the rules know of the world outside the pool. */
export interface Moment {
  readonly now: number;
  /** How far `now` is ahead of the wall clock, by which people give dates. */
  readonly skewMs?: number;
  /** When this process last began to serve. Nobody is penalised for the time before. */
  readonly upSince: number;
  /** Processes that died, with the time up to which their workers count as seen. */
  readonly lostProcesses: ReadonlyMap<string, number>;
  readonly newId: () => string;
  /** What a key had left of its daily cap when the transaction began, in thousandths of a cent. */
  readonly capLeftMills?: (keyId: string) => number;
}

/** One transaction's view of a pool. Rules read and change the draft; the store then commits the difference. */
export class Draft {
  task: Task;
  readonly now: number;
  readonly participants: Table<Participant>;
  readonly stays: Table<Stay>;
  readonly fires: Table<Fire>;
  readonly seats: Table<Seat>;
  readonly ledger: LedgerEntry[] = [];
  /** The pool's `wakeAt`, lowered by `wakeBy`. */
  wakeAt: number;

  private readonly undoLog: (() => void)[] = [];
  /** The ids of the participants that were recalled or added, by `workerKey`. */
  private readonly recordIds = new Map<string, Set<string>>();
  private openCount: number;

  constructor(
    private readonly pool: Pool,
    readonly moment: Moment,
  ) {
    const log = (undo: () => void): number => this.undoLog.push(undo);
    this.task = pool.task;
    // A clock that steps back must not take earned time with it.
    this.now = Math.max(moment.now, pool.task.updatedAt);
    this.participants = new Table(pool.participants, log);
    this.stays = new Table(pool.stays, log);
    this.fires = new Table(pool.fires, log);
    this.seats = new Table(pool.seats, log);
    this.openCount = pool.stays.size;
    this.wakeAt = pool.wakeAt;
  }

  get settings(): TaskSettings {
    return this.task.settings;
  }

  /** The task as it was committed. */
  get taskBefore(): Task {
    return this.pool.task;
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

  /** A patch that changes nothing writes nothing, since the recruiter repeats itself every few seconds. */
  updateWave(number: number, patch: Partial<Wave>): void {
    const waves = this.task.waves.map((wave) => (wave.number === number ? { ...wave, ...patch } : wave));
    if (!isSameJson(waves, this.task.waves)) this.updateTask({ waves });
  }

  nextNumber(): number {
    this.updateTask({ sequence: this.task.sequence + 1 });
    return this.task.sequence;
  }

  record(entry: LedgerEntry): void {
    this.ledger.push(entry);
    this.undoLog.push(() => this.ledger.pop());
  }

  /** The pool's tally, with this draft's changes. It is a copy, to add to at will. */
  tally(): Tally {
    const { pool, participants, stays } = this;
    const tally = new Tally(pool.tally);
    const ids = new Set(participants.changed.keys());
    for (const { participantId } of stays.changed.values()) ids.add(participantId);
    for (const participantId of ids) {
      tally.count(pool.participants.get(participantId), (id) => pool.stays.get(id), -1);
      tally.count(participants.find(participantId), (id) => stays.find(id), 1);
    }
    return tally;
  }

  /** The rows that this draft has written. */
  changes(): PoolRows {
    return {
      participants: [...this.participants.changed.values()],
      stays: [...this.stays.changed.values()],
      fires: [...this.fires.changed.values()],
      seats: [...this.seats.changed.values()],
    };
  }

  /** Makes rows from history findable. */
  recall({ participants = [], stays = [], fires = [], seats = [] }: Partial<PoolRows>): void {
    this.participants.recall(participants);
    for (const participant of participants) this.index(participant);
    this.stays.recall(stays);
    this.fires.recall(fires);
    this.seats.recall(seats);
  }

  /** Whose stay or seat this is. */
  participantOf({ participantId }: { readonly participantId: string }): Participant {
    return this.participants.get(participantId);
  }

  /** A worker's record in each wave, in order of wave. The command must have named the worker in its needs. */
  recordsOf(workerKey: string): Participant[] {
    const ids = [...(this.recordIds.get(workerKey) ?? [])];
    return ids.flatMap((id) => this.participants.find(id) ?? []).sort((a, b) => a.wave - b.wave);
  }

  addParticipant(participant: Participant): Participant {
    this.index(participant);
    return this.participants.put(participant);
  }

  openStay(stay: Stay): Stay {
    this.countOpen(1);
    return this.stays.put(stay);
  }

  closeStay(stay: Stay, patch: Partial<Stay> & { endedAt: number }): Stay {
    this.countOpen(-1);
    return this.stays.update(stay, { ...patch, openKey: null });
  }

  openStays(): Stay[] {
    return this.stays.filter((stay) => stay.endedAt === null);
  }

  /** Those of the stays that a fire has singled out. It costs the same in a pool of any size. */
  calledStays(keep: (stay: Stay) => boolean): Stay[] {
    return this.stays.filter((stay) => isCalled(stay) && keep(stay), this.pool.calledStays);
  }

  /** In the order they were made. */
  liveFires(): Fire[] {
    return this.fires.filter((fire) => fire.finishedAt === null).sort((a, b) => a.position - b.position);
  }

  /** Of a fire that was unfinished when this draft began. */
  seatsOf({ id }: Pick<Fire, "id">): Seat[] {
    return this.seats.filter(({ fireId }) => fireId === id);
  }

  private index({ id, workerKey }: Participant): void {
    this.recordIds.set(workerKey, (this.recordIds.get(workerKey) ?? new Set<string>()).add(id));
  }

  private countOpen(step: number): void {
    this.openCount += step;
    this.undoLog.push(() => (this.openCount -= step));
  }
}
