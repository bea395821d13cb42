import { seeded } from "../../lib/rules/groups/random.ts";

/** A seeded generator of numbers in [0, 1), with a few ways to use it. */
export function seededRandom(seed) {
  const next = seeded(seed);
  return Object.assign(next, {
    between: (min, max) => min + Math.floor(next() * (max - min + 1)),
    pick: (items) => items[Math.floor(next() * items.length)],
    exponential: (mean) => -mean * Math.log(1 - next()),
  });
}
