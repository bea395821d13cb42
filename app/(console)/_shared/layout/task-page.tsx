import Link from "next/link";
import { usePathname, useSearchParams } from "next/navigation";
import { Fragment, type ReactNode } from "react";
import { DEFAULT_TASK } from "@/lib/contract/stays.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../../_ui/button.tsx";
import { Badge } from "../../../_ui/tone.tsx";
import { api, hasCode, useAction, useApi } from "../server/api.ts";
import { ConsolePage } from "./console-page.tsx";
import { IfAllowed, useMay } from "../server/rights.tsx";
import { EmptyState, Problem, WhenLoaded } from "../widgets/states.tsx";

const TABS = [
  ["/trigger", "Trigger"],
  ["/lobby", "Lobby"],
  ["/ask", "Ask"],
  ["/history", "History"],
  ["/participants", "Participants"],
  ["/people", "People"],
  ["/recruit", "Recruit"],
  ["/pay", "Pay"],
  ["/plan", "Plan"],
  ["/settings", "Settings"],
] as const;

export function taskPath(page: (typeof TABS)[number][0], task: string): string {
  return `${page}?task=${encodeURIComponent(task)}`;
}

function firstPage({ purpose }: Pick<TaskView, "purpose">): "/lobby" | "/trigger" {
  return purpose === "lobby" ? "/lobby" : "/trigger";
}

/** The page that a task opens on. */
export function firstPath(task: TaskView): string {
  return taskPath(firstPage(task), task.name);
}

/**
 * A page of the task that `?task=` names: its heading and tabs, then `children` once the task is known to exist.
 *
 * @example
 * <TaskPage>{(task) => <Bans task={task} />}</TaskPage>
 */
export function TaskPage({ children }: { children: (task: TaskView) => ReactNode }): ReactNode {
  const name = useSearchParams().get("task")?.trim() || DEFAULT_TASK;
  const task = useApi("getTask", { task: name }, { refreshMs: 3_000 });
  if (hasCode(task.error, "not_found")) return <MissingTask name={name} />;
  if (hasCode(task.error, "forbidden")) {
    return (
      <ConsolePage title={name}>
        <Problem error={task.error} />
      </ConsolePage>
    );
  }
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2 border-b border-line">
        <div className="flex min-w-0 items-center gap-3 md:pb-2">
          <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{name}</h1>
          {task.data?.demo && <Badge tone="info">Demo task</Badge>}
          {task.data?.archived && <Badge>Archived</Badge>}
        </div>
        <Tabs task={name} purpose={task.data?.purpose} />
      </div>
      <WhenLoaded value={task}>{(data) => <Fragment key={data.name}>{children(data)}</Fragment>}</WhenLoaded>
    </div>
  );
}

function Tabs({ task, purpose }: { task: string; purpose?: TaskView["purpose"] }): ReactNode {
  const path = usePathname();
  const first = firstPage({ purpose: purpose ?? (path === "/lobby" ? "lobby" : "onDemand") });
  const tabs = TABS.filter(([page]) =>
    first === "/lobby" ? page !== "/trigger" && page !== "/ask" : page !== "/lobby",
  );
  return (
    <nav aria-label="Task" className="-mb-px flex flex-wrap text-center max-sm:w-full">
      {tabs.map(([page, label]) => (
        <Link
          key={page}
          href={taskPath(page, task)}
          prefetch={false}
          aria-current={page === path ? "page" : undefined}
          className="border-b-2 border-transparent px-2 py-2.5 text-[0.8125rem] max-sm:grow sm:px-3 sm:text-sm font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}

function MissingTask({ name }: { name: string }): ReactNode {
  // A key with a daily cap may create a task, but not say what it costs.
  const maySayWhoPays = useMay()("createTask", { body: { name, rewardPaidBy: "requester" } });
  const create = useAction(() => api.createTask({ name, ...(maySayWhoPays && { rewardPaidBy: "requester" }) }));
  return (
    <ConsolePage title={name}>
      <EmptyState title="There is no task with this name yet">
        <IfAllowed to="createTask" body={{ name }} otherwise="Ask the admin to create it.">
          <p>Create it now. If a worker’s link creates it first, this page will notice.</p>
          <Button variant="primary" className="mt-4" disabled={create.pending} onClick={() => create.run()}>
            Create this task
          </Button>
        </IfAllowed>
      </EmptyState>
      <Problem error={create.error} />
    </ConsolePage>
  );
}
