import Link from "next/link";
import type { ReactNode } from "react";
import type { CheckView } from "@/lib/contract/study.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { buttonClass } from "../../../_ui/button.tsx";
import { Card } from "../../../_ui/card.tsx";
import { Badge } from "../../../_ui/tone.tsx";
import { useApi } from "../server/api.ts";
import { Fold } from "../forms/form.tsx";
import { PreviewButton } from "./preview.tsx";
import { taskPath } from "../layout/task-page.tsx";

type Remedy = [page: Parameters<typeof taskPath>[0], anchor: string, label: string];

const CHECKS: Record<CheckView["id"], [title: string, remedy?: Remedy]> = {
  groups: ["Groups", ["/settings", "groups", "Set up the groups"]],
  roles: ["Roles", ["/settings", "first-steps", "Add a question"]],
  pay: ["Pay", ["/settings", "pay", "Set the pay"]],
  budget: ["Budget", ["/settings", "budget", "Set the budget"]],
  consent: ["Consent", ["/settings", "first-steps", "Write the form"]],
  wayBack: ["The way back", ["/recruit", "platform", "Enter it"]],
  platformRules: ["Prolific’s rules", ["/recruit", "platform", "See the platform"]],
  address: ["Address"],
};

/** Choosing the tool makes the rule, with the URL and the dropout settings that suit it. */
const FIRST_RULE: Remedy = ["/lobby", "connect", "Connect your task"];

const MARKS = { done: ["good", "Done"], advised: ["warn", "Advised"], needed: ["bad", "Needed"] } as const;

export function useChecklist(task: string): CheckView[] | undefined {
  return useApi("getChecklist", { task }, { refreshMs: 10_000 }).data?.items;
}

function Checks({ task, label, checks }: { task: TaskView; label: string; checks: CheckView[] }): ReactNode {
  return (
    <ul aria-label={label} className="divide-y divide-line">
      {checks.map(({ id, state, message }) => {
        const [title, usualRemedy] = CHECKS[id];
        const remedy = id === "groups" && !task.standingRule ? FIRST_RULE : usualRemedy;
        const [tone, mark] = MARKS[state];
        return (
          <li key={id} className="flex flex-wrap items-center gap-x-4 gap-y-2 py-2.5 text-sm">
            <div className="min-w-56 flex-1">
              <p className="flex items-center gap-2 font-medium">
                {title} <Badge tone={tone}>{mark}</Badge>
              </p>
              <p className="mt-0.5 wrap-anywhere text-muted">{message}</p>
            </div>
            {remedy && state !== "done" && (
              <Link
                href={`${taskPath(remedy[0], task.name)}&for=${id}#${remedy[1]}`}
                prefetch={false}
                className={buttonClass({ size: "small" })}
              >
                {remedy[2]}
              </Link>
            )}
          </li>
        );
      })}
    </ul>
  );
}

/** What stands between the task and going live. It does not repeat the warnings that are `saidAbove`. */
export function Checklist({ task, saidAbove }: { task: TaskView; saidAbove: string[] }): ReactNode {
  const checks = useChecklist(task.name)?.map((check) => {
    const unsaid = saidAbove.reduce((message, warning) => message.replace(warning, ""), check.message);
    return { ...check, message: unsaid.trim() || "See the warning above." };
  });
  if (!checks) return null;
  const open = checks.filter(({ state }) => state !== "done");
  const done = checks.filter(({ state }) => state === "done");
  const isReady = !open.some(({ state }) => state === "needed");
  return (
    <Card
      title={isReady ? "Ready to go live" : "Before you go live"}
      actions={<PreviewButton task={task} size="small" />}
    >
      {open.length > 0 && <Checks task={task} label="Still to do" checks={open} />}
      {done.length > 0 && (
        <div className="-mb-2 border-t border-line pt-1">
          <Fold title={`${done.length} of ${checks.length} done`}>
            <Checks task={task} label="Done" checks={done} />
          </Fold>
        </div>
      )}
    </Card>
  );
}
