import type { ReactNode } from "react";

export type Row = readonly [label: string, value: ReactNode];

export function Rows({ rows }: { rows: readonly Row[] }): ReactNode {
  return (
    <dl className="divide-y divide-line">
      {rows.map(([label, value], index) => (
        <div key={index} className="flex items-baseline justify-between gap-4 py-2.5 first:pt-0 last:pb-0">
          <dt className="max-w-1/2 shrink-0 text-muted">{label}</dt>
          <dd className="text-right font-medium tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
