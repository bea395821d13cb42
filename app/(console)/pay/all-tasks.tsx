import Link from "next/link";
import type { ReactNode } from "react";
import type { PaySummary } from "@/lib/contract/pay.ts";
import { Card } from "../../_ui/card.tsx";
import { formatMoney } from "../../_ui/format.ts";
import { useApi } from "../_shared/api.ts";
import { ConsolePage } from "../_shared/console-page.tsx";
import { PagedTable } from "../_shared/paged-table.tsx";
import { usePaging } from "../_shared/pager.tsx";
import { EmptyState } from "../_shared/states.tsx";
import type { Column } from "../_shared/table.tsx";
import { taskPath } from "../_shared/task-page.tsx";

const COLUMNS: Column<PaySummary>[] = [
  {
    heading: "Task",
    cell: ({ task }) => (
      <Link href={taskPath("/pay", task)} prefetch={false} className="link wrap-anywhere">
        {task}
      </Link>
    ),
  },
  { heading: "Owed", numeric: true, cell: (pay) => formatMoney(pay.owedCents, pay.currency) },
  { heading: "Sent", numeric: true, cell: (pay) => formatMoney(pay.sentCents, pay.currency) },
  { heading: "Unclear", numeric: true, cell: (pay) => formatMoney(pay.unclearCents, pay.currency) },
  { heading: "Paid", numeric: true, cell: (pay) => formatMoney(pay.paidCents, pay.currency) },
];

export function AllTasks(): ReactNode {
  const paging = usePaging();
  const tasks = useApi("listPay", paging.page, { refreshMs: 5_000, keepPrevious: true });
  return (
    <ConsolePage title="Pay in all tasks" intro="Open a task to pay its workers.">
      <Card>
        <PagedTable
          label="Tasks"
          value={tasks}
          paging={paging}
          columns={COLUMNS}
          rowKey={(pay) => pay.task}
          empty={
            <EmptyState title="Nobody has earned anything yet">A task shows here once a paid wait ends.</EmptyState>
          }
        />
      </Card>
    </ConsolePage>
  );
}
