import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Caller } from "../contract/rights.ts";
import type { Core } from "../services/pool/core.ts";
import { taskView } from "../services/views/requester.ts";

/** Node's own metrics are per process, and keep their timers for good, so they are made once. */
let nodeMetrics: Registry | undefined;

/** A registry for one request, so that two callers never see each other's tasks. */
function gaugesFor({ pools, lease, links }: Core, { tasks }: Caller): Registry {
  const registry = new Registry();
  const gauge = (name: string, help: string, labelNames: string[]): Gauge =>
    new Gauge({ name, help, labelNames, registers: [registry] });

  gauge("retainer_database_up", "1 while this process can write to the database", []).set(Number(lease.healthy));
  const workers = gauge("retainer_workers", "Open stays, in all processes", ["task", "state"]);
  const queued = gauge("retainer_fires_queued", "Fires that are queued or open", ["task"]);
  const spent = gauge("retainer_spent_cents", "Earnings, base pay and fees", ["task"]);
  for (const pool of pools.peekActive().filter(({ task }) => tasks?.includes(task.name) ?? true)) {
    const view = taskView(links, pool);
    const task = view.name;
    for (const state of ["online", "inTutorial", "onBreak", "away"] as const) workers.set({ task, state }, view[state]);
    queued.set({ task }, view.queued);
    spent.set({ task }, view.spend.spentCents);
  }
  return registry;
}

/** Returns a function that renders the Prometheus page. A key that is limited to some tasks gets their figures alone. */
export function createMetrics(core: Core): (caller: Caller) => Promise<string> {
  const registry = new Registry();
  const registers = [registry];
  const commits = new Counter({ name: "retainer_commits_total", help: "Pool transactions by this process", registers });
  const ended = new Counter({
    name: "retainer_stays_ended_total",
    help: "Stays ended by this process",
    labelNames: ["reason"],
    registers,
  });
  const responses = new Histogram({
    name: "retainer_response_seconds",
    help: "From alert to click, for seats given by this process",
    buckets: [0.5, 1, 2, 3, 5, 10, 20, 30, 60],
    registers,
  });

  core.pools.subscribe(({ local, stays, pool }) => {
    if (!local || pool.task.origin === "rehearsal") return;
    commits.inc();
    for (const stay of stays) {
      // An ended stay is written again only to forget its misses or its worker.
      if (stay.endReason === null || pool.stays.before(stay.id)?.endReason) continue;
      ended.inc({ reason: stay.endReason });
      if (stay.endReason === "sent" && stay.responseMs !== null) responses.observe(stay.responseMs / 1_000);
    }
  });

  return async (caller) => {
    const gauges = gaugesFor(core, caller);
    if (caller.tasks !== null) return gauges.metrics();
    if (!nodeMetrics)
      collectDefaultMetrics({ register: (nodeMetrics = new Registry()), eventLoopMonitoringPrecision: 100 });
    return Registry.merge([gauges, registry, nodeMetrics]).metrics();
  };
}
