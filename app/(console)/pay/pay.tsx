"use client";

import Link from "next/link";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { TaskPage } from "../_shared/layout/task-page.tsx";
import { AllTasks } from "./all-tasks.tsx";
import { Balance } from "./balance.tsx";
import { Budget } from "./budget.tsx";
import { Payouts } from "./payouts.tsx";
import { StillDue } from "./still-due.tsx";
import { Workers } from "./workers.tsx";

export function Pay(): ReactNode {
  if (!useSearchParams().has("task")) return <AllTasks />;
  return (
    <TaskPage>
      {(task) => (
        <>
          <StillDue task={task} />
          <Balance task={task} />
          <div id="payouts">
            <Payouts task={task} />
          </div>
          <Workers task={task} />
          <Budget task={task} />
          <p className="text-sm">
            <Link href="/pay" prefetch={false} className="link">
              Pay in all tasks
            </Link>
          </p>
        </>
      )}
    </TaskPage>
  );
}
