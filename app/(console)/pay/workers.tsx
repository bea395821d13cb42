import { useState, type ReactNode } from "react";
import { MINIMUM_CENTS_PER_HOUR, type WorkerPay } from "@/lib/contract/pay.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatDuration, formatMoney } from "../../_ui/format.ts";
import { Badge, Callout } from "../../_ui/tone.tsx";
import { useApi } from "../_shared/server/api.ts";
import { TextField } from "../_shared/forms/fields.tsx";
import { EmptyState, WhenLoaded } from "../_shared/widgets/states.tsx";
import { Table, type Column } from "../_shared/widgets/table.tsx";
import { Ledger } from "./ledger.tsx";

const PAGE_SIZE = 25;

function columnsOf({ currency }: TaskView, rows: WorkerPay[], open: (workerId: string) => void): Column<WorkerPay>[] {
  const money = (cents: number): string => formatMoney(cents, currency);
  const ifAny = (heading: string, part: "rewardCents" | "payoffCents"): Column<WorkerPay>[] =>
    rows.some((pay) => pay[part] > 0)
      ? [{ heading, numeric: true, optional: true, cell: (pay) => money(pay[part]) }]
      : [];
  return [
    {
      heading: "Worker",
      cell: ({ workerId, waiting, unclearCents }) => (
        <div className="flex flex-wrap items-center gap-x-2">
          <button type="button" className="link cursor-pointer text-left wrap-anywhere" onClick={() => open(workerId)}>
            {workerId}
          </button>
          {waiting && <Badge>Waiting</Badge>}
          {unclearCents > 0 && <Badge tone="bad">{money(unclearCents)} unclear</Badge>}
        </div>
      ),
    },
    { heading: "Waited", numeric: true, optional: true, cell: (pay) => formatDuration(pay.seconds * 1_000) },
    {
      heading: "Hourly rate",
      numeric: true,
      cell: ({ centsPerHour, belowMinimum }) => {
        if (centsPerHour === null) return "–";
        return belowMinimum ? <Badge tone="warn">{money(centsPerHour)} low</Badge> : money(centsPerHour);
      },
    },
    ...ifAny("Reward in their pay", "rewardCents"),
    ...ifAny("Payoffs", "payoffCents"),
    { heading: "Owed", numeric: true, cell: (pay) => money(pay.owedCents) },
    { heading: "Sent", numeric: true, optional: true, cell: (pay) => money(pay.sentCents) },
    { heading: "Paid", numeric: true, cell: (pay) => money(pay.paidCents) },
  ];
}

export function Workers({ task }: { task: TaskView }): ReactNode {
  const [typed, setTyped] = useState("");
  // Where each page after the first begins.
  const [starts, setStarts] = useState<string[]>([]);
  const [opened, setOpened] = useState<string>();
  const query = { task: task.name, from: starts.at(-1) ?? (typed.trim() || undefined), limit: PAGE_SIZE };
  const workers = useApi("listWorkerPay", query, { refreshMs: 3_000, keepPrevious: true });

  function search(text: string): void {
    setTyped(text);
    setStarts([]);
  }

  return (
    <Card title="Workers" actions={<Download task={task.name} />}>
      <WhenLoaded value={workers}>
        {({ items, next }) => (
          <div className="space-y-3">
            {items.some((pay) => pay.belowMinimum) && (
              <Callout tone="warn">
                Some workers earned less than Prolific’s minimum of{" "}
                {formatMoney(MINIMUM_CENTS_PER_HOUR[task.currency] ?? 0, task.currency)} an hour. Open a worker to add
                to their pay, or raise the task’s pay in its settings.
              </Callout>
            )}
            {(typed !== "" || starts.length > 0 || next !== null) && (
              <TextField
                label="Jump to a worker id"
                className="max-w-xs"
                maxLength={200}
                value={typed}
                onChange={search}
              />
            )}
            {items.length > 0 ? (
              <Table
                label="Pay by worker"
                rows={items}
                rowKey={(pay) => pay.workerId}
                columns={columnsOf(task, items, setOpened)}
              />
            ) : typed === "" ? (
              <EmptyState title="Nobody has waited yet">Get the link for your workers on the Recruit tab.</EmptyState>
            ) : (
              <EmptyState title="No worker has this id, or a later one">Check it for typing errors.</EmptyState>
            )}
            {(starts.length > 0 || next !== null) && (
              <nav aria-label="Pages of workers" className="flex justify-end gap-2">
                <Button size="small" disabled={starts.length === 0} onClick={() => setStarts(starts.slice(0, -1))}>
                  Previous
                </Button>
                <Button size="small" disabled={next === null} onClick={() => next && setStarts([...starts, next])}>
                  Next
                </Button>
              </nav>
            )}
          </div>
        )}
      </WhenLoaded>
      {opened !== undefined && <Ledger task={task} workerId={opened} onClose={() => setOpened(undefined)} />}
    </Card>
  );
}

/** A list to pay from comes only with a payout, which sets its amounts aside. */
function Download({ task }: { task: string }): ReactNode {
  return (
    <a href={`/api/tasks/${encodeURIComponent(task)}/pay.csv`} download className="link text-sm">
      Download pay.csv
    </a>
  );
}
