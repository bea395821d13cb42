import { useId, type ReactNode } from "react";

export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-2 gap-3 md:auto-cols-fr md:grid-flow-col md:grid-cols-none">{children}</div>;
}

/** One figure. Tiles stand in a row of `Stats`. */
export function Stat({ label, value, note }: { label: string; value: ReactNode; note?: ReactNode }): ReactNode {
  const id = useId();
  return (
    <div
      role="group"
      aria-labelledby={id}
      className="min-w-0 rounded-xl border border-line bg-surface px-4 py-3 max-md:last:odd:col-span-2"
    >
      <p id={id} className="text-sm text-muted">
        {label}
      </p>
      <p className="text-2xl font-semibold tracking-tight wrap-anywhere tabular-nums sm:text-3xl">{value}</p>
      {note && <p className="mt-0.5 text-xs text-muted">{note}</p>}
    </div>
  );
}
