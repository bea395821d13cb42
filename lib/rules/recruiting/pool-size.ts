import type { PlanRequest, PlanView, PoolOption } from "../../contract/plan.ts";

// The retainer model of Bernstein, Karger, Miller and Brandt (arXiv 1204.2995): the pool is an Erlang loss system whose
// servers are its places, each busy from the moment its worker is sent until a new one waits. A fire for a group takes
// and frees that many places together, so a pool of c is c ÷ groupSize servers.

const CURVE_POINTS = 40;

/**
 * Erlang B for 0, 1, 2… servers, until it is at most `floor`. The recurrence on its inverse needs no factorial or
 * power, and so holds at any load.
 */
function missRates(load: number, floor: number): number[] {
  const rates = [1];
  for (let inverse = 1; 1 / inverse > floor;) {
    inverse = 1 + (inverse * rates.length) / load;
    rates.push(1 / inverse);
  }
  return rates;
}

export function planPool(plan: PlanRequest): PlanView {
  const { arrivalsPerMinute, refillMinutes, maxMissRate, groupSize } = plan;
  const load = arrivalsPerMinute * refillMinutes;
  const rates = missRates(load, maxMissRate / 100);
  const option = (servers: number): PoolOption => {
    const missRate = rates[servers] ?? 0;
    const idleWorkers = groupSize * Math.max(0, servers - load * (1 - missRate));
    const recruitsPerHour = groupSize * arrivalsPerMinute * 60 * (1 - missRate);
    const payCents = idleWorkers * plan.payCentsPerHour + recruitsPerHour * plan.basePayCents;
    return {
      poolSize: groupSize * servers,
      missRate,
      expectedWaitSeconds: missRate * refillMinutes * 60,
      idleWorkers,
      costCentsPerHour: payCents * (1 + plan.feePercent / 100),
    };
  };

  // The allowance is for rates such as 1/65, which a decimal can only come near.
  const serversFor = (missRate: number): number => rates.findIndex((rate) => rate <= missRate * (1 + 1e-12));
  const answer = serversFor(maxMissRate);
  const first = Math.max(0, serversFor(Math.min(1, maxMissRate * 10)) - 1, Math.min(1, answer));
  const step = Math.ceil((rates.length - first) / CURVE_POINTS);
  const shown = [...rates.keys()].filter((servers) => servers >= first && (servers - answer) % step === 0);
  return { ...option(answer), curve: shown.map(option) };
}

/** Quiet spells longer than this are taken to lie between sittings, not within one. */
const BETWEEN_SITTINGS_MS = 30 * 60_000;

function mean(values: readonly number[]): number | null {
  return values.length === 0 ? null : values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** From the moments of past fires, in order. */
export function estimateArrivalsPerMinute(firedAt: readonly number[]): number | null {
  const gaps = firedAt.slice(1).map((at, index) => at - (firedAt[index] ?? at));
  const gapMs = mean(gaps.filter((gap) => gap <= BETWEEN_SITTINGS_MS));
  return gapMs ? 60_000 / gapMs : null;
}

/** Pairs each newcomer with the place that had been empty longest. Both lists are in order of time. */
export function estimateRefill(
  sentAt: readonly number[],
  arrivedAt: readonly number[],
): { minutes: number | null; refills: number } {
  const waits: number[] = [];
  let next = 0;
  for (const arrival of arrivedAt) {
    while (arrival - (sentAt[next] ?? Infinity) > BETWEEN_SITTINGS_MS) next += 1;
    const emptySince = sentAt[next] ?? Infinity;
    if (emptySince >= arrival) continue;
    waits.push((arrival - emptySince) / 60_000);
    next += 1;
  }
  return { minutes: mean(waits), refills: waits.length };
}
