import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { formatMoney, plural } from "../../_ui/format.ts";
import { Badge, Callout } from "../../_ui/tone.tsx";
import { useApi } from "../_shared/server/api.ts";
import { CloseOrReopen } from "../_shared/task/close-task.tsx";
import { Stat, Stats } from "../_shared/widgets/stat.tsx";
import { absentOf, describeIneligible } from "../trigger/eligibility.tsx";

function Bar({ name, groups, target }: { name: string; groups: number; target: number }): ReactNode {
  return (
    <li className="space-y-1">
      <p className="flex justify-between gap-3 text-sm">
        <span className="font-medium wrap-anywhere">{name}</span>{" "}
        <span className="shrink-0 text-muted tabular-nums">{`${groups} of ${target}`}</span>
      </p>
      <div className="h-2 overflow-hidden rounded-full bg-sunken">
        <div className="h-full bg-accent" style={{ width: `${(100 * groups) / Math.max(1, target, groups)}%` }} />
      </div>
    </li>
  );
}

/** How far the study has come, who is there for the next group, and what it costs. */
export function Progress({ task }: { task: TaskView }): ReactNode {
  const { standingRule: rule, lobby, spend, budgetCents, groupsSent } = task;
  const projected = useApi("getProjection", { task: task.name }, { refreshMs: 5_000 }).data?.projectedCents ?? null;
  if (!rule || !lobby) return null;
  const money = (cents: number): string => formatMoney(cents, task.currency);
  const others = describeIneligible(absentOf(task));
  const shares =
    lobby.conditions.length > 0
      ? lobby.conditions
      : [{ name: "All groups", groups: groupsSent, target: rule.maxGroups }];
  const isShort = !task.closed && projected !== null && projected > (budgetCents ?? Infinity);
  const isDone = groupsSent >= rule.maxGroups;

  return (
    <>
      <Stats>
        <Stat
          label="Whole groups"
          value={`${lobby.finished} of ${rule.maxGroups}`}
          note={[`${lobby.underWay} playing`, lobby.broken > 0 && `${lobby.broken} more broke`]
            .filter(Boolean)
            .join(" · ")}
        />
        <Stat
          label="Waiting"
          value={task.online.toLocaleString("en")}
          note={others ? `Also ${others}` : `A group takes ${rule.groupSize}`}
        />
        <Stat label="Cost so far" value={money(spend.spentCents)} note="Pay, rewards and fees" />
        {!task.closed && (
          <Stat
            label="Projected cost"
            value={projected === null ? "–" : money(projected)}
            note={
              <span className={isShort ? "font-medium text-bad" : ""}>
                {budgetCents === null
                  ? "There is no budget"
                  : `${isShort ? "Over" : "Within"} the budget of ${money(budgetCents)}`}
              </span>
            }
          />
        )}
      </Stats>
      {lobby.overBudget && (
        <Callout tone="warn">The budget cannot cover the next group’s seats. Raise it in Settings.</Callout>
      )}
      {isDone && !task.closed && !rule.closeWhenDone && (
        <Callout tone="warn">All the groups have gone, and newcomers are still paid to wait. Close the task.</Callout>
      )}
      <Card title="Progress" actions={!task.closed && <CloseOrReopen task={task} size="small" />}>
        <div className={`grid gap-x-10 gap-y-5 ${lobby.roles.length > 0 && !task.closed ? "md:grid-cols-2" : ""}`}>
          <ul aria-label="Whole groups by condition" className="space-y-3">
            {shares.map((share) => (
              <Bar key={share.name} {...share} />
            ))}
          </ul>
          {lobby.roles.length > 0 && !task.closed && (
            <ul aria-label="Waiting by role" className="divide-y divide-line text-sm">
              {lobby.roles.map(({ name, count, waiting }) => (
                <li key={name} className="flex flex-wrap items-center gap-2 py-2 first:pt-0">
                  <span className="font-medium wrap-anywhere">{name}</span>{" "}
                  {task.online > 0 && lobby.shortRoles.includes(name) && <Badge tone="warn">Short</Badge>}{" "}
                  <span className="ml-auto text-muted tabular-nums">
                    {waiting} waiting, for {plural(count, "place")}
                  </span>
                </li>
              ))}
            </ul>
          )}
        </div>
      </Card>
    </>
  );
}
