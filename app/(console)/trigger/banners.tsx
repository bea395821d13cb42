import Link from "next/link";
import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button, buttonClass } from "../../_ui/button.tsx";
import { plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api, useAction } from "../_shared/api.ts";
import { Problem } from "../_shared/states.tsx";
import { taskPath } from "../_shared/task-page.tsx";

const CLOSED = {
  closingTime: { why: "Its closing time has passed.", remedy: "Change the closing time" },
  budget: { why: "Its budget has run out.", remedy: "Raise the budget" },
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
      {rule && task.groupsSent < rule.maxGroups && (
        <Callout>
          <strong>A standing rule is on.</strong> It sends groups of {rule.groupSize} as they gather, and has{" "}
          {plural(rule.maxGroups - task.groupsSent, "group")} to go.
        </Callout>
      )}
      {task.warnings.map((warning) => (
        <Callout key={warning} tone="warn">
          {warning}
        </Callout>
      ))}
      {task.demo && <DemoGuide task={task.name} />}
    </>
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
