// The study audit: `npm run audit -- --studies 500 --seed 1 --database sqlite|postgresql|both`.
// With `both`, seeds take turns at the two databases. `--story p3` tells that person's story, wronged or not.
// `--kind asks` plays pools that serve a program's questions, in place of studies with a task page.
// `--order pairs` plays one of the cost benchmark's orders instead, and gives its cost too.

import { fork } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { ORDERS } from "../bench/cost/orders.ts";
import { describeCosts, describeFailure, describeTotals } from "./report.ts";

const DATABASES = { sqlite: ["sqlite"], postgresql: ["postgresql"], both: ["postgresql", "sqlite"] };
/** Stories are long, so only the first failures have theirs told. */
const STORIES = 3;

const defaults = {
  studies: "50",
  seed: "1",
  database: "sqlite",
  processes: String(availableParallelism() + 1),
  story: "",
  kind: "tasks",
  order: "",
};
const options = Object.entries(defaults).map(([name, value]) => [name, { type: "string", default: value }]);
const { values } = parseArgs({ options: Object.fromEntries(options) });
const [studies, firstSeed, processes] = [values.studies, values.seed, values.processes].map(Number);
const databases = DATABASES[values.database];
const { kind, order } = values;
/** Only to end a study that hangs, so it allows for a very busy machine. */
const limitMs = order ? 3_600_000 : 600_000;

if (!databases || ![studies, firstSeed, processes].every((value) => Number.isInteger(value) && value > 0)) {
  console.error("--studies, --seed and --processes take whole numbers. --database is sqlite, postgresql or both.");
  process.exit(2);
}
if (!["tasks", "asks"].includes(kind)) {
  console.error("--kind is tasks or asks.");
  process.exit(2);
}
if (order && !(order in ORDERS)) {
  console.error(`--order is one of ${Object.keys(ORDERS).join(", ")}.`);
  process.exit(2);
}
if (databases.includes("postgresql") && !process.env.TEST_DATABASE_URL) {
  console.error("Set TEST_DATABASE_URL to a PostgreSQL database.");
  process.exit(2);
}

const startedAt = Date.now();
const seeds = Array.from({ length: studies }, (_, index) => firstSeed + index);
const results = [];
let failures = 0;

/** A study that hangs or ends its process is a failure like any other. */
async function playIn(child, study) {
  const settled = new AbortController();
  const limit = setTimeout(() => child.kill("SIGKILL"), limitMs);
  const violations = [{ kind: "crash", text: `Its process ended, or took more than ${limitMs / 1_000} s` }];
  const lost = {
    ...study,
    route: "unknown",
    waves: 0,
    people: 0,
    seats: [],
    asks: [],
    earnedCents: 0,
    receivedCents: 0,
    violations,
  };
  child.send(study);
  const result = await Promise.race([
    once(child, "message", settled).then(([message]) => message),
    once(child, "exit", settled).then(() => ({ ...lost, stories: { nobody: [] } })),
  ]);
  settled.abort();
  clearTimeout(limit);
  return result;
}

async function playSeeds() {
  let child;
  while (seeds.length > 0) {
    const seed = seeds.shift();
    if (!child?.connected) child = fork(new URL("child.ts", import.meta.url));
    const result = await playIn(child, { seed, kind, order, database: databases[seed % databases.length] });
    results.push({ ...result, stories: null });
    if (result.violations.length === 0 && !values.story) continue;
    console.log(describeFailure(result, { workerId: values.story || undefined, withStory: failures++ < STORIES }));
  }
  if (child?.connected) child.disconnect();
}

await Promise.all(Array.from({ length: processes }, playSeeds));
console.log(`\n${describeTotals(results, Math.round((Date.now() - startedAt) / 1_000))}`);
if (order) console.log(describeCosts(results));
process.exitCode = results.some(({ violations }) => violations.length > 0) ? 1 : 0;
