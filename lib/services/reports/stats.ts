import type { StatsView } from "../../contract/tasks.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { spendOf } from "../../rules/money/budget.ts";
import type { Draft } from "../../rules/model/draft.ts";
import { isAvailable } from "../../rules/people/stay.ts";
import { insertRows } from "../../store/bulk.ts";
import { isoTime } from "../../support/clock.ts";

export const SAMPLE_MS = 10_000;
const MAX_POINTS = 360;
const RESPONSE_BUCKETS = 60;
/** Response times come from this many of the latest seats at most. */
const MAX_SEATS = 10_000;

interface Sample {
  at: number;
  online: number;
  spentCents: number;
}

function sampleOf(pool: Draft, at: number): Sample {
  return { at, online: pool.stays.filter(isAvailable).length, spentCents: spendOf(pool).spentCents };
}

/** Every process samples every busy task. The first to write a point wins. */
export async function recordSamples({ db, pools, clock }: Core): Promise<void> {
  const at = clock.now() - (clock.now() % SAMPLE_MS);
  const rows = pools.peekActive().map((pool) => ({ taskId: pool.task.id, ...sampleOf(pool, at) }));
  if (rows.length > 0) await db.write((tx) => insertRows(tx, db.kind, "Sample", rows, { skipDuplicates: true }));
}

/** By nearest rank, from sorted values. */
function percentile(sorted: readonly number[], fraction: number): number | null {
  return sorted[Math.ceil(sorted.length * fraction) - 1] ?? null;
}

export async function taskStats(core: Core, taskName: string, minutes: number): Promise<StatsView> {
  const pool = await lookAtTask(core, taskName);
  const taskId = pool.task.id;
  const latest = sampleOf(pool, pool.now);
  const windowMs = minutes * 60_000;
  const since = pool.now - windowMs;

  const rows = await core.db.read.sample.findMany({ where: { taskId, at: { gte: since } }, orderBy: { at: "asc" } });
  const stored = rows.map(({ at, online, spentCents }) => ({ at: Number(at), online, spentCents: Number(spentCents) }));
  const samples = withIdleSpells([...stored, latest]);
  const step = Math.ceil(samples.length / MAX_POINTS);

  const seats = await core.db.read.seat.findMany({
    where: { taskId },
    select: { takenAt: true, responseMs: true },
    orderBy: { version: "desc" },
    take: MAX_SEATS,
  });
  const bucketMs = windowMs / RESPONSE_BUCKETS;
  const buckets = new Map<number, number[]>();
  for (const { takenAt, responseMs } of seats.sort((a, b) => (a.responseMs ?? 0) - (b.responseMs ?? 0))) {
    if (responseMs === null || takenAt < since) continue;
    const at = Number(takenAt) - (Number(takenAt) % bucketMs);
    if (!buckets.get(at)?.push(responseMs)) buckets.set(at, [responseMs]);
  }
  const all = [...buckets.values()].flat().sort((a, b) => a - b);

  return {
    samples: samples
      .filter((_, index) => (samples.length - 1 - index) % step === 0)
      .map((sample) => ({ ...sample, at: isoTime(sample.at) })),
    responses: [...buckets]
      .sort(([a], [b]) => a - b)
      .map(([at, times]) => ({
        at: isoTime(at),
        count: times.length,
        medianMs: percentile(times, 0.5) ?? 0,
        p90Ms: percentile(times, 0.9) ?? 0,
      })),
    medianMs: percentile(all, 0.5),
    p90Ms: percentile(all, 0.9),
  };
}

/** An idle task is not sampled, so a gap means that nobody was there. */
function withIdleSpells(samples: readonly Sample[]): Sample[] {
  return samples.flatMap((sample, index) => {
    const next = samples[index + 1];
    if (!next || next.at - sample.at <= 3 * SAMPLE_MS) return [sample];
    return [
      sample,
      { ...sample, at: sample.at + SAMPLE_MS, online: 0 },
      { ...sample, at: next.at - SAMPLE_MS, online: 0 },
    ];
  });
}
