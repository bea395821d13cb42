function countBy(items, field) {
  const counts = {};
  for (const item of items) counts[item[field]] = (counts[item[field]] ?? 0) + 1;
  return Object.entries(counts)
    .sort(([, a], [, b]) => b - a)
    .map(([name, count]) => `${name} ${count}`)
    .join(", ");
}

/** A study's violations and the command that repeats it, then the story of `workerId` or of the first one wronged. */
export function describeFailure(
  { seed, database, kind, order, route, violations, stories },
  { workerId, withStory = true } = {},
) {
  const id = workerId ?? violations.find((each) => each.workerId in stories)?.workerId ?? Object.keys(stories)[0];
  const which = order ? ` --order ${order}` : kind === "asks" ? " --kind asks" : "";
  return [
    `Seed ${seed} (${route}, ${database}). To repeat it: npm run audit -- --studies 1 --seed ${seed} --database ${database}${which}`,
    ...violations.map(({ kind, workerId, text }) => `  ${kind}: ${workerId ? `${workerId}: ` : ""}${text}`),
    ...(withStory ? [`  The story of ${id}:`, ...stories[id]] : []),
  ].join("\n");
}

export function describeTotals(results, seconds) {
  const total = (field) => results.reduce((sum, result) => sum + result[field], 0);
  const violations = results.flatMap((result) => result.violations);
  const seats = results.flatMap((result) => result.seats);
  const asks = results.flatMap((result) => result.asks);
  const failed = results.filter((result) => result.violations.length > 0);
  return [
    `Studies     ${results.length} in ${seconds} s (${countBy(results, "database")}), with ${total("waves")} waves`,
    `Platforms   ${countBy(results, "route")}`,
    `People      ${total("people")}`,
    `Seats       ${countBy(seats, "state")}`,
    ...(asks.length > 0 ? [`Asks        ${asks.length} (${countBy(asks, "ending")})`] : []),
    `Cents        ${total("earnedCents")} earned, ${total("receivedCents")} received`,
    `Violations  ${violations.length} in ${failed.length} studies${failed.length > 0 ? `: ${countBy(violations, "kind")}` : ""}`,
  ].join("\n");
}

/** What each run of a plain order cost, beside its limit. */
export function describeCosts(results) {
  const runs = results.filter(({ cost }) => cost).toSorted((a, b) => a.seed - b.seed);
  const ratioOf = ({ cost }) => cost.cents / cost.limitCents;
  const describe = (run) => {
    const { groups, minutes, cents, leftOver } = run.cost;
    const price = `£${(cents / groups / 100).toFixed(2)} a group, ${ratioOf(run).toFixed(3)}× the limit`;
    return `Seed ${String(run.seed).padEnd(6)} ${groups} groups in ${minutes.toFixed(0)} min, ${leftOver} left over, ${price}`;
  };
  const mean = runs.reduce((sum, run) => sum + ratioOf(run), 0) / runs.length;
  return [...runs.map(describe), `Mean cost   ${mean.toFixed(3)}× the limit`].join("\n");
}
