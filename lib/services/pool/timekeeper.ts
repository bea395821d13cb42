import { capSeenAt, loadOthers } from "../../store/server/processes.ts";
import { loadSkewMs, saveSkewMs } from "../../store/server/skew.ts";
import { IN_STEP_MS, SteadyClock } from "../../support/clock.ts";
import { repeat } from "../../support/job.ts";
import type { Core } from "./core.ts";
import { LEASE_MS, SEEN_FOR_MS } from "./lease.ts";

// The server's time parts from the wall clock when that is set. This carries the time over a restart, and brings the
// two together again while nobody is waiting or working. A clock that a test moves by hand is left alone.

const CHECK_MS = 1_000;
/** Half of each round, so that retries and other background work go on. */
const HOLD_MS = CHECK_MS / 2;
/** Less than this is noise in reading two clocks. */
const NOISE_MS = 20;
/** A stored time this far ahead was a wrong date, and would take too long to wait out. */
const WRONG_DATE_MS = 86_400_000;

/** At start-up: goes on from the time that the database's other processes have, or had. */
export async function resumeTime({ clock, db }: Core): Promise<void> {
  if (!(clock instanceof SteadyClock)) return;
  const { lost, liveSeenAt } = await loadOthers(db);
  const expected = (await loadSkewMs(db)) + clock.wallNow();
  if (liveSeenAt !== null) {
    // A process that holds a lease has renewed it lately, whatever this machine takes the date to be.
    const renewedAt = liveSeenAt - SEEN_FOR_MS;
    const isInStep = expected > renewedAt - IN_STEP_MS && expected < renewedAt + LEASE_MS;
    clock.startAt(isInStep ? Math.max(expected, renewedAt) : renewedAt);
    return;
  }
  const wallNow = clock.wallNow();
  const writtenAt = Number((await db.read.task.aggregate({ _max: { updatedAt: true } }))._max.updatedAt ?? 0);
  clock.startAt(Math.max(expected, writtenAt, ...lost.values()));

  // A wrong date can be given up as long as no task depends on it.
  if (clock.skewMs < WRONG_DATE_MS || writtenAt > wallNow) return;
  if ((await db.read.task.count({ where: { active: true } })) > 0) return;
  clock.startAt(clock.wallNow());
  await capSeenAt(db, clock.now());
  await saveSkewMs(db, 0);
}

/** Returns a function that stops. */
export function startTimekeeper(core: Core): () => Promise<void> {
  const { clock, db, log, pools } = core;
  if (!(clock instanceof SteadyClock)) return () => Promise.resolve();
  let knownSkewMs: number | undefined;

  const job = repeat("timekeeper", CHECK_MS, log, async () => {
    await rejoinWallClock(core, clock);
    const { skewMs } = clock;
    if (skewMs === knownSkewMs) return;
    if (skewMs !== 0 && !knownSkewMs) log.warn({ skewMs }, "the wall clock was set; pay keeps to the true pace");
    if (skewMs === 0 && knownSkewMs) log.info("time is in step with the wall clock again");
    if (skewMs !== (await loadSkewMs(db))) await saveSkewMs(db, skewMs);
    // Closing times have moved with the wall clock.
    if (skewMs !== (knownSkewMs ?? 0)) await pools.reconsider();
    knownSkewMs = skewMs;
  });
  const unsubscribe = pools.subscribe(({ stays }) => {
    if (stays.length > 0) clock.release();
  });
  return () => {
    unsubscribe();
    return job.stop();
  };
}

async function rejoinWallClock({ lease, pools }: Core, clock: SteadyClock): Promise<void> {
  const aheadMs = clock.now() - clock.wallNow();
  if (Math.abs(aheadMs) <= NOISE_MS || pools.inUse || !lease.held) return;
  // Somebody may just have come to another process.
  await pools.poll();
  if (pools.inUse as boolean) return;
  if (aheadMs > 0) clock.holdFor(Math.min(aheadMs, HOLD_MS));
  else lease.skipTo(clock.wallNow());
}
