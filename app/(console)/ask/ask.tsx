"use client";

import { useState, type ReactNode } from "react";
import { useApi } from "../_shared/server/api.ts";
import { Pager, usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState, WhenLoaded } from "../_shared/widgets/states.tsx";
import { TaskPage } from "../_shared/layout/task-page.tsx";
import { Answers } from "./answers.tsx";
import { AskForm } from "./ask-form.tsx";

const ASKS_PER_PAGE = 5;

export function Ask(): ReactNode {
  return (
    <TaskPage>
      {(task) => (
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <AskForm task={task} />
          <Asks task={task.name} />
        </div>
      )}
    </TaskPage>
  );
}

function Asks({ task }: { task: string }): ReactNode {
  const paging = usePaging(ASKS_PER_PAGE);
  const [isAnyOpen, setAnyOpen] = useState(false);
  const asks = useApi("listAsks", { task, ...paging.page }, { refreshMs: isAnyOpen ? 600 : 3_000, keepPrevious: true });
  if (isAnyOpen !== (asks.data?.items.some(({ state }) => state === "open") ?? false)) setAnyOpen(!isAnyOpen);
  return (
    <WhenLoaded value={asks}>
      {({ items, total }) => (
        <div className="grid min-w-0 gap-4">
          {total === 0 && (
            <EmptyState title="No questions yet">Ask one, and its answers appear here as they come.</EmptyState>
          )}
          {items.map((ask) => (
            <Answers key={ask.id} ask={ask} />
          ))}
          <Pager label="asks" paging={paging} total={total} />
        </div>
      )}
    </WhenLoaded>
  );
}
