import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { formatMoney } from "../../_ui/format.ts";
import { Badge } from "../../_ui/tone.tsx";
import { useApi } from "../_shared/server/api.ts";
import { Checkbox } from "../_shared/forms/fields.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import type { Column } from "../_shared/widgets/table.tsx";
import { firstPath } from "../_shared/layout/task-page.tsx";

const COLUMNS: Column<TaskView>[] = [
  {
    heading: "Task",
    cell: (task) => (
      <div className="flex flex-wrap items-center gap-2">
        <Link href={firstPath(task)} prefetch={false} className="link wrap-anywhere">
          {task.name}
        </Link>
        {task.demo && <Badge tone="info">Demo</Badge>}
        {task.purpose === "lobby" && <Badge>Lobby</Badge>}
        {task.madeByLink && <Badge tone="warn">Made by a link</Badge>}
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
  const [asked, setAsked] = useState(false);
  const archivedCount = useApi("listTasks", { archived: true, limit: 1 }).data?.total ?? 0;
  const archived = asked && archivedCount > 0;
  const tasks = useApi("listTasks", { ...paging.page, archived }, { refreshMs: 2_000, keepPrevious: true });
  return (
    <div className="space-y-3">
      <PagedTable
        label="Tasks"
        value={tasks}
        paging={paging}
        columns={COLUMNS}
        rowKey={(task) => task.name}
        empty={<EmptyState title="No tasks yet">Create one, or try the demo to see a fire first.</EmptyState>}
      />
      {archivedCount > 0 && (
        <Checkbox label={`Show the archive (${archivedCount})`} value={archived} onChange={setAsked} />
      )}
    </div>
  );
}
