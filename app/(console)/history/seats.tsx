import type { ReactNode } from "react";
import type { FireView } from "@/lib/contract/fires.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { SeatView } from "@/lib/contract/seats.ts";
import { Button } from "../../_ui/button.tsx";
import { plural } from "../../_ui/format.ts";
import { SeatAction, SeatStatus } from "../_shared/people/seat-status.tsx";
import { WorkerLink } from "../_shared/people/worker-link.tsx";
import { useApi } from "../_shared/server/api.ts";
import { Dialog } from "../_shared/widgets/modal.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import type { Column } from "../_shared/widgets/table.tsx";
import { formatMoment, formatSeconds, formatTime } from "../_shared/widgets/time.ts";

function isTooLarge(info: unknown): info is { tooLarge: number } {
  return typeof (info as { tooLarge?: unknown } | null)?.tooLarge === "number";
}

const COLUMNS: Column<SeatView>[] = [
  {
    heading: "Seat",
    cell: ({ number, role, attempt }) => [number, role, attempt > 1 && `attempt ${attempt}`].filter(Boolean).join(", "),
  },
  { heading: "Worker", cell: (seat) => <WorkerLink workerId={seat.workerId} /> },
  {
    heading: "Outcome",
    cell: ({ info, ...seat }) => (
      <>
        <div className="flex flex-wrap items-center gap-2">
          <SeatStatus {...seat} info={info} />
          <SeatAction {...seat} info={info} />
        </div>
        {isTooLarge(info) ? (
          <p className="mt-1 max-w-xs text-xs text-warn">
            Its info was not kept: {plural(info.tooLarge, "character")}, where{" "}
            {LIMITS.seatInfoLength.toLocaleString("en")} fit.
          </p>
        ) : (
          info != null && (
            <p className="mt-1 max-w-xs font-mono text-xs wrap-anywhere text-muted">
              {typeof info === "string" ? info : JSON.stringify(info)}
            </p>
          )
        )}
      </>
    ),
  },
  { heading: "Taken", numeric: true, optional: true, cell: (seat) => formatTime(Date.parse(seat.takenAt), true) },
  {
    heading: "Response",
    numeric: true,
    cell: ({ responseMs }) => (responseMs === null ? "No click" : formatSeconds(responseMs)),
  },
];

export function SeatsDialog({ fire, onClose }: { fire: FireView; onClose: () => void }): ReactNode {
  const paging = usePaging(10);
  const seats = useApi("listSeats", { id: fire.id, ...paging.page }, { refreshMs: 3_000, keepPrevious: true });
  return (
    <Dialog wide title={`Seats of the fire of ${formatMoment(fire.createdAt)}`} onClose={onClose}>
      {(close) => (
        <div className="space-y-4">
          <div className="wrap-anywhere text-muted">
            <p>{fire.url}</p>
            <p className="text-xs">Fire id: {fire.id}</p>
          </div>
          <PagedTable
            label="Seats"
            value={seats}
            paging={paging}
            columns={COLUMNS}
            rowKey={(seat) => seat.id}
            empty={<EmptyState title="No seats">This fire has sent nobody to a task.</EmptyState>}
          />
          <div className="text-right">
            <Button onClick={close}>Close</Button>
          </div>
        </div>
      )}
    </Dialog>
  );
}
