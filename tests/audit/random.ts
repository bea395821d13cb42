import { createHash } from "node:crypto";

/** A seeded generator of numbers in [0, 1). The audit has its own, so that it shares no code with what it judges. */
export function randomOf(seed) {
  let count = 0;
  const next = () => createHash("sha256").update(`${seed}#${count++}`).digest().readUInt32BE() / 2 ** 32;
  const normal = () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());
  return {
    /** A generator whose draws leave this one's as they are, so that a new behaviour changes only its own actor. */
    fork: (name) => randomOf(`${seed}/${name}`),
    chance: (share) => next() < share,
    between: (min, max) => min + Math.floor(next() * (max - min + 1)),
    pick: (items) => items[Math.floor(next() * items.length)],
    exponential: (mean) => -mean * Math.log(1 - next()),
    normal: ({ mean, deviation }) => mean + deviation * normal(),
    logNormal: ({ median, sigma }) => median * Math.exp(sigma * normal()),
    /** One key of `{ key: weight }`. */
    weighted(weights) {
      let left = next() * Object.values(weights).reduce((sum, weight) => sum + weight, 0);
      return Object.keys(weights).find((key) => (left -= weights[key]) < 0);
    },
  };
}
