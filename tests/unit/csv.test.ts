import { expect, test } from "vitest";
import { csvLines } from "../../lib/services/payouts/csv.ts";

test.each(["windows", "unix"] as const)("a line break stays inside its cell, with %s line ends", (lineEnds) => {
  expect(csvLines([["a\nb", "a\rb", "a\n=1"]], lineEnds).trimEnd()).toBe('"a\nb","a\rb","a\n=1"');
});
