// A row is one order in one crowd, with the studies of each policy on the same seeds.
import { table } from "../table.ts";
import { CROWDS, planOf } from "./orders.ts";

const MOST_TIME = 1.25;
const MOST_PLANNER_ERROR = 0.1;

const total = (runs, of) => runs.reduce((sum, run) => sum + of(run), 0);
const mean = (runs, of) => total(runs, of) / runs.length;
const marked = (text, isMet) => (isMet ? text : `**${text}**`);
const minutesOf = (runs) => mean(runs, (run) => run.minutes);
const ratioOf = (run) => run.cents / run.limitCents;

function describe(order, runs) {
  const pounds = total(runs, (run) => run.cents) / total(runs, (run) => run.groups) / 100;
  const short = runs.filter((run) => run.groups < order.groups).length;
  return `£${pounds.toFixed(2)}, ${minutesOf(runs).toFixed(0)} min${short > 0 ? ` (${short})` : ""}`;
}

function costs({ order, crowd, demand, released, byHand }) {
  const target = CROWDS[crowd].target ?? order.target;
  const ratio = mean(demand, ratioOf);
  const time = minutesOf(demand) / minutesOf(released);
  const planned = planOf(order, CROWDS[crowd]).costCents / mean(demand, (run) => run.cents);
  return [
    marked(`${ratio.toFixed(3)}×`, ratio <= target),
    `${target.toFixed(2)}×`,
    ...[demand, released, byHand].map((runs) => describe(order, runs)),
    marked(`${time.toFixed(2)}×`, time <= MOST_TIME),
    marked(`${planned.toFixed(2)}×`, Math.abs(planned - 1) <= MOST_PLANNER_ERROR),
  ];
}

function excess({ demand, released }) {
  const share = (name) => `${(100 * mean(demand, (run) => run[name] / run.limitCents)).toFixed(1)}%`;
  const ratio = mean(demand, ratioOf);
  const standardError = Math.sqrt(mean(demand, (run) => (ratioOf(run) - ratio) ** 2) / Math.max(1, demand.length - 1));
  const shares = ["waitingCents", "leftOverCents", "unreadyCents"].map(share);
  return [...shares, standardError.toFixed(3), `${mean(released, ratioOf).toFixed(2)}×`];
}

/** Two Markdown tables. A missed target is in bold, and the studies that ended short of groups are in brackets. */
export function report(rows) {
  const tableOf = (headings, cellsOf) =>
    table(
      ["Study", "Crowd", ...headings],
      rows.map((row) => [row.order.label, row.crowd, ...cellsOf(row)]),
    );
  return [
    tableOf(["To the limit", "Target", "By demand", "Fixed pool", "By hand", "Time", "Planner"], costs),
    tableOf(["Waiting", "Left over", "Let go unready", "Standard error", "Fixed pool to its limit"], excess),
  ].join("\n\n");
}
