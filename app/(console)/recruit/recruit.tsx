"use client";

import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Checklist } from "../_shared/task/checklist.tsx";
import { IfAllowed, COSTLY_SETTINGS } from "../_shared/server/rights.tsx";
import { TaskPage } from "../_shared/layout/task-page.tsx";
import { EntryLink } from "./entry-link.tsx";
import { Platform } from "./platform.tsx";
import { Recruiter } from "./recruiter.tsx";
import { useStudyWarnings } from "./warnings.ts";

function GoingLive({ task }: { task: TaskView }): ReactNode {
  const warnings = useStudyWarnings(task.name);
  return (
    <div className="min-w-0 space-y-4">
      <Recruiter task={task} warnings={warnings} />
      <Checklist task={task} saidAbove={warnings} />
    </div>
  );
}

export function Recruit(): ReactNode {
  return (
    <TaskPage>
      {(task) => (
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <div id="platform" className="min-w-0 space-y-4">
            <IfAllowed to="updateTask" {...COSTLY_SETTINGS}>
              <Platform task={task} />
            </IfAllowed>
            <EntryLink task={task} />
          </div>
          <GoingLive task={task} />
        </div>
      )}
    </TaskPage>
  );
}
