import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { formatMoney } from "../../../_ui/format.ts";
import { SeatStatus } from "../../_shared/people/seat-status.tsx";
import { useApi } from "../../_shared/server/api.ts";
import { Pager, usePaging } from "../../_shared/widgets/pager.tsx";
import { Problem } from "../../_shared/widgets/states.tsx";
import { Table } from "../../_shared/widgets/table.tsx";
import { formatMoment } from "../../_shared/widgets/time.ts";
import { mostCentsOf, TypePayoff } from "./type-payoff.tsx";

/** Each of a worker's seats, with what it claimed and what is booked. Nothing, where no seat can win anything. */
export function WorkerPayoffs({ task, workerId }: { task: TaskView; workerId: string }): ReactNode {
  const paging = usePaging(5);
  const { data, error } = useApi(
    "listWorkerSeats",
    { task: task.name, workerId, ...paging.page },
    { keepPrevious: true },
  );
  const money = (cents: number | null, otherwise: string): string =>
    cents === null ? otherwise : formatMoney(cents, task.currency);
  const hasPayoffs = data?.items.some((seat) => mostCentsOf({ task, seat }) > 0 || seat.payoffCents !== null);
  if (!data || (!hasPayoffs && paging.page.offset === 0)) return <Problem error={error} />;
  return (
    <div className="border-t border-line pt-4">
      <Table
        label="Payoffs by seat"
        rows={data.items}
        rowKey={(seat) => seat.id}
        columns={[
          {
            heading: "Seat",
            cell: (seat) => (
              <div className="flex flex-wrap items-center gap-x-2">
                {formatMoment(seat.takenAt)}
                <SeatStatus {...seat} />
              </div>
            ),
          },
          { heading: "Claimed", numeric: true, optional: true, cell: (seat) => money(seat.claimedCents, "–") },
          { heading: "Payoff", numeric: true, cell: (seat) => money(seat.payoffCents, "Not booked") },
          { heading: "Change", actions: true, cell: (seat) => <TypePayoff task={task} seat={seat} /> },
        ]}
      />
      <Pager label="seats" paging={paging} total={data.total} />
    </div>
  );
}
