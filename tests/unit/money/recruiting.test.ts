import fc from "fast-check";
import { expect, test } from "vitest";
import { feeFactor, heldPlaces, isOverBudget } from "../../../lib/rules/money/budget.ts";
import { Draft } from "../../../lib/rules/model/draft.ts";
import { Pool } from "../../../lib/rules/model/pool.ts";
import { planPlaces } from "../../../lib/rules/recruiting/places.ts";
import { newTask } from "../../../lib/rules/engine/task.ts";

const upTo = (max, min = 0) => fc.integer({ min, max });

const settings = fc.record({
  budgetCents: upTo(30_000),
  basePayCents: upTo(500, 1),
  payCentsPerHour: upTo(2_000),
  maxWaitSeconds: upTo(1_800, 1),
  feePercent: upTo(60),
});

test("a study is open only while the budget covers all its places, and none is bought beyond the need", () => {
  const activities = new Set();
  const property = fc.property(settings, upTo(30), upTo(20), upTo(20), (given, target, taken, free) => {
    const task = newTask({ id: "t", name: "t", origin: "requester" }, given, 0);
    const draft = new Draft(new Pool(task), { now: 0, upSince: 0, lostProcesses: new Map() });
    const { total, activity } = planPlaces(draft, target, {
      total: taken + free,
      taken,
      unclaimed: taken,
      givenUp: 0,
      awaited: [],
      wave: 1,
    });
    activities.add(activity);

    expect(total).toBeGreaterThanOrEqual(taken + free);
    expect(total).toBeLessThanOrEqual(taken + (activity === "recruiting" ? Math.max(free, target) : free));
    expect(heldPlaces(draft.task.waves[0], draft.tally())).toBe(activity === "recruiting" ? total : taken);
    if (activity !== "recruiting") return;
    expect(isOverBudget(draft)).toBe(false);
    const waitCents = (given.maxWaitSeconds * given.payCentsPerHour) / 3_600;
    const recruits = total > taken + free ? total - taken : 1;
    const mostCents = (total * given.basePayCents + recruits * waitCents) * feeFactor(draft.settings);
    expect(mostCents).toBeLessThanOrEqual(given.budgetCents);
  });
  fc.assert(property, { seed: 4, numRuns: 1_000 });
  expect(activities).toEqual(new Set(["recruiting", "atTarget", "budget"]));
});
