import { expect, test } from "vitest";
import { FAULT_KINDS, runFaults } from "../faults/run.ts";

test("through one fault of each kind, all that clients were told holds", { timeout: 480_000 }, async () => {
  const result = await runFaults({ seed: 1, workers: 200, faults: FAULT_KINDS });
  expect(result.violations).toEqual([]);
  expect(result.modes).toEqual(expect.arrayContaining(["instant", "race", "together"]));
  expect(result.policies).not.toEqual([]);
});
