import { useState, type ReactNode } from "react";
import type { StatsView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { formatMoney } from "../../_ui/format.ts";
import { useApi } from "../_shared/server/api.ts";
import { Chart } from "../_shared/widgets/chart.tsx";
import { WhenLoaded } from "../_shared/widgets/states.tsx";
import { formatMoment, formatSeconds, formatTime } from "../_shared/widgets/time.ts";

const PERIODS = [
  [15, "Last 15 minutes"],
  [60, "Last hour"],
  [1_440, "Last day"],
  [10_080, "Last week"],
] as const;

const RESPONSE_SERIES = [
  { key: "medianMs", label: "Median" },
  { key: "p90Ms", label: "90th percentile" },
];

export function Charts({ task, currency }: { task: string; currency: string }): ReactNode {
  const [minutes, setMinutes] = useState(15);
  const stats = useApi("getStats", { task, minutes }, { refreshMs: minutes > 60 ? 60_000 : 5_000, keepPrevious: true });
  const period = (
    <select
      aria-label="Period"
      className="min-h-8 rounded-lg border border-edge bg-surface px-2 text-sm"
      value={minutes}
      onChange={(event) => setMinutes(Number(event.target.value))}
    >
      {PERIODS.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
  return (
    <Card title="Activity" actions={period}>
      <WhenLoaded value={stats}>{(data) => <Plots stats={data} currency={currency} />}</WhenLoaded>
    </Card>
  );
}

function Plots({ stats, currency }: { stats: StatsView; currency: string }): ReactNode {
  const samples = stats.samples.map(({ at, ...sample }) => ({ x: Date.parse(at), ...sample }));
  const responses = stats.responses.map(({ at, ...times }) => ({ x: Date.parse(at), ...times }));
  const times = [...samples, ...responses].map(({ x }) => x);
  const to = Math.max(...times);
  const from = Math.min(...times, to - 60_000);
  const axis = {
    rangeX: [from, to] satisfies [number, number],
    formatX: (x: number) =>
      to - from > 86_400_000 ? formatMoment(new Date(x).toISOString()) : formatTime(x, to - from < 5 * 60_000),
  };
  const money = (cents: number): string => formatMoney(cents, currency);
  const { medianMs, p90Ms } = stats;

  return (
    <div className="grid gap-6 md:grid-cols-3">
      <Chart
        {...axis}
        title="Pool size"
        summary={`At most ${Math.max(0, ...samples.map(({ online }) => online)).toLocaleString("en")} online`}
        points={samples}
        series={[{ key: "online", label: "Online" }]}
        formatY={(count) => count.toLocaleString("en")}
        steps
      />
      <Chart
        {...axis}
        title="Response time"
        summary={
          medianMs === null || p90Ms === null
            ? "From alert to click"
            : `Median ${formatSeconds(medianMs)}, 90th percentile ${formatSeconds(p90Ms)}`
        }
        empty="Appears once a worker has accepted an alert."
        points={responses}
        series={RESPONSE_SERIES}
        formatY={formatSeconds}
        dots
      />
      <Chart
        {...axis}
        title="Spend"
        summary={`${money(samples.at(-1)?.spentCents ?? 0)} in all`}
        points={samples}
        series={[{ key: "spentCents", label: "Spent" }]}
        formatY={money}
      />
    </div>
  );
}
