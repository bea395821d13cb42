import { expect, test } from "vitest";
import { lobbyPlanRequest } from "../../../lib/contract/study.ts";
import { planLobby } from "../../../lib/rules/recruiting/lobby-size.ts";
import { studyOnRules } from "../../bench/cost/on-rules.ts";
import { CROWDS, ORDERS, planOf } from "../../bench/cost/orders.ts";
import { seededRandom } from "../../support/random.ts";

const MONEY = { entryMinutes: 2, payCentsPerHour: 900, basePayCents: 300, seatPayCents: 50, feePercent: 42.8 };

/** People arrive at random, leave as soon as they make a group, and drop out by chance. */
function simulate(plan, random) {
  const study = { recruits: 0, minutes: 0, cents: 0 };
  for (let whole = 0; whole < plan.groups;) {
    const arrivals = Array.from(
      { length: plan.groupSize },
      () => (study.minutes -= Math.log(1 - random()) / plan.arrivalsPerMinute),
    );
    const finishers = arrivals.filter(() => random() >= plan.dropoutRate).length;
    for (const at of arrivals)
      study.cents += plan.basePayCents + ((study.minutes - at + plan.entryMinutes) * plan.payCentsPerHour) / 60;
    study.cents += finishers * plan.seatPayCents;
    study.recruits += plan.groupSize;
    whole += Number(finishers === plan.groupSize);
  }
  return study;
}

test.each([
  { groups: 40, groupSize: 2, arrivalsPerMinute: 2, dropoutRate: 0.1 },
  { groups: 15, groupSize: 6, arrivalsPerMinute: 0.3, dropoutRate: 0.05 },
])("the plan for $groups groups of $groupSize agrees with 2,000 simulated studies", (shape) => {
  const random = seededRandom(1);
  const request = { ...MONEY, ...shape };
  const studies = Array.from({ length: 2_000 }, () => simulate(request, random));
  const mean = (of) => studies.reduce((sum, study) => sum + of(study), 0) / studies.length;
  const plan = planLobby(lobbyPlanRequest.parse(request));
  expect(plan.recruits / mean((study) => study.recruits)).toBeCloseTo(1, 1);
  expect(plan.minutes / mean((study) => study.minutes)).toBeCloseTo(1, 1);
  expect(Math.abs(plan.costCents / mean((study) => study.cents * 1.428) - 1)).toBeLessThan(0.01);
  expect(mean((study) => Number(study.recruits <= plan.safeRecruits))).toBeGreaterThan(0.94);
});

test("with no dropouts it needs exactly the places, and with hopeless ones it stays finite", () => {
  const plan = lobbyPlanRequest.parse({ ...MONEY, groups: 40, groupSize: 2, arrivalsPerMinute: 1, dropoutRate: 0 });
  expect(planLobby(plan)).toMatchObject({ recruits: 80, safeRecruits: 80 });
  expect(Object.values(planLobby({ ...plan, groupSize: 100_000, dropoutRate: 0.9 })).every(Number.isFinite)).toBe(true);
});

test.each(["pairs", "sixes", "roles"])(
  "the likely cost of the benchmark's %s is that of whole studies on the real rules",
  (name) => {
    const design = { order: ORDERS[name], crowd: CROWDS.published, policy: "demand" };
    const studies = [1, 2, 3, 4].map((seed) => studyOnRules({ ...design, seed }));
    const meanCents = studies.reduce((sum, { cents }) => sum + cents, 0) / studies.length;
    expect(Math.abs(planOf(design.order, design.crowd).costCents / meanCents - 1)).toBeLessThan(0.12);
  },
);
