import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { formatMoney } from "../../_ui/format.ts";
import { useApi } from "../_shared/server/api.ts";
import { Stat, Stats } from "../_shared/widgets/stat.tsx";
import { WhenLoaded } from "../_shared/widgets/states.tsx";

export function Balance({ task }: { task: TaskView }): ReactNode {
  const pay = useApi("getPay", { task: task.name }, { refreshMs: 2_000 });
  const money = (cents: number): string => formatMoney(cents, task.currency);
  return (
    <WhenLoaded value={pay}>
      {({ payCents, owedCents, sentCents, unclearCents, paidCents, baseCents }) => {
        const waiting = task.online + task.inTutorial + task.onBreak + task.away > 0;
        const runningCents = waiting ? task.spend.earnedCents - payCents : 0;
        return (
          <Stats>
            <Stat
              label="Owed"
              value={money(owedCents)}
              note={runningCents > 0 ? `And ${money(runningCents)} once those waiting are done` : "Not sent yet"}
            />
            <Stat label="Sent" value={money(sentCents)} note="On its way, or set aside" />
            {unclearCents > 0 && <Stat label="Unclear" value={money(unclearCents)} note="Needs your decision below" />}
            <Stat label="Paid" value={money(paidCents)} note="Seen to arrive, or marked as paid" />
            {baseCents > 0 && (
              <Stat label="Base pay" value={money(baseCents)} note="Rewards that go through the platform" />
            )}
          </Stats>
        );
      }}
    </WhenLoaded>
  );
}
