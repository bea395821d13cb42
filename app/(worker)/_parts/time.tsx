import { useEffect, useState, type ReactNode } from "react";
import { formatClock } from "../../_ui/format.ts";

const TICK_MS = 250;

/** `performance.now()`, kept fresh. Unlike the wall clock, it cannot be wrong or be set. */
export function useNow(): number {
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return now;
}

/** The time left until a moment on the scale of `performance.now()`. Screen readers do not announce its ticks. */
export function Countdown({ endsAt }: { endsAt: number }): ReactNode {
  return <TimeLeft key={endsAt} endsAt={endsAt} />;
}

function TimeLeft({ endsAt }: { endsAt: number }): ReactNode {
  const leftMs = endsAt - useNow();
  return (
    <span role="timer" aria-live="off" translate="no" className="font-semibold tabular-nums">
      {formatClock(Math.ceil(leftMs / 1_000) * 1_000)}
    </span>
  );
}

/** A date and time in the reader's own zone, which it names. */
export function inOwnZone(iso: string): string {
  const parts = { weekday: "long", day: "numeric", month: "long", hour: "numeric", minute: "2-digit" } as const;
  return new Date(iso).toLocaleString(undefined, { ...parts, timeZoneName: "short" });
}
