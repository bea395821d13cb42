import type { ReactNode } from "react";
import { Card } from "../../../_ui/card.tsx";
import { formatClock, formatMoney } from "../../../_ui/format.ts";
import { useNow } from "../../_parts/time.tsx";
import { earnedAt } from "../_stay/view.ts";
import type { RoomProps } from "./props.ts";

export function Earnings({ view, state }: RoomProps): ReactNode {
  const { ms, cents } = earnedAt(state, view, useNow());
  const earlierCents = state.totals.waitCents + state.totals.extraCents;
  const figures = [
    ["Earned", formatMoney(cents, state.task.currency)],
    ["Time waited", formatClock(ms)],
    ["Longest wait", formatClock(state.maxWaitMs)],
  ];

  return (
    <Card>
      <dl className="flex flex-wrap justify-between gap-x-4 gap-y-2">
        {figures.map(([label, value]) => (
          <div key={label}>
            <dt className="text-sm text-muted">{label}</dt>
            <dd translate="no" className="text-2xl font-semibold tabular-nums sm:text-3xl">
              {value}
            </dd>
          </div>
        ))}
      </dl>
      {earlierCents > 0 && (
        <p className="mt-3 border-t border-line pt-3 text-sm text-muted">
          You earned {formatMoney(earlierCents, state.task.currency)} more earlier in this task.
        </p>
      )}
    </Card>
  );
}
