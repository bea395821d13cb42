import fc from "fast-check";
import { expect, test } from "vitest";
import { drawCondition } from "../../../lib/rules/groups/conditions.ts";

const conditionsOf = (weights) => weights.map((weight, name) => ({ name, weight }));

/** Draws until there are `maxGroups` whole groups. `breaks` picks, after each draw, an earlier group to break or none. */
function runStudy(weights, maxGroups, seed, breaks = []) {
  const [whole, drawn] = [[], []];
  const counts = () => weights.map((_, name) => whole.filter((each) => each === name).length);
  while (whole.length < maxGroups) {
    const draw = { seed, number: drawn.length, groups: counts(), groupsLeft: maxGroups - whole.length };
    const { name } = drawCondition(conditionsOf(weights), draw);
    whole.push(name);
    const broken = breaks[drawn.push(name) - 1];
    if (broken != null) whole.splice(broken % whole.length, 1);
  }
  return { counts: counts(), drawn };
}

test("each condition ends with its share of whole groups, however many broke", () => {
  const weights = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 4 });
  const breaks = fc.array(fc.option(fc.nat(), { freq: 2 }), { maxLength: 60 });
  const property = fc.property(
    weights,
    fc.integer({ min: 1, max: 40 }),
    fc.string(),
    breaks,
    (given, groups, seed, broken) => {
      const total = given.reduce((sum, weight) => sum + weight);
      const { counts } = runStudy(given, groups, seed, broken);
      expect(counts).toEqual(runStudy(given, groups, seed).counts);
      for (const [name, weight] of given.entries())
        expect(Math.abs(counts[name] - (groups * weight) / total)).toBeLessThan(1);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("every block is balanced, in an order that the seed replays and that differs between seeds", () => {
  const orders = new Map();
  for (let seed = 0; seed < 600; seed += 1) {
    const { drawn } = runStudy([20, 20, 20], 6, String(seed));
    expect(runStudy([20, 20, 20], 6, String(seed)).drawn).toEqual(drawn);
    expect([drawn.slice(0, 3).sort(), drawn.slice(3).sort()]).toEqual([
      [0, 1, 2],
      [0, 1, 2],
    ]);
    const order = drawn.slice(0, 3).join();
    orders.set(order, (orders.get(order) ?? 0) + 1);
  }
  // Each of the six orders is expected 100 times, give or take 9.
  expect([...orders.values()].filter((times) => Math.abs(times - 100) < 30)).toHaveLength(6);
});
