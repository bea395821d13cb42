"use client";

import type { ReactNode } from "react";
import type { Ending, ParticipantView } from "@/lib/contract/participants.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { formatDuration, formatMoney } from "../../_ui/format.ts";
import { Badge, type Tone } from "../../_ui/tone.tsx";
import { useApi } from "../_shared/api.ts";
import { EndSeat } from "../_shared/end-seat.tsx";
import { PagedTable } from "../_shared/paged-table.tsx";
import { usePaging } from "../_shared/pager.tsx";
import { EmptyState } from "../_shared/states.tsx";
import type { Column } from "../_shared/table.tsx";
import { TaskPage } from "../_shared/task-page.tsx";
import { WorkerLink } from "../_shared/worker-link.tsx";
import { RewardActions } from "./reward-actions.tsx";

const ENDINGS: Record<Ending, [label: string, tone: Tone]> = {
  completed: ["Completed", "good"],
  sent: ["Sent", "good"],
  unused: ["Not needed", "neutral"],
  failed: ["Did not finish", "bad"],
  left: ["Left", "warn"],
  declined: ["Declined", "neutral"],
  screenedOut: ["Screened out", "neutral"],
  removed: ["Removed", "warn"],
};

const REWARDS = { open: "–", earned: "Earned", undecided: "You decide", none: "None" };

function EndingBadge({ ending, seatState }: ParticipantView): ReactNode {
  const [label, tone] = ending ? ENDINGS[ending] : ([seatState === "working" ? "Working" : "Waiting", "info"] as const);
  return <Badge tone={tone}>{label}</Badge>;
}

function columnsOf(task: TaskView): Column<ParticipantView>[] {
  return [
    {
      heading: "Worker",
      cell: (participant) => (
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <WorkerLink workerId={participant.workerId} />
          <EndingBadge {...participant} />
        </div>
      ),
    },
    { heading: "Reward", cell: ({ reward }) => REWARDS[reward] },
    { heading: "Waited", numeric: true, optional: true, cell: ({ waitedMs }) => formatDuration(waitedMs) },
    {
      heading: "Pay",
      numeric: true,
      optional: true,
      cell: ({ waitCents, extraCents }) => formatMoney(waitCents + extraCents, task.currency),
    },
    {
      heading: "Actions",
      actions: true,
      cell: (participant) =>
        participant.seatState === "working" && participant.seatId ? (
          <EndSeat id={participant.seatId} workerId={participant.workerId} />
        ) : (
          <RewardActions task={task.name} participant={participant} />
        ),
    },
  ];
}

function List({ task }: { task: TaskView }): ReactNode {
  const paging = usePaging(25);
  const query = { task: task.name, ...paging.page };
  const participants = useApi("listParticipants", query, { refreshMs: 3_000, keepPrevious: true });
  const download = (
    <a href={`/api/tasks/${encodeURIComponent(task.name)}/participants.csv`} download className="link text-sm">
      Download participants.csv
    </a>
  );
  return (
    <Card title="Participants" actions={download}>
      <p className="mb-3 text-sm text-muted">
        Everyone keeps their pay. The reward is what their platform gives, and goes with the completion code.
      </p>
      <PagedTable
        label="Participants"
        value={participants}
        paging={paging}
        columns={columnsOf(task)}
        rowKey={({ workerId }) => workerId}
        empty={
          <EmptyState title="Nobody has entered yet">Get the link for your workers on the Recruit tab.</EmptyState>
        }
      />
    </Card>
  );
}

export function Participants(): ReactNode {
  return <TaskPage>{(task) => <List task={task} />}</TaskPage>;
}
