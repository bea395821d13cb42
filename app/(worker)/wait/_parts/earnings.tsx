import type { ReactNode } from "react";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { Card } from "../../../_ui/card.tsx";
import { formatClock, formatDuration, formatMoney } from "../../../_ui/format.ts";
import { useNow } from "../../_parts/time.tsx";
import { earnedAt } from "../_stay/view.ts";
import type { RoomProps } from "./props.ts";

export function Earnings({ view, state }: RoomProps): ReactNode {
  const { ms, cents } = earnedAt(state, view, useNow());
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
            <dd className="text-2xl font-semibold tabular-nums sm:text-3xl">{value}</dd>
          </div>
        ))}
      </dl>
      <p className="mt-3 border-t border-line pt-3 text-sm text-muted">{terms(state)}</p>
    </Card>
  );
}

function terms({ payCentsPerHour, task }: WorkerState): string {
  const money = (cents: number): string => formatMoney(cents, task.currency);
  const extras = [
    task.basePayCents && `${money(task.basePayCents)} of base pay`,
    task.seatPayCents && `${money(task.seatPayCents)} for each task that you complete`,
    task.quickBonusCents &&
      `${money(task.quickBonusCents)} if you get a task by accepting within ${formatDuration(task.quickBonusMs)}`,
  ].filter((extra) => typeof extra === "string");
  const more = extras.length > 0 ? ` You also get ${new Intl.ListFormat("en").format(extras)}.` : "";
  return `Waiting pays ${money(payCentsPerHour)} an hour, whether or not a task comes.${more}`;
}
