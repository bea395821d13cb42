import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { formatMoney } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api, useApi } from "../_shared/server/api.ts";
import { CloseOrReopen } from "../_shared/task/close-task.tsx";
import { ConfirmButton } from "../_shared/widgets/dialog.tsx";
import { Checkbox, TextField } from "../_shared/forms/fields.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { firstPath } from "../_shared/layout/task-page.tsx";
import { Group } from "./group.tsx";

export function Life({ task }: { task: TaskView }): ReactNode {
  const router = useRouter();
  const owedCents = useApi("getPay", { task: task.name }).data?.owedCents ?? 0;
  return (
    <Group
      title="Afterwards"
      about="End the task, put it away, or run it again. Only one with no money in it can be deleted."
    >
      <div className="col-span-full flex flex-wrap gap-2">
        <CloseOrReopen task={task} />
        <IfAllowed to="duplicateTask">
          <Duplicate task={task} />
        </IfAllowed>
        {!task.archived && (
          <ConfirmButton
            label="Archive"
            title="Archive this task?"
            confirmLabel="Archive the task"
            onConfirm={() => api.archiveTask({ task: task.name }).then(() => router.push("/"))}
          >
            <p>It closes, and leaves the list of tasks. Its data stays, and you can reopen it.</p>
            {owedCents > 0 && (
              <Callout tone="warn">Its workers are still owed {formatMoney(owedCents, task.currency)}.</Callout>
            )}
          </ConfirmButton>
        )}
        {task.spend.committedCents === 0 && (
          <IfAllowed to="deleteTask">
            <ConfirmButton
              label="Delete"
              variant="danger"
              title={`Delete ${task.name}?`}
              confirmLabel="Delete it for good"
              onConfirm={() => api.deleteTask({ task: task.name, keepIfDue: true }).then(() => router.push("/"))}
            >
              <p>Its settings, lists, participants and history are removed. This cannot be undone.</p>
            </ConfirmButton>
          </IfAllowed>
        )}
      </div>
    </Group>
  );
}

function Duplicate({ task }: { task: TaskView }): ReactNode {
  const router = useRouter();
  const [name, setName] = useState(`${task.name} 2`);
  const [excludeWorkers, setExcludeWorkers] = useState(task.oncePerWorker);
  return (
    <ConfirmButton
      label="Duplicate"
      title="Duplicate for the next wave?"
      confirmLabel="Create the copy"
      onConfirm={async () => router.push(firstPath(await api.duplicateTask({ task: task.name, name, excludeWorkers })))}
    >
      <p>The copy has these settings and lists, and a budget and a link of its own. It needs new completion codes.</p>
      <TextField label="Name of the copy" required maxLength={LIMITS.taskNameLength} value={name} onChange={setName} />
      <Checkbox
        label="Keep out those who took part"
        hint="Everyone who had a seat goes on the copy’s ban list."
        value={excludeWorkers}
        onChange={setExcludeWorkers}
      />
    </ConfirmButton>
  );
}
