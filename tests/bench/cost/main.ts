// Cost per whole group: `npm run bench:cost -- --seeds 50 --orders pairs,fours --crowds published`.
// The figures in the manual are from seeds 1 to 50, so tune the rules on others, with `--from 1001`.
import { parseArgs } from "node:util";
import { studyOnRules } from "./on-rules.ts";
import { CROWDS, ORDERS } from "./orders.ts";
import { report } from "./report.ts";

const POLICIES = ["demand", "released", "byHand"];
const defaults = { seeds: "50", from: "1", orders: Object.keys(ORDERS).join(), crowds: Object.keys(CROWDS).join() };
const { values } = parseArgs({
  options: Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { type: "string", default: value }]),
  ),
});
const [orders, crowds] = [values.orders.split(","), values.crowds.split(",")];
const isValid =
  [values.seeds, values.from].every((text) => /^[1-9]\d*$/.test(text)) &&
  orders.every((name) => Object.hasOwn(ORDERS, name)) &&
  crowds.every((name) => Object.hasOwn(CROWDS, name));
if (!isValid) {
  console.error(
    `--seeds and --from take a whole number, --orders some of ${defaults.orders}, and --crowds some of ${defaults.crowds}.`,
  );
  process.exit(2);
}
const seeds = Array.from({ length: Number(values.seeds) }, (_, index) => Number(values.from) + index);

function rowOf(order, crowd) {
  console.error(`${order.label}, ${crowd}`);
  const studiesOf = (policy) => seeds.map((seed) => studyOnRules({ order, crowd: CROWDS[crowd], policy, seed }));
  return { order, crowd, ...Object.fromEntries(POLICIES.map((policy) => [policy, studiesOf(policy)])) };
}

console.log(report(crowds.flatMap((crowd) => orders.map((name) => rowOf(ORDERS[name], crowd)))));
