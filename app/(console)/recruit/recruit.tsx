"use client";

import type { ReactNode } from "react";
import { TaskPage } from "../_shared/task-page.tsx";
import { EntryLink } from "./entry-link.tsx";
import { Platform } from "./platform.tsx";
import { Recruiter } from "./recruiter.tsx";

export function Recruit(): ReactNode {
  return (
    <TaskPage>
      {(task) => (
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <div className="min-w-0 space-y-4">
            <Platform task={task} />
            <EntryLink task={task} />
          </div>
          <Recruiter task={task} />
        </div>
      )}
    </TaskPage>
  );
}
