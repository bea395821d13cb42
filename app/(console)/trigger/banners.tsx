import Link from "next/link";
import type { ReactNode } from "react";
import type { LobbyView } from "@/lib/contract/groups.ts";
import type { StandingRule } from "@/lib/contract/settings.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button, buttonClass } from "../../_ui/button.tsx";
import { plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api, useAction } from "../_shared/api.ts";
import { Problem } from "../_shared/states.tsx";
import { taskPath } from "../_shared/task-page.tsx";
import { describeShortage } from "./eligibility.tsx";

const CLOSED = {
  closingTime: { why: "Its closing time has passed.", remedy: "Change the closing time" },
  budget: { why: "Its budget has run out.", remedy: "Raise the budget" },
  lastGroup: { why: "The standing rule’s last group has finished.", remedy: "Ask for more groups" },
};

/** Whatever makes this task behave unlike a plain one. */
export function Banners({ task }: { task: TaskView }): ReactNode {
  const rule = task.standingRule;
  return (
    <>
      {task.closed && (
        <Callout tone="warn">
          <strong>This task is closed.</strong> {CLOSED[task.closed].why} Everyone was dismissed with their pay.{" "}
          <Link href={taskPath("/settings", task.name)} className="font-medium underline">
            {CLOSED[task.closed].remedy}
          </Link>{" "}
          to open it again.
        </Callout>
      )}
      {task.paused && (
        <Callout tone="warn">
          <strong>The queue is paused.</strong> No fire goes out until you resume it. Workers are still paid to wait.
        </Callout>
      )}
      {rule && task.lobby && <RuleProgress task={task} rule={rule} lobby={task.lobby} />}
      {task.warnings.map((warning) => (
        <Callout key={warning} tone="warn">
          {warning}
        </Callout>
      ))}
      {task.demo && <DemoGuide task={task.name} />}
    </>
  );
}

function RuleProgress({ task, rule, lobby }: { task: TaskView; rule: StandingRule; lobby: LobbyView }): ReactNode {
  const left = rule.maxGroups - task.groupsSent;
  const shares = lobby.conditions.map(({ name, groups, target }) => `${name} ${groups} of ${target}`).join(" · ");
  return (
    <Callout tone={lobby.overBudget ? "warn" : "info"}>
      {left > 0 ? (
        <>
          <strong>A standing rule is on.</strong> It sends groups of {rule.groupSize} as they gather, and has{" "}
          {plural(left, "group")} to go.
        </>
      ) : (
        <>
          <strong>The standing rule has sent all its groups.</strong>{" "}
          {!task.closed &&
            (rule.closeWhenDone ? "The task closes when they have finished." : "Newcomers are still paid to wait.")}
        </>
      )}
      {lobby.shortRoles.length > 0 && ` ${describeShortage(lobby.shortRoles)}`}
      {lobby.overBudget && " The budget cannot cover the next group’s seats."}
      {shares && <p className="mt-1">Groups by condition: {shares}</p>}
    </Callout>
  );
}

function DemoGuide({ task }: { task: string }): ReactNode {
  const simulate = useAction(() => api.simulate());
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg bg-info-soft px-4 py-3 text-sm text-info">
        <p className="min-w-56 flex-1">
          <strong>Press Fire</strong> to send simulated workers to the sample task. To see the worker’s side, join in a
          new tab, then fire with a count of “all”.
        </p>
        <a
          href={`/join?task=${encodeURIComponent(task)}&workerId=you`}
          target="_blank"
          className={buttonClass({ size: "small" })}
        >
          Join as a worker
        </a>
        <Button size="small" aria-disabled={simulate.pending} onClick={() => simulate.run()}>
          Add simulated workers
        </Button>
      </div>
      <Problem error={simulate.error} />
    </>
  );
}
