/** By nearest rank. */
export function percentile(values, fraction) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1];
}

export const median = (values) => percentile(values, 0.5);

/** The median of each figure over several runs. Counts of mishaps are added up, so that none is hidden. */
export function summarise(runs) {
  const total = (values) => values.reduce((sum, value) => sum + value, 0);
  return Object.fromEntries(
    Object.keys(runs[0]).map((name) => [
      name,
      (["dropped", "idleWrites"].includes(name) ? total : median)(runs.map((run) => run[name])),
    ]),
  );
}

export async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
