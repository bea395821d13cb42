import Link from "next/link";
import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button, buttonClass } from "../../_ui/button.tsx";
import { formatMoney, plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api, useAction, useApi } from "../_shared/server/api.ts";
import { CloseOrReopen } from "../_shared/task/close-task.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";
import { describeShortage } from "./eligibility.tsx";

const WHY_CLOSED = {
  requester: "",
  closingTime: "Its closing time has passed.",
  budget: "Its budget has run out.",
  lastGroup: "The standing rule’s last group has finished.",
};

const REMEDIES = { budget: ["#budget", "Raise the budget"], lastGroup: ["#groups", "Ask for more groups"] };

/** Whatever makes this task behave unlike a plain one. */
export function Banners({ task, children }: { task: TaskView; children?: ReactNode }): ReactNode {
  return (
    <>
      {task.closed && <Closed task={task} why={task.closed} />}
      {task.paused && <Paused task={task} />}
      {task.madeByLink && !task.closed && <MadeByLink task={task} />}
      {children}
      {task.warnings.map((warning) => (
        <Callout key={warning} tone="warn">
          {warning}
        </Callout>
      ))}
      {task.demo && <DemoGuide task={task.name} />}
    </>
  );
}

function Paused({ task }: { task: TaskView }): ReactNode {
  const resume = useAction(() => api.resume({ task: task.name }));
  const text = (
    <>
      <strong>The queue is paused.</strong> No fire goes out until you resume it. Workers are still paid to wait.
      {task.pauseReason && <span className="mt-1 block wrap-anywhere">{task.pauseReason}</span>}
    </>
  );
  return (
    <>
      <Notice tone="warn" text={text}>
        {(task.standingRule || task.purpose === "lobby") && (
          <Button size="small" aria-disabled={resume.pending} onClick={() => resume.run()}>
            Send groups again
          </Button>
        )}
      </Notice>
      <Problem error={resume.error} />
    </>
  );
}

function Closed({ task, why }: { task: TaskView; why: keyof typeof WHY_CLOSED }): ReactNode {
  const [anchor, remedy] = why === "budget" || why === "lastGroup" ? REMEDIES[why] : [];
  return (
    <Notice
      tone="warn"
      text={
        <>
          <strong>This task is closed.</strong> {WHY_CLOSED[why]} Everyone was dismissed with their pay.
        </>
      }
    >
      <Link href={taskPath("/pay", task.name)} prefetch={false} className={buttonClass({ size: "small" })}>
        Pay the workers
      </Link>
      <Link href={taskPath("/participants", task.name)} prefetch={false} className={buttonClass({ size: "small" })}>
        Get the data
      </Link>
      {anchor ? (
        <Link href={taskPath("/settings", task.name) + anchor} className={buttonClass({ size: "small" })}>
          {remedy}
        </Link>
      ) : (
        <CloseOrReopen task={task} size="small" />
      )}
    </Notice>
  );
}

function MadeByLink({ task }: { task: TaskView }): ReactNode {
  const server = useApi("getServer", {}).data;
  const refuse = useAction(() => api.updateServer({ linksCreateTasks: false }));
  const keep = useAction(() => api.updateTask({ task: task.name }));
  const text = (
    <>
      <strong>A worker’s link created this task,</strong> perhaps by a typo. It pays{" "}
      {formatMoney(task.payCentsPerHour, task.currency)} an hour, with no budget and no consent form.
    </>
  );
  return (
    <>
      <Notice tone="warn" text={text}>
        <Button size="small" onClick={() => keep.run()}>
          Keep it
        </Button>
        <CloseOrReopen task={task} size="small" />
        {server?.linksCreateTasks && (
          <IfAllowed to="updateServer">
            <Button size="small" onClick={() => refuse.run()}>
              Refuse unknown names
            </Button>
          </IfAllowed>
        )}
      </Notice>
      <Problem error={refuse.error ?? keep.error} />
    </>
  );
}

/** A banner with buttons beside its text. */
function Notice({ tone, text, children }: { tone: "warn" | "info"; text: ReactNode; children: ReactNode }): ReactNode {
  const colours = tone === "warn" ? "bg-warn-soft text-warn" : "bg-info-soft text-info";
  return (
    <div className={`flex flex-wrap items-center gap-2 rounded-lg px-4 py-3 text-sm ${colours}`}>
      <p role="status" className="min-w-56 flex-1">
        {text}
      </p>
      {children}
    </div>
  );
}

export function RuleProgress({ task }: { task: TaskView }): ReactNode {
  const { standingRule: rule, lobby } = task;
  if (!rule || !lobby) return null;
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
      <Notice
        tone="info"
        text={
          <>
            <strong>Press Fire</strong> to send simulated workers to the sample task. To see the worker’s side, join in
            a new tab, then fire with a count of “all”. Under Ask, they answer a question.
          </>
        }
      >
        <a
          href={`/join?task=${encodeURIComponent(task)}&workerId=you`}
          target="_blank"
          className={buttonClass({ size: "small" })}
        >
          Join as a worker
        </a>
        <IfAllowed to="simulate">
          <Button size="small" aria-disabled={simulate.pending} onClick={() => simulate.run()}>
            Add simulated workers
          </Button>
        </IfAllowed>
      </Notice>
      <Problem error={simulate.error} />
    </>
  );
}
