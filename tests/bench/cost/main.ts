// Cost of a whole group: `npm run bench:cost -- --seeds 50 --orders pairs,fours --crowds published`.
import { parseArgs } from "node:util";
import { studyOnRules } from "./on-rules.ts";
import { CROWDS, ORDERS, planOf } from "./orders.ts";

const POLICIES = ["demand", "released", "byHand"];
const defaults = { seeds: "50", orders: Object.keys(ORDERS).join(), crowds: Object.keys(CROWDS).join() };
const { values } = parseArgs({
  options: Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { type: "string", default: value }]),
  ),
});
const seeds = Array.from({ length: Number(values.seeds) }, (_, index) => index + 1);
const [orders, crowds] = [values.orders.split(","), values.crowds.split(",")];
if (seeds.length === 0 || !orders.every((name) => name in ORDERS) || !crowds.every((name) => name in CROWDS)) {
  console.error(
    `--seeds takes a whole number, --orders some of ${defaults.orders}, and --crowds some of ${defaults.crowds}.`,
  );
  process.exit(2);
}

const total = (runs, of) => runs.reduce((sum, run) => sum + of(run), 0);
const mean = (runs, of) => total(runs, of) / runs.length;
const marked = (text, isMet) => (isMet ? text : `**${text}, missed**`);

function describe(runs) {
  const pounds = total(runs, (run) => run.cents) / total(runs, (run) => run.groups) / 100;
  return `£${pounds.toFixed(2)}, ${mean(runs, (run) => run.minutes).toFixed(0)} min`;
}

function rowOf(order, crowdName) {
  const crowd = CROWDS[crowdName];
  const [ours, released, byHand] = POLICIES.map((policy) =>
    seeds.map((seed) => studyOnRules({ order, crowd, policy, seed })),
  );
  const ratio = mean(ours, (run) => run.cents / run.limitCents);
  const time = mean(ours, (run) => run.minutes) / mean(released, (run) => run.minutes);
  const planned = planOf(order, crowd).costCents / mean(ours, (run) => run.cents);
  const filled = (runs) => runs.filter((run) => run.groups >= order.groups).length;
  return [
    order.label,
    crowdName,
    marked(`${ratio.toFixed(3)}×`, ratio <= (crowd.target ?? order.target)),
    describe(ours),
    describe(released),
    `${describe(byHand)}${filled(byHand) < seeds.length ? `, ${filled(byHand)} filled` : ""}`,
    marked(`${time.toFixed(2)}×`, time <= 1.25),
    marked(`${planned.toFixed(2)}×`, Math.abs(planned - 1) <= 0.1),
    marked(`${filled(ours)} of ${seeds.length}`, filled(ours) >= Math.floor(0.95 * seeds.length)),
  ];
}

const HEADINGS = [
  "Study",
  "Crowd",
  "Cost to the limit",
  "By demand",
  "Target of two groups",
  "By hand",
  "Time to the target's",
  "Planner to the mean",
  "Filled on its budget",
];
const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
print(HEADINGS);
print(HEADINGS.map(() => "---"));
for (const crowd of crowds) for (const order of orders) print(rowOf(ORDERS[order], crowd));
