import { expect, test } from "vitest";
import { planRequest } from "../../lib/contract/plan.ts";
import { estimateArrivalsPerMinute, estimateRefill, planPool } from "../../lib/rules/recruiting/pool-size.ts";
import { seededRandom } from "../support/random.ts";

const plan = (fields) => planPool(planRequest.parse({ arrivalsPerMinute: 1, refillMinutes: 1, ...fields }));

test.each([2, 5, 16, 65, 326].map((inverse, index) => [index + 1, inverse]))(
  "at a load of 1, a pool of %i misses 1 in %i, and is the smallest that does",
  (poolSize, inverse) => {
    expect(plan({ maxMissRate: 1 / inverse })).toMatchObject({ poolSize, missRate: 1 / inverse });
    expect(plan({ maxMissRate: 0.999 / inverse }).poolSize).toBe(poolSize + 1);
  },
);

test("at a load of 10,000 it agrees with Erlang B's definition, summed in logarithms", () => {
  const load = 10_000;
  const byDefinition = (servers) => {
    const logTerms = [0];
    for (let n = 1; n <= servers; n += 1) logTerms.push(logTerms.at(-1) + Math.log(load / n));
    return 1 / logTerms.reduce((sum, logTerm) => sum + Math.exp(logTerm - logTerms.at(-1)), 0);
  };
  const { poolSize, missRate, curve } = plan({ arrivalsPerMinute: load, maxMissRate: 0.01 });
  expect(missRate).toBeCloseTo(byDefinition(poolSize), 10);
  expect(missRate).toBeLessThanOrEqual(0.01);
  expect(byDefinition(poolSize - 1)).toBeGreaterThan(0.01);
  expect(curve.length).toBeLessThanOrEqual(41);
  expect(curve.map((option) => option.poolSize)).toContain(poolSize);
});

test("no load needs one worker, and a pool that may miss every fire needs none", () => {
  expect(plan({ refillMinutes: 0, maxMissRate: 0.05 })).toMatchObject({ poolSize: 1, missRate: 0, idleWorkers: 1 });
  expect(plan({ maxMissRate: 1 })).toMatchObject({ poolSize: 0, idleWorkers: 0 });
});

test("the cost is the idle workers' wait and the recruits' base pay, with fees", () => {
  const { costCentsPerHour } = plan({
    maxMissRate: 0.5,
    groupSize: 2,
    payCentsPerHour: 900,
    basePayCents: 10,
    feePercent: 50,
  });
  expect(costCentsPerHour).toBe((1 * 900 + 60 * 10) * 1.5);
});

/** Random fires on a pool whose places refill after `refillTimes()` minutes, one time for each worker sent. */
function simulate({ arrivalsPerMinute, groupSize, poolSize }, random, refillTimes) {
  const fires = 100_000;
  let [now, missed, idle, refilling] = [0, 0, 0, []];
  for (let fire = 0; fire < fires; fire += 1) {
    now += random.exponential(1 / arrivalsPerMinute);
    refilling = refilling.filter((backAt) => backAt > now);
    idle += poolSize - refilling.length;
    if (poolSize - refilling.length < groupSize) missed += 1;
    else refilling.push(...refillTimes().map((minutes) => now + minutes));
  }
  return { missRate: missed / fires, idleWorkers: idle / fires };
}

const CASES = [
  { arrivalsPerMinute: 0.5, groupSize: 1 },
  { arrivalsPerMinute: 5, groupSize: 1 },
  { arrivalsPerMinute: 0.5, groupSize: 4 },
  { arrivalsPerMinute: 3, groupSize: 3 },
];

test.each(CASES)("a simulation of $arrivalsPerMinute fires of $groupSize a minute agrees with the plan", (inputs) => {
  const planned = { ...inputs, ...plan({ ...inputs, refillMinutes: 2, maxMissRate: 0.1 }) };
  const random = seededRandom(1);
  for (const refill of [() => 2, () => random.exponential(2)]) {
    const simulated = simulate(planned, random, () => Array(inputs.groupSize).fill(refill()));
    expect(Math.abs(simulated.missRate / planned.missRate - 1)).toBeLessThan(0.06);
    expect(Math.abs(simulated.idleWorkers / planned.idleWorkers - 1)).toBeLessThan(0.02);
  }
});

test.each(CASES.slice(2))(
  "groups of $groupSize whose places refill one by one stay within the wanted miss rate",
  (inputs) => {
    const planned = { ...inputs, ...plan({ ...inputs, refillMinutes: 2, maxMissRate: 0.1 }) };
    const random = seededRandom(2);
    const { missRate } = simulate(planned, random, () =>
      Array.from({ length: inputs.groupSize }, () => random.exponential(2)),
    );
    expect(missRate).toBeLessThan(0.1);
    expect(missRate).toBeGreaterThan(planned.missRate / 2);
  },
);

test("estimates leave out the nights between sittings", () => {
  const minutes = (...times) => times.map((time) => time * 60_000);
  expect(estimateArrivalsPerMinute(minutes(0, 2, 4, 1_000, 1_002))).toBe(0.5);
  expect(estimateArrivalsPerMinute(minutes(7))).toBeNull();
  expect(estimateRefill(minutes(1, 2, 9, 1_001), minutes(0, 4, 5, 1_000, 1_004))).toEqual({ minutes: 3, refills: 3 });
});
