import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import type { ButtonLook } from "../../../_ui/button.tsx";
import { api } from "../server/api.ts";
import { ConfirmButton } from "../widgets/dialog.tsx";
import { IfAllowed } from "../server/rights.tsx";

/** Closes an open task, and reopens a closed one. */
export function CloseOrReopen({ task: { name: task, closed }, ...look }: { task: TaskView } & ButtonLook): ReactNode {
  return closed ? (
    <IfAllowed to="reopenTask">
      <ConfirmButton
        {...look}
        label="Reopen"
        title="Reopen this task?"
        confirmLabel="Reopen the task"
        onConfirm={() => api.reopenTask({ task })}
      >
        <p>Anyone with its link can enter again, and is paid to wait.</p>
      </ConfirmButton>
    </IfAllowed>
  ) : (
    <ConfirmButton
      {...look}
      label="Close task"
      title="Close this task?"
      confirmLabel="Close the task"
      onConfirm={() => api.closeTask({ task })}
    >
      <p>
        Those who wait are paid and dismissed, the recruiter stops, and nobody else enters. Those who are at the task
        can finish it. A study that you run on a platform yourself must be stopped there too.
      </p>
    </ConfirmButton>
  );
}
