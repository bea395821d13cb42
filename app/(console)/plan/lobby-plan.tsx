import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { ProjectionView } from "@/lib/contract/study.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { formatDuration, formatMoney, plural } from "../../_ui/format.ts";
import { bind } from "../_shared/forms/binding.ts";
import { NumberField } from "../_shared/forms/number-fields.tsx";
import { useApi } from "../_shared/server/api.ts";
import { Stat, Stats } from "../_shared/widgets/stat.tsx";
import { Problem, WhenLoaded } from "../_shared/widgets/states.tsx";

export function LobbyPlan({ task }: { task: TaskView }): ReactNode {
  const projection = useApi("getProjection", { task: task.name });
  return <WhenLoaded value={projection}>{(known) => <Planner task={task} known={known} />}</WhenLoaded>;
}

function Planner({ task, known }: { task: TaskView; known: ProjectionView }): ReactNode {
  const rounded = (name: ProjectionView["guessed"][number] | "lossRate" | "surplusRate"): number =>
    Number(known.inputs[name].toPrecision(2));
  const [inputs, setInputs] = useState({
    ...known.inputs,
    groups: known.inputs.groups || (task.standingRule?.maxGroups ?? 10),
    arrivalsPerMinute: rounded("arrivalsPerMinute"),
    dropoutRate: rounded("dropoutRate"),
    entryMinutes: rounded("entryMinutes"),
    lossRate: rounded("lossRate"),
    surplusRate: rounded("surplusRate"),
  });
  const { field } = bind(inputs, setInputs);
  const { data: plan, error } = useApi("planLobby", inputs, { keepPrevious: true });
  const rate = (name: ProjectionView["guessed"][number]): ReturnType<typeof field<typeof name>> & { hint: string } => ({
    ...field(name),
    hint: known.guessed.includes(name) ? "From published studies, until ten have shown it." : "As this task has shown.",
  });
  const money = (cents: number): string => formatMoney(cents, task.currency);

  return (
    <div className="space-y-4">
      <Card title="How many people, how long, and how much?">
        <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
          <NumberField label="Whole groups to go" required whole min={1} max={100_000} {...field("groups")} />
          <NumberField label="Group size" required whole min={1} max={LIMITS.fireCount} {...field("groupSize")} />
          <NumberField label="Ready each minute" required min={0.001} max={1_000_000} {...rate("arrivalsPerMinute")} />
          <NumberField label="Members who drop out" unit="%" required max={90} scale={0.01} {...rate("dropoutRate")} />
          <NumberField label="First steps take" unit="minutes" required max={1_440} {...rate("entryMinutes")} />
          <NumberField
            label="Lost before a group"
            unit="%"
            required
            max={90}
            scale={0.01}
            hint={rate("entryMinutes").hint}
            {...field("lossRate")}
          />
          {task.standingRule?.roles?.some(({ tags }) => tags?.length) && (
            <NumberField
              label="Not needed for any role"
              unit="%"
              required
              max={99}
              scale={0.01}
              hint="60% for pairs, if 1 in 5 can fill one of the roles."
              {...field("surplusRate")}
            />
          )}
        </div>
      </Card>
      <Problem error={error} />
      {plan && error === undefined && (
        <Stats>
          <Stat
            label="Likely cost"
            value={money(plan.costCents)}
            note={`${money(plan.costCents / inputs.groups)} for each whole group`}
          />
          <Stat
            label="Budget"
            value={money(plan.budgetCents)}
            note="Enough 19 times in 20. What is not needed is not spent"
          />
          <Stat
            label="People who enter"
            value={plan.recruits.toLocaleString("en")}
            note={`${plan.lost} lost, ${plan.surplus + plan.leftOver} not needed. Without the recruiter, have ${plural(plan.places, "place")}`}
          />
          <Stat
            label="Until the last group goes"
            value={formatDuration(Math.ceil(plan.minutes) * 60_000)}
            note={`Longer if one breaks. A wait is about ${formatDuration(plan.waitMinutes * 60_000)}`}
          />
        </Stats>
      )}
    </div>
  );
}
