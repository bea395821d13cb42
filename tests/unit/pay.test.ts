import fc from "fast-check";
import { expect, test } from "vitest";
import { waitPayCents } from "../../lib/contract/wages.ts";

test.each([
  [0, 800, 0],
  [1, 800, 1],
  [4_500, 800, 1],
  [4_501, 800, 2],
  [3_600_000, 180, 180],
  [1_000, 0, 0],
])("%i ms at %i cents an hour is %i cents", (paidMs, rate, cents) => {
  expect(waitPayCents(paidMs, rate)).toBe(cents);
});

test("pay is exact for every wait and rate that the settings allow", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 86_400_000 }), fc.integer({ min: 0, max: 10_000_000 }), (paidMs, rate) => {
      expect(BigInt(waitPayCents(paidMs, rate))).toBe((BigInt(paidMs) * BigInt(rate) + 3_599_999n) / 3_600_000n);
    }),
    { seed: 1, numRuns: 2_000 },
  );
});
