"use client";

import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { ParticipantView } from "@/lib/contract/participants.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { formatDuration, formatMoney } from "../../_ui/format.ts";
import { useApi } from "../_shared/server/api.ts";
import { EndSeat } from "../_shared/people/end-seat.tsx";
import { describeReward, EndingBadge } from "../_shared/people/ending.tsx";
import { TextField } from "../_shared/forms/fields.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import type { Column } from "../_shared/widgets/table.tsx";
import { TaskPage } from "../_shared/layout/task-page.tsx";
import { WorkerLink } from "../_shared/people/worker-link.tsx";
import { Data } from "./data.tsx";
import { RewardActions } from "./reward-actions.tsx";

const WAVE: Column<ParticipantView> = { heading: "Wave", cell: ({ wave }) => wave };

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
    ...(task.waves.length > 1 ? [WAVE] : []),
    {
      heading: "Group",
      optional: true,
      cell: ({ groupId, condition, role }) => (
        <span title={groupId ?? undefined}>
          {groupId ? <span className="font-mono">…{groupId.slice(-5)}</span> : "–"}{" "}
          <span className="text-muted">{[condition, role].filter(Boolean).join(" · ")}</span>
        </span>
      ),
    },
    { heading: "Reward", cell: describeReward },
    { heading: "Waited", numeric: true, optional: true, cell: ({ waitedMs }) => formatDuration(waitedMs) },
    {
      heading: "Pay",
      numeric: true,
      optional: true,
      cell: ({ payCents }) => formatMoney(payCents, task.currency),
    },
    {
      heading: "Actions",
      actions: true,
      cell: (participant) =>
        participant.seatState === "working" && participant.seatId ? (
          <EndSeat id={participant.seatId} workerId={participant.workerId} />
        ) : (
          <RewardActions task={task} participant={participant} />
        ),
    },
  ];
}

function List({ task }: { task: TaskView }): ReactNode {
  const paging = usePaging(25);
  const [typed, setTyped] = useState("");
  const search = typed.trim() || undefined;
  const query = { task: task.name, search, ...paging.page };
  const participants = useApi("listParticipants", query, { refreshMs: 3_000, keepPrevious: true });
  return (
    <Card title="Participants">
      <p className="mb-3 text-sm text-muted">
        Everyone keeps their pay. The reward comes on top, for those who earn it. The Pay tab lists what is still due.
      </p>
      <TextField
        label="Search by part of an id"
        type="search"
        className="mb-3 max-w-xs"
        maxLength={LIMITS.workerIdLength}
        value={typed}
        onChange={setTyped}
      />
      <PagedTable
        label="Participants"
        value={participants}
        paging={paging}
        columns={columnsOf(task)}
        rowKey={({ wave, workerId }) => `${wave} ${workerId}`}
        empty={
          search ? (
            <EmptyState title="No id has this in it">Try fewer characters.</EmptyState>
          ) : (
            <EmptyState title="Nobody has entered yet">Get the link for your workers on the Recruit tab.</EmptyState>
          )
        }
      />
    </Card>
  );
}

export function Participants(): ReactNode {
  return (
    <TaskPage>
      {(task) => (
        <>
          <Data task={task.name} />
          <List task={task} />
        </>
      )}
    </TaskPage>
  );
}
