import Link from "next/link";
import type { ReactNode } from "react";
import type { SetAside, TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { formatDuration, formatMoney } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { COSTLY_SETTINGS, IfAllowed } from "../_shared/server/rights.tsx";
import { Stat, Stats } from "../_shared/widgets/stat.tsx";
import { Table } from "../_shared/widgets/table.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";

const SET_ASIDE: Record<SetAside["for"], string> = {
  rewards: "Rewards of those who are entering",
  undecided: "Rewards that await your decision, under “Still due”",
  places: "Rewards of places bought on the platform",
  openSeats: "Seats that are still to be taken",
  workingSeats: "Seats that are being worked",
  payoffs: "Payoffs that are not booked yet",
  waiting: "Rounding, and gaps of those who may reconnect",
};

export function Budget({ task }: { task: TaskView }): ReactNode {
  const { spend, budgetCents } = task;
  const money = (cents: number): string => formatMoney(cents, task.currency);
  const settings = (
    <IfAllowed to="updateTask" {...COSTLY_SETTINGS}>
      <Link href={taskPath("/settings", task.name)} prefetch={false} className="link text-sm">
        {budgetCents === null ? "Set a budget" : "Change the budget"}
      </Link>
    </IfAllowed>
  );
  return (
    <Card title="Budget" actions={settings}>
      <div className="space-y-3">
        {task.closed === "budget" && (
          <Callout tone="warn">
            The budget ran out, and everyone was dismissed. Raise it to open the task again.
          </Callout>
        )}
        <Stats>
          <Stat label="Spent" value={money(spend.spentCents)} note="Pay, rewards and fees" />
          <Stat
            label="Left"
            value={budgetCents === null ? "No limit" : money(Math.max(0, budgetCents - spend.committedCents))}
            note={budgetCents !== null && `Of ${money(budgetCents)}, after what is set aside`}
          />
          <Stat label="Burn rate" value={money(spend.burnCentsPerHour)} note="An hour, for those waiting now" />
          <Stat
            label="Time left"
            value={spend.secondsLeft === null ? "–" : formatDuration(spend.secondsLeft * 1_000)}
            note={spend.secondsLeft === null ? "Nothing is running out" : "Then everyone is paid and dismissed"}
          />
        </Stats>
        {spend.setAside.length > 0 && (
          <Table
            label="Set aside"
            rows={spend.setAside}
            rowKey={(each) => each.for}
            columns={[
              { heading: "Set aside for", cell: (each) => SET_ASIDE[each.for] },
              { heading: "How many", numeric: true, cell: ({ count }) => count },
              { heading: "With fees", numeric: true, cell: ({ cents }) => money(cents) },
            ]}
          />
        )}
      </div>
    </Card>
  );
}
