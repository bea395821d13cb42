// The long fault run: `npm run faults -- --seed 1 --workers 400 --faults 40`.
import { parseArgs } from "node:util";
import { runFaults } from "./run.ts";

const defaults = { seed: "1", workers: "400", faults: "40" };
const options = Object.fromEntries(
  Object.entries(defaults).map(([name, value]) => [name, { type: "string", default: value }]),
);
const numbers = Object.fromEntries(
  Object.entries(parseArgs({ options }).values).map(([name, value]) => [name, Number(value)]),
);

if (!process.env.TEST_DATABASE_URL || !Object.values(numbers).every((value) => Number.isInteger(value) && value > 0)) {
  console.error("Set TEST_DATABASE_URL to a PostgreSQL database. --seed, --workers and --faults take whole numbers.");
  process.exit(2);
}
const started = Date.now();
const result = await runFaults({ ...numbers, progress: console.error });
console.log(JSON.stringify({ ...numbers, seconds: Math.round((Date.now() - started) / 1_000), ...result }, null, 2));
process.exit(result.violations.length === 0 ? 0 : 1);
