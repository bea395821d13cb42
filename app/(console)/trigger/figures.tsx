import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { formatDuration, formatMoney } from "../../_ui/format.ts";
import { useApi } from "../_shared/server/api.ts";
import { Stat, Stats } from "../_shared/widgets/stat.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";
import { absentOf, describeIneligible } from "./eligibility.tsx";

export function Figures({ task }: { task: TaskView }): ReactNode {
  const { spend, budgetCents } = task;
  const money = (cents: number): string => formatMoney(cents, task.currency);
  const pay = useApi("getPay", { task: task.name }, { refreshMs: 10_000 }).data;
  const paidOutCents = pay ? pay.payCents - pay.owedCents : 0;
  const others = describeIneligible(absentOf(task));
  return (
    <Stats>
      <Stat
        label="Online"
        value={task.online.toLocaleString("en")}
        note={others ? `Also ${others}` : "Ready to be fired"}
      />
      <Stat
        label="Owed so far"
        value={money(spend.earnedCents - paidOutCents)}
        note={
          spend.spentCents > spend.earnedCents - paidOutCents
            ? `Of ${money(spend.spentCents)} spent in all`
            : "Earned, and not yet paid out"
        }
      />
      <Stat
        label="Cost per hour"
        value={money(spend.burnCentsPerHour)}
        note={task.demo ? "Simulated workers cost nothing" : `${money(task.payCentsPerHour)} for each worker`}
      />
      {budgetCents === null ? (
        <Stat
          label="Budget"
          value="None"
          note={task.closesAt ? `Closes ${formatMoment(task.closesAt)}` : "Set one in Settings"}
        />
      ) : (
        <Stat
          label="Budget left"
          value={money(Math.max(0, budgetCents - spend.spentCents))}
          note={
            spend.secondsLeft === null
              ? `Of ${money(budgetCents)}`
              : `${formatDuration(spend.secondsLeft * 1_000)} at this rate`
          }
        />
      )}
    </Stats>
  );
}
