import Link from "next/link";
import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { formatMoney } from "../../_ui/format.ts";
import { Badge } from "../../_ui/tone.tsx";
import { useApi } from "../_shared/api.ts";
import { PagedTable } from "../_shared/paged-table.tsx";
import { usePaging } from "../_shared/pager.tsx";
import { EmptyState } from "../_shared/states.tsx";
import type { Column } from "../_shared/table.tsx";
import { taskPath } from "../_shared/task-page.tsx";

const COLUMNS: Column<TaskView>[] = [
  {
    heading: "Task",
    cell: (task) => (
      <div className="flex flex-wrap items-center gap-2">
        <Link href={taskPath("/trigger", task.name)} prefetch={false} className="link wrap-anywhere">
          {task.name}
        </Link>
        {task.demo && <Badge tone="info">Demo</Badge>}
        {task.paused && <Badge tone="warn">Paused</Badge>}
        {task.closed && <Badge>Closed</Badge>}
      </div>
    ),
  },
  { heading: "Online", numeric: true, cell: (task) => task.online.toLocaleString("en") },
  { heading: "Fires in queue", numeric: true, optional: true, cell: (task) => task.queued.toLocaleString("en") },
  { heading: "Spent", numeric: true, cell: (task) => formatMoney(task.spend.spentCents, task.currency) },
];

export function TaskList(): ReactNode {
  const paging = usePaging();
  const tasks = useApi("listTasks", paging.page, { refreshMs: 2_000, keepPrevious: true });
  return (
    <PagedTable
      label="Tasks"
      value={tasks}
      paging={paging}
      columns={COLUMNS}
      rowKey={(task) => task.name}
      empty={<EmptyState title="No tasks yet">Create one, or try the demo to see a fire first.</EmptyState>}
    />
  );
}
