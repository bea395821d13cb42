import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { Page } from "@/lib/contract/fields.ts";
import type { StayView } from "@/lib/contract/stays.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatClock, formatMoney } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { useBriefly } from "../_shared/widgets/briefly.ts";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import type { Paging } from "../_shared/widgets/pager.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import { StayMarks } from "../_shared/people/stay-marks.tsx";
import type { Column } from "../_shared/widgets/table.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";
import { WorkerLink } from "../_shared/people/worker-link.tsx";
import { WorkerUrl } from "../_shared/task/worker-url.tsx";
import { DismissDialog, RemoveDialog } from "./dismiss.tsx";

const COLUMNS: Column<StayView>[] = [
  {
    heading: "Worker",
    cell: (stay) => (
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <WorkerLink workerId={stay.workerId} />
        <StayMarks stay={stay} />
      </div>
    ),
  },
  { heading: "Waited", numeric: true, cell: (stay) => formatClock(stay.seconds * 1_000) },
  { heading: "Earned", numeric: true, optional: true, cell: (stay) => formatMoney(stay.payCents, stay.currency) },
];

export function Pool({
  task,
  workers,
  paging,
}: {
  task: TaskView;
  workers: Page<StayView>;
  paging: Paging;
}): ReactNode {
  const [notice, notify] = useBriefly();
  const [dismissing, setDismissing] = useState(false);
  // Held here, since the worker's row can move to another page while the dialog is open.
  const [removing, setRemoving] = useState<string>();
  const remove: Column<StayView> = {
    heading: "Actions",
    actions: true,
    cell: ({ workerId }) => (
      <Button
        variant="quiet"
        size="small"
        className="-my-1.5"
        aria-label={`Remove ${workerId}`}
        onClick={() => setRemoving(workerId)}
      >
        Remove
      </Button>
    ),
  };
  const dismiss = (
    <Button size="small" disabled={workers.total === 0} onClick={() => setDismissing(true)}>
      Pay and dismiss
    </Button>
  );

  return (
    <Card title="Pool" actions={dismiss}>
      <div className="space-y-3">
        {notice && <Callout tone="good">{notice}</Callout>}
        <PagedTable
          label="Workers"
          value={{ data: workers, error: undefined }}
          paging={paging}
          columns={[...COLUMNS, remove]}
          rowKey={(stay) => stay.code}
          empty={
            <EmptyState title="Nobody is waiting">
              Give workers the link below. They appear here as they arrive.
            </EmptyState>
          }
        />
        <div className="border-t border-line pt-3">
          <WorkerUrl task={task} label="Worker link" hint={<LinkHint task={task} />} />
        </div>
      </div>
      {dismissing && <DismissDialog task={task.name} onDone={notify} onClose={() => setDismissing(false)} />}
      {removing !== undefined && (
        <RemoveDialog task={task.name} workerId={removing} onDone={notify} onClose={() => setRemoving(undefined)} />
      )}
    </Card>
  );
}

function LinkHint({ task }: { task: TaskView }): ReactNode {
  return (
    <>
      {task.workerUrl.includes("<workerId>") && "Put each worker’s id in place of <workerId>. "}
      <Link href={taskPath("/recruit", task.name)} prefetch={false} className="link">
        Links for Prolific and other platforms
      </Link>
    </>
  );
}
