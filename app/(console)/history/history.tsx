"use client";

import { useState, type ReactNode } from "react";
import { fireState, type FireState, type FireView } from "@/lib/contract/fires.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { useApi } from "../_shared/server/api.ts";
import { SelectField } from "../_shared/forms/fields.tsx";
import { CancelFire, FIRE_STATES, FireBadge, MODE_NAMES, progressOf, talliesOf } from "../_shared/task/fire-status.tsx";
import { PagedTable } from "../_shared/widgets/paged-table.tsx";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState } from "../_shared/widgets/states.tsx";
import type { Column } from "../_shared/widgets/table.tsx";
import { TaskPage } from "../_shared/layout/task-page.tsx";
import { formatMoment } from "../_shared/widgets/time.ts";
import { SeatsDialog } from "./seats.tsx";

const FILTERS = [["", "Any"] as const, ...fireState.options.map((state) => [state, FIRE_STATES[state].label] as const)];

const COLUMNS: Column<FireView>[] = [
  { heading: "Fired", cell: (fire) => formatMoment(fire.createdAt) },
  { heading: "URL", optional: true, cell: (fire) => <p className="line-clamp-2 max-w-sm wrap-anywhere">{fire.url}</p> },
  { heading: "Mode", optional: true, cell: (fire) => MODE_NAMES[fire.mode] },
  {
    heading: "Progress",
    cell: (fire) => (
      <>
        <div className="flex flex-wrap items-center gap-x-2">
          <span className="whitespace-nowrap">{progressOf(fire)}</span>
          <FireBadge state={fire.state} />
        </div>
        <p className="max-w-xs text-xs wrap-anywhere text-muted">
          {[...talliesOf(fire), fire.reason].filter(Boolean).join(" · ")}
        </p>
      </>
    ),
  },
];

export function History(): ReactNode {
  return <TaskPage>{(task) => <EveryFire task={task.name} />}</TaskPage>;
}

function EveryFire({ task }: { task: string }): ReactNode {
  const paging = usePaging();
  const [state, setState] = useState<FireState | "">("");
  const [opened, setOpened] = useState<FireView>();
  const query = { task, state: state || undefined, ...paging.page };
  const fires = useApi("listFires", query, { refreshMs: 3_000, keepPrevious: true });
  const actions: Column<FireView> = {
    heading: "Actions",
    actions: true,
    cell: (fire) => (
      <div className="flex flex-wrap justify-end gap-2">
        <CancelFire fire={fire} />
        <Button size="small" onClick={() => setOpened(fire)}>
          Seats
        </Button>
      </div>
    ),
  };
  const filter = (
    <SelectField
      label="State"
      className="flex items-baseline gap-2 *:first:shrink-0"
      options={FILTERS}
      value={state}
      onChange={(chosen) => {
        setState(chosen);
        paging.setOffset(0);
      }}
    />
  );

  return (
    <Card title="Every fire" actions={filter}>
      <PagedTable
        label="Fires"
        value={fires}
        paging={paging}
        columns={[...COLUMNS, actions]}
        rowKey={(fire) => fire.id}
        empty={
          state ? (
            <EmptyState title={`No ${state} fires`}>Choose another state.</EmptyState>
          ) : (
            <EmptyState title="No fires yet">Fire from the Trigger page, and each fire is kept here.</EmptyState>
          )
        }
      />
      {opened && <SeatsDialog fire={opened} onClose={() => setOpened(undefined)} />}
    </Card>
  );
}
