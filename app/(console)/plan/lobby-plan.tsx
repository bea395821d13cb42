import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { ProjectionView } from "@/lib/contract/study.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { formatDuration, formatMoney } from "../../_ui/format.ts";
import { useApi } from "../_shared/server/api.ts";
import { bind } from "../_shared/forms/binding.ts";
import { NumberField } from "../_shared/forms/number-fields.tsx";
import { Stat, Stats } from "../_shared/widgets/stat.tsx";
import { Problem, WhenLoaded } from "../_shared/widgets/states.tsx";

export function LobbyPlan({ task }: { task: TaskView }): ReactNode {
  const projection = useApi("getProjection", { task: task.name });
  return <WhenLoaded value={projection}>{(known) => <Planner task={task} known={known} />}</WhenLoaded>;
}

function Planner({ task, known }: { task: TaskView; known: ProjectionView }): ReactNode {
  const rounded = (name: ProjectionView["guessed"][number]): number => Number(known.inputs[name].toPrecision(2));
  const [inputs, setInputs] = useState({
    ...known.inputs,
    groups: known.inputs.groups || (task.standingRule?.maxGroups ?? 10),
    arrivalsPerMinute: rounded("arrivalsPerMinute"),
    dropoutRate: rounded("dropoutRate"),
    entryMinutes: rounded("entryMinutes"),
  });
  const { field } = bind(inputs, setInputs);
  const { data: plan, error } = useApi("planLobby", inputs, { keepPrevious: true });
  const rate = (name: ProjectionView["guessed"][number]): ReturnType<typeof field<typeof name>> & { hint: string } => ({
    ...field(name),
    hint: known.guessed.includes(name) ? "A guess, until ten have shown it." : "As this task has shown.",
  });
  const money = (cents: number): string => formatMoney(cents, task.currency);

  return (
    <div className="space-y-4">
      <Card title="How many people, how long, and how much?">
        <div className="grid gap-4 sm:grid-cols-3 lg:grid-cols-5">
          <NumberField label="Whole groups to go" required whole min={1} max={100_000} {...field("groups")} />
          <NumberField label="Group size" required whole min={1} max={LIMITS.fireCount} {...field("groupSize")} />
          <NumberField label="Arrivals a minute" required min={0.001} max={1_000_000} {...rate("arrivalsPerMinute")} />
          <NumberField label="Members who drop out" unit="%" required max={90} scale={0.01} {...rate("dropoutRate")} />
          <NumberField label="First steps take" unit="minutes" required max={1_440} {...rate("entryMinutes")} />
        </div>
      </Card>
      <Problem error={error} />
      {plan && error === undefined && (
        <Stats>
          <Stat
            label="People to recruit"
            value={plan.recruits.toLocaleString("en")}
            note={`Have places for ${plan.safeRecruits.toLocaleString("en")}, and for those you screen out`}
          />
          <Stat
            label="Cost"
            value={money(plan.costCents)}
            note={`${money(plan.leastCents)} before any waiting or dropout`}
          />
          <Stat
            label="Wait for a group"
            value={formatDuration(plan.waitMinutes * 60_000)}
            note="Longer if a role is scarce"
          />
          <Stat label="Time to the last group" value={formatDuration(Math.ceil(plan.minutes) * 60_000)} />
        </Stats>
      )}
    </div>
  );
}
