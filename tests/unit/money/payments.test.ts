import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOfAnswer } from "../../../lib/platforms/prolific/errors.ts";
import { nextCheckAt } from "../../../lib/rules/money/approvals.ts";
import { afterNotSeen, backOffMs, hasArrived, majorUnits, nextOrdinal } from "../../../lib/rules/money/payouts.ts";
import { ERROR_SHAPES } from "../../support/fake-prolific/index.ts";

test("cents are written in major units, exactly", () => {
  expect([1, 10, 150, 15_000].map(majorUnits)).toEqual(["0.01", "0.10", "1.50", "150.00"]);
  const roundTrip = fc.property(fc.nat(), (cents) => Number(majorUnits(cents).replace(".", "")) === cents);
  fc.assert(roundTrip, { seed: 4 });
});

test("a bonus has arrived only once it shows beside all its equals, shown or on their way", () => {
  const payment = { cents: 50, ordinal: nextOrdinal([50, 20], 50, [2]) };
  expect(hasArrived(payment, [50, 20, 50, 30])).toBe(false);
  expect(hasArrived(payment, [50, 20, 50, 50])).toBe(true);
});

test.each([
  ["sending", 15],
  ["sent", 60],
])(
  "a payment that is %s and never shows becomes unclear after %i minutes, and is never owed again",
  (state, minutes) => {
    let payment = { state, sentAt: 0, checkAt: 0, problem: null };
    let now = 0;
    while (payment.state === state) {
      now = payment.checkAt;
      payment = { ...payment, ...afterNotSeen(payment, now) };
    }
    expect([payment.state, now]).toEqual(["unclear", minutes * 60_000]);
    expect(afterNotSeen(payment, 1e10)).toMatchObject({ state: "unclear", checkAt: 1e10 + 3_600_000 });
  },
);

test("pauses double, heed Retry-After, and have a ceiling", () => {
  expect([1, 2, 3, 2_000].map((failures) => backOffMs(failures, 0, 60_000))).toEqual([1_000, 2_000, 4_000, 60_000]);
  expect(backOffMs(1, 30_000, 60_000)).toBe(30_000);
});

test("a study with pending approvals is read every 2 seconds after a change, and at least every minute", () => {
  expect([0, 60_000, 3_600_000].map((now) => nextCheckAt(0, now) - now)).toEqual([2_000, 15_000, 60_000]);
  expect([120_000, Infinity].map((retryAfterMs) => nextCheckAt(0, 0, retryAfterMs))).toEqual([120_000, 600_000]);
});

test.each(Object.keys(ERROR_SHAPES))("an error in the %s shape is read, whatever its detail is", (shape) => {
  const messageOf = (detail) =>
    errorOfAnswer(new Response(null, { status: 400 }), ERROR_SHAPES[shape](400, detail), "secret").message;
  expect(messageOf("Bad secret.")).toBe("Prolific answered 400: Invalid request. Bad [token].");
  expect(messageOf(["One", "Two"])).toBe("Prolific answered 400: Invalid request. One. Two.");
  expect(messageOf({ reward: ["Too low"] })).toBe("Prolific answered 400: Invalid request. reward: Too low.");
});
