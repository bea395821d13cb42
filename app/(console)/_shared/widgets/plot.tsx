import type { ReactNode } from "react";
import { Area, AreaChart, CartesianGrid, Legend, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";

export interface PlotProps {
  /** In order of `x`, each with a value for the `key` of each series. */
  points: readonly ({ x: number } & Record<string, number>)[];
  /** One or two. */
  series: readonly { key: string; label: string }[];
  formatX: (x: number) => string;
  formatY: (y: number) => string;
  /** For values that jump, such as a number of people. */
  steps?: boolean;
  dots?: boolean;
  /** Draws a line at this `x`. */
  markX?: number;
  /** From the first point to the last, unless given. */
  rangeX?: [from: number, to: number];
}

const COLOURS = ["var(--color-accent)", "var(--color-warn)"];
const AXIS = { tick: { fill: "var(--color-muted)" }, tickLine: false, axisLine: false };
const TOOLTIP = { background: "var(--color-surface)", border: "1px solid var(--color-line)", borderRadius: 8 };

export function Plot({ title, points, series, formatX, formatY, ...look }: PlotProps & { title: string }): ReactNode {
  return (
    <AreaChart responsive aria-label={title} width="100%" height="100%" data={points} margin={{ top: 8, right: 8 }}>
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        {...AXIS}
        dataKey="x"
        type="number"
        domain={look.rangeX ?? ["dataMin", "dataMax"]}
        tickFormatter={formatX}
        interval="preserveStartEnd"
        minTickGap={24}
      />
      <YAxis {...AXIS} width="auto" tickCount={4} allowDecimals={false} tickFormatter={formatY} />
      <Tooltip
        isAnimationActive={false}
        contentStyle={TOOLTIP}
        labelFormatter={(x) => formatX(Number(x))}
        formatter={(y) => formatY(Number(y))}
      />
      {series.length > 1 && <Legend iconType="plainline" itemSorter={null} />}
      {look.markX !== undefined && <ReferenceLine x={look.markX} stroke="var(--color-muted)" strokeDasharray="4 4" />}
      {series.map(({ key, label }, index) => (
        <Area
          key={key}
          dataKey={key}
          name={label}
          type={look.steps ? "stepAfter" : "linear"}
          stroke={COLOURS[index]}
          strokeWidth={2}
          strokeDasharray={index > 0 ? "4 3" : undefined}
          fill={COLOURS[index]}
          fillOpacity={series.length > 1 ? 0 : 0.12}
          dot={(look.dots === true || points.length === 1) && { r: 2.5, fillOpacity: 1, strokeDasharray: "none" }}
          isAnimationActive={false}
        />
      ))}
    </AreaChart>
  );
}
