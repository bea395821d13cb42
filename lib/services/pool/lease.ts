import { EventEmitter } from "node:events";
import type { Logger } from "pino";
import type { Database } from "../../store/database.ts";
import { endLease, renewLease } from "../../store/server/processes.ts";
import { IN_STEP_MS, SteadyClock, type Clock } from "../../support/clock.ts";
import { newId } from "../../support/ids.ts";
import { repeat, type Job } from "../../support/job.ts";
import { Stopwatch } from "../../support/stopwatch.ts";

const RENEW_MS = 1_000;
export const LEASE_MS = 5_000;
/** No other process waits on an SQLite file, so there a pause ends the lease only once its sockets have timed out too. */
const LONE_LEASE_MS = 20_000;
/** After a crash, workers count as seen for this long after the last renewal: until the next was overdue. */
export const SEEN_FOR_MS = 1_500;

interface LeaseEvents {
  /** The lease ran out. Other processes take this one's workers to be gone, so their sockets must close. */
  lapsed: [];
  /** After each renewal. `news` is true if a process was lost, or this one has just begun to serve or skipped time. */
  renewed: [news: boolean];
}

/**
 * This process's one heartbeat row, which stands in for a write per worker. A process that loses its lease, through a
 * freeze or a database outage, comes back under a new id, so that a crash and an outage are settled by the same rule.
 */
export class Lease extends EventEmitter<LeaseEvents> {
  processId = "";
  upSince = 0;
  lostProcesses: ReadonlyMap<string, number> = new Map();
  /** The latest renewal was written. */
  healthy = false;

  /** A lease runs in real time, even under a clock that a test moves. */
  private readonly stopwatch: Stopwatch;
  /** A reading of the stopwatch, or 0 without a lease. */
  private heldUntil = 0;
  private formerId: string | undefined;
  private lapseTimer: NodeJS.Timeout | undefined;
  private job: Job | undefined;

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly log: Logger,
  ) {
    super();
    this.stopwatch = clock instanceof SteadyClock ? clock.stopwatch : new Stopwatch();
  }

  /** False as soon as a laptop wakes from a long sleep, before any timer has fired. */
  get held(): boolean {
    return this.stopwatch.elapsedMs() < this.heldUntil;
  }

  async start(): Promise<void> {
    await this.renew();
    this.job = repeat("lease", RENEW_MS, this.log, () => this.renew());
  }

  async stop(): Promise<void> {
    await this.job?.stop();
    clearTimeout(this.lapseTimer);
    if (!this.held) return;
    this.heldUntil = 0;
    await endLease(this.db, this.processId, this.clock.now()).catch((err: unknown) => {
      this.log.warn({ err }, "could not end the lease; it will run out by itself");
    });
  }

  /** Moves the clock on. A leap is an outage, so grace periods start again after it. Says whether it was one. */
  skipTo(at: number): boolean {
    const isLeap = this.clock instanceof SteadyClock && this.clock.advanceTo(at) >= IN_STEP_MS;
    if (isLeap) this.upSince = this.clock.now();
    return isLeap;
  }

  private async renew(): Promise<void> {
    if (!this.held) this.lapse();
    const fresh = this.heldUntil === 0;
    const id = fresh ? newId() : this.processId;
    const askedAt = this.stopwatch.elapsedMs();
    const seenAt = this.clock.now() + SEEN_FOR_MS;
    const leaseMs = this.db.kind === "sqlite" ? LONE_LEASE_MS : LEASE_MS;
    const renewal = { id, fresh, formerId: this.formerId, seenAt, leaseMs };
    const others = await renewLease(this.db, renewal).catch((error: unknown) => {
      this.healthy = false;
      // A database that refuses writes is no mere pause.
      this.heldUntil = Math.min(this.heldUntil, askedAt + LEASE_MS - RENEW_MS);
      throw error;
    });
    if (others === null) this.lapse();
    if (others === null || (!fresh && this.heldUntil === 0)) {
      this.job?.wake();
      return;
    }

    const { lost, liveSeenAt } = others;
    // Processes share one time: that of whichever is furthest on.
    const skipped = liveSeenAt !== null && this.skipTo(liveSeenAt - SEEN_FOR_MS);
    const news = fresh || skipped || [...lost.keys()].some((other) => !this.lostProcesses.has(other));
    if (fresh) this.upSince = this.clock.now();
    this.processId = id;
    this.lostProcesses = lost;
    this.healthy = true;
    this.heldUntil = askedAt + leaseMs;
    clearTimeout(this.lapseTimer);
    this.lapseTimer = setTimeout(() => this.lapse(), this.heldUntil - this.stopwatch.elapsedMs());
    this.emit("renewed", news);
  }

  private lapse(): void {
    if (this.heldUntil === 0) return;
    this.heldUntil = 0;
    this.formerId = this.processId;
    this.healthy = false;
    this.log.warn("the lease ran out; workers will reconnect once the database answers");
    this.emit("lapsed");
  }
}
