import Link from "next/link";
import type { ReactNode } from "react";
import type { PaySummary } from "@/lib/contract/pay.ts";
import { Card } from "../../_ui/card.tsx";
import { formatMoney } from "../../_ui/format.ts";
import { useApi } from "../_shared/server/api.ts";
import { ConsolePage } from "../_shared/layout/console-page.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import type { Column } from "../_shared/widgets/table.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";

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
  { heading: "Left to the platform", numeric: true, cell: (pay) => formatMoney(pay.baseCents, pay.currency) },
];

export function AllTasks(): ReactNode {
  const paging = usePaging();
  const tasks = useApi("listPay", paging.page, { refreshMs: 5_000, keepPrevious: true });
  return (
    <ConsolePage
      title="Pay in all tasks"
      intro="Open a task to pay its workers, and to see who is still due a reward from their platform."
    >
      <Card>
        <PagedTable
          label="Tasks"
          value={tasks}
          paging={paging}
          columns={COLUMNS}
          rowKey={(pay) => pay.task}
          empty={
            <EmptyState title="Nobody has earned any money yet">
              A task shows here once a paid wait ends. Course credit is on its own Pay tab.
            </EmptyState>
          }
        />
      </Card>
    </ConsolePage>
  );
}
