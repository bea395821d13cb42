import fc from "fast-check";
import { expect, test } from "vitest";
import { foreignMark, parseMoney, parseNumber } from "../../lib/contract/typed-numbers.ts";

test.each([
  ["8", 800],
  [" $8 ", 800],
  ["8.5", 850],
  ["8,50", 850],
  ["8,50 €", 850],
  ["US$ .07", 7],
  ["usd 1,200", 120_000],
  ["1.234,56", 123_456],
  ["1'234.50", 123_450],
  ["19.99", 1_999],
  ["-$2", -200],
  ["８", 800],
])("the amount %j is %i cents", (typed, cents) => {
  expect(parseMoney(typed)).toBe(cents);
});

test.each([
  "",
  "$",
  "eight",
  "50¢",
  "50c",
  "50 cts",
  "5k",
  "8.505",
  "1.000",
  "0,125",
  "1,2,3",
  "8 50",
  "1e3",
  "1$5",
  "1usd5",
])("the amount %j is refused, not guessed at", (typed) => expect(parseMoney(typed)).toBeUndefined());

test("any amount reads back as it is written in English, German, French or Swiss style", () => {
  const written = fc.record({
    cents: fc.integer({ min: 0, max: 2e9 }),
    locale: fc.constantFrom("en-US", "en-GB", "de-DE", "fr-FR", "de-CH", "pt-BR"),
    currency: fc.constantFrom("USD", "EUR", "GBP", "CHF"),
  });
  fc.assert(
    fc.property(written, ({ cents, locale, currency }) => {
      expect(parseMoney((cents / 100).toLocaleString(locale, { style: "currency", currency }))).toBe(cents);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["2,5", 2.5],
  ["0.125", 0.125],
  ["0,125", 0.125],
  ["10,000", 10_000],
  ["10 000", 10_000],
  ["+3", 3],
  ["-1", -1],
  ["0x10", undefined],
  ["Infinity", undefined],
])("the number %j is %s", (typed, number) => {
  expect(parseNumber(typed)).toBe(number);
});

test.each([
  ["£9", "USD", "£"],
  ["9 EUR", "USD", "EUR"],
  ["$9", "GBP", "$"],
  ["CA$9", "USD", "CA$"],
  ["9", "GBP", undefined],
  ["£9", "GBP", undefined],
  ["9 gbp", "GBP", undefined],
  ["$9", "CAD", undefined],
  ["US$ 9", "USD", undefined],
  ["R$ 9", "BRL", undefined],
])("%j in a task that pays %s has the foreign mark %s", (typed, currency, mark) => {
  expect(foreignMark(typed, currency)).toBe(mark);
});
