import fc from "fast-check";
import { expect, test } from "vitest";
import { splitOff, unrecordedBonuses } from "../../../lib/rules/money/unrecorded.ts";

const sum = (items, field) => items.reduce((total, item) => total + item[field], 0);
const bonusesOf = (...amounts) => amounts.map((cents) => ({ submissionId: "s1", cents }));
const queuedOf = (...amounts) => amounts.map((cents) => ({ cents, adjustmentCents: 0 }));
const heldCents = (splits) => splits.map(({ holds }) => holds.map(({ cents }) => cents));

test.each([
  ["was paid", {}, 1],
  ["is on its way", { state: "sending" }, 1],
  ["failed", { state: "failed" }, 2],
  ["went back to the queue", { state: "queued" }, 2],
  ["is on another submission", { submissionId: "s2" }, 2],
  ["was held over it and is owed again", { state: "failed", cents: 20, ordinal: null, foundCents: 50 }, 1],
  ["was held over a larger one", { ordinal: null, foundCents: 80 }, 2],
])("beside a payment that %s, two equal bonuses are matched one to one", (_, fields, left) => {
  const payment = { submissionId: "s1", cents: 50, state: "paid", ordinal: 1, foundCents: null, ...fields };
  expect(unrecordedBonuses([{ id: "s1", bonuses: [50, 50], screenOutCents: null }], [payment], [])).toHaveLength(left);
});

test("a screen-out and a payment by hand explain one bonus each", () => {
  const submissions = [
    { id: "s1", bonuses: [14, 14, 50], screenOutCents: 14 },
    { id: "s2", bonuses: [50], screenOutCents: null },
  ];
  expect(unrecordedBonuses(submissions, [], [50]).map(({ cents }) => cents)).toEqual([14, 50]);
});

test("a bonus holds the payment of its own amount, or else spreads over several", () => {
  expect(heldCents(splitOff(queuedOf(30, 150), bonusesOf(150, 30)))).toEqual([[30], [150]]);
  const spread = splitOff(queuedOf(100, 90), bonusesOf(180));
  expect(heldCents(spread)).toEqual([[100], [80]]);
  expect(spread.map(({ holds }) => holds[0].foundCents)).toEqual([180, null]);
});

test("splitting loses no cent, and holds as much as the bonuses come to", () => {
  const cents = fc.integer({ min: 1, max: 9 });
  const payment = fc
    .tuple(cents, fc.nat(9))
    .map(([all, part]) => ({ cents: all, adjustmentCents: Math.min(all, part) }));
  const property = fc.property(fc.array(payment), fc.array(cents), (queued, amounts) => {
    const bonuses = bonusesOf(...amounts);
    const splits = splitOff(queued, bonuses);
    for (const { payment, holds, rest } of splits) {
      const parts = [...holds, rest];
      expect({ cents: sum(parts, "cents"), adjustmentCents: sum(parts, "adjustmentCents") }).toEqual(payment);
      expect(parts.filter((part) => part.adjustmentCents < 0 || part.adjustmentCents > part.cents)).toEqual([]);
    }
    const holds = splits.flatMap((split) => split.holds);
    expect(sum(holds, "cents")).toBe(Math.min(sum(queued, "cents"), sum(bonuses, "cents")));
  });
  fc.assert(property, { seed: 4 });
});
