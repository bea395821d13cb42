"use client";

import { useState, type ReactNode } from "react";
import type { PlanInputsView } from "@/lib/contract/plan.ts";
import { Card } from "../../_ui/card.tsx";
import { plural } from "../../_ui/format.ts";
import { useApi } from "../_shared/server/api.ts";
import { bind } from "../_shared/forms/binding.ts";
import { NumberField } from "../_shared/forms/number-fields.tsx";
import { Problem, WhenLoaded } from "../_shared/widgets/states.tsx";
import { TaskPage } from "../_shared/layout/task-page.tsx";
import { LobbyPlan } from "./lobby-plan.tsx";
import { PlanResult } from "./plan-result.tsx";

export function Plan(): ReactNode {
  return (
    <TaskPage>
      {(task) => (task.purpose === "lobby" ? <LobbyPlan task={task} /> : <PlanOfTask task={task.name} />)}
    </TaskPage>
  );
}

function PlanOfTask({ task }: { task: string }): ReactNode {
  const history = useApi("getPlanInputs", { task });
  return <WhenLoaded value={history}>{(data) => <Planner task={task} history={data} />}</WhenLoaded>;
}

function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

function Planner({ task, history }: { task: string; history: PlanInputsView }): ReactNode {
  const { payCentsPerHour, basePayCents, feePercent, currency } = history;
  const [inputs, setInputs] = useState({
    arrivalsPerMinute: rounded(history.arrivalsPerMinute ?? 1),
    refillMinutes: rounded(history.refillMinutes ?? 2),
    groupSize: Math.min(history.groupSize ?? 1, 1_000),
    maxMissRate: 0.05,
  });
  const { field } = bind(inputs, setInputs);
  const plan = useApi("plan", { ...inputs, payCentsPerHour, basePayCents, feePercent }, { keepPrevious: true });
  const source = (known: number | null, count: number, noun: string): string =>
    known === null ? "A guess, until this task has more history." : `Filled in from ${plural(count, noun)}.`;

  return (
    <div className="space-y-4">
      <Card title="How many workers should wait?">
        <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
          <NumberField
            label="Fires a minute"
            hint={source(history.arrivalsPerMinute, history.fires, "fire")}
            required
            max={1_000_000}
            {...field("arrivalsPerMinute")}
          />
          <NumberField
            label="Workers per fire"
            hint={source(history.groupSize, history.fires, "fire")}
            required
            whole
            min={1}
            max={1_000}
            {...field("groupSize")}
          />
          <NumberField
            label="Minutes to replace a worker"
            hint={source(history.refillMinutes, history.refills, "refill")}
            required
            max={1_000_000}
            {...field("refillMinutes")}
          />
          <NumberField
            label="Fires that may have to wait"
            hint="Because too few workers are there."
            unit="%"
            required
            min={0.001}
            max={100}
            scale={0.01}
            {...field("maxMissRate")}
          />
        </div>
      </Card>
      <Problem error={plan.error} />
      {plan.data && plan.error === undefined && <PlanResult task={task} plan={plan.data} currency={currency} />}
    </div>
  );
}
