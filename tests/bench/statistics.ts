/** By nearest rank. */
export function percentile(values, fraction) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1];
}

export const median = (values) => percentile(values, 0.5);

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const most = (values) => Math.max(...values);
const NOT_BY_MEDIAN = { dropped: total, idleWrites: total, mostAlerts: most, disturbed: most };

/** The median of each figure over several runs. Counts of mishaps are added up or at their worst, so none is hidden. */
export function summarise(runs) {
  return Object.fromEntries(
    Object.keys(runs[0]).map((name) => [name, (NOT_BY_MEDIAN[name] ?? median)(runs.map((run) => run[name]))]),
  );
}

export async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
