import type { Condition } from "../../contract/groups.ts";
import { seeded, shuffled } from "./random.ts";

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** Each condition's share of this many groups, by largest remainder. The seed settles ties. */
export function sharesOf(conditions: readonly Condition[], groups: number, seed: string): number[] {
  const total = conditions.reduce((sum, { weight = 1 }) => sum + weight, 0);
  const parts = conditions.map(({ weight = 1 }) => ({
    share: Math.floor((groups * weight) / total),
    remainder: (groups * weight) % total,
  }));
  const spare = groups - parts.reduce((sum, { share }) => sum + share, 0);
  const byRemainder = shuffled(parts, seeded(seed, "ties")).sort((a, b) => b.remainder - a.remainder);
  for (const part of byRemainder.slice(0, spare)) part.share += 1;
  return parts.map(({ share }) => share);
}

export interface Draw {
  readonly seed: string;
  /** How many draws came before this one. */
  readonly number: number;
  /** The unbroken groups that each condition has. */
  readonly groups: readonly number[];
  /** How many more are wanted in all, this one included. */
  readonly groupsLeft: number;
}

/**
 * Draws from what is left of the present block, which holds each condition in proportion to its weight. That is a
 * shuffled block, but one that needs no memory beyond the counts, so a broken group's condition simply goes back in.
 */
export function drawCondition(conditions: readonly Condition[], draw: Draw): Condition | undefined {
  const weights = conditions.map(({ weight = 1 }) => weight);
  const blockSize = weights.reduce((sum, weight) => sum + weight) / weights.reduce(gcd);
  const done = draw.groups.reduce((sum, count) => sum + count, 0);
  const blockEnd = Math.min(done + draw.groupsLeft, (Math.floor(done / blockSize) + 1) * blockSize);
  const shares = sharesOf(conditions, blockEnd, draw.seed);
  const left = shares.map((share, index) => Math.max(0, share - (draw.groups[index] ?? 0)));
  let ticket = seeded(draw.seed, "condition", draw.number)() * left.reduce((sum, count) => sum + count);
  return conditions.find((_, index) => (ticket -= left[index] ?? 0) < 0);
}
