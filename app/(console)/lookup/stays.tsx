import Link from "next/link";
import type { ReactNode } from "react";
import type { StayView } from "@/lib/contract/stays.ts";
import { formatClock, formatMoney } from "../../_ui/format.ts";
import { useApi } from "../_shared/server/api.ts";
import { END_REASONS } from "../_shared/people/end-reasons.ts";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import { StayMarks } from "../_shared/people/stay-marks.tsx";
import type { Column } from "../_shared/widgets/table.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";
import { lookupPath } from "../_shared/people/worker-link.tsx";

const COLUMNS: Column<StayView>[] = [
  {
    heading: "Task",
    cell: ({ task }) => (
      <Link href={taskPath("/pay", task)} prefetch={false} className="link inline-block min-w-16 wrap-anywhere">
        {task}
      </Link>
    ),
  },
  { heading: "Started", optional: true, cell: ({ startedAt }) => (startedAt ? formatMoment(startedAt) : "Never") },
  {
    heading: "Outcome",
    cell: (stay) => (
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        {stay.endReason ? END_REASONS[stay.endReason] : "Still open"}
        <StayMarks stay={stay} />
      </div>
    ),
  },
  { heading: "Receipt code", optional: true, cell: ({ code }) => <span className="font-mono">{code}</span> },
  { heading: "Waited", numeric: true, cell: (stay) => formatClock(stay.seconds * 1_000) },
  {
    heading: "Rate per hour",
    numeric: true,
    optional: true,
    cell: (stay) => formatMoney(stay.payCentsPerHour, stay.currency),
  },
  { heading: "Wait pay", numeric: true, cell: (stay) => formatMoney(stay.payCents, stay.currency) },
];

export function Stays({ workerId }: { workerId: string }): ReactNode {
  const paging = usePaging();
  const stays = useApi("listStays", { workerId, ...paging.page }, { refreshMs: 5_000, keepPrevious: true });
  return (
    <PagedTable
      label="Stays"
      value={stays}
      paging={paging}
      columns={COLUMNS}
      rowKey={(stay) => stay.code}
      empty={<EmptyState title="No stays" />}
    />
  );
}

export function Receipt({ stay }: { stay: StayView }): ReactNode {
  const worker = (
    <Link href={lookupPath(stay.workerId)} prefetch={false} className="link">
      {stay.workerId}
    </Link>
  );
  return (
    <dl className="grid grid-cols-2 gap-4 text-sm md:grid-cols-4">
      {[{ heading: "Worker", cell: () => worker }, ...COLUMNS].map(({ heading, cell }) => (
        <div key={heading} className="min-w-0">
          <dt className="text-xs text-muted">{heading}</dt>
          <dd className="wrap-anywhere">{cell(stay)}</dd>
        </div>
      ))}
    </dl>
  );
}
