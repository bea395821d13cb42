"use client";

import type { ReactNode } from "react";
import { Card } from "../../_ui/card.tsx";
import { Callout } from "../../_ui/tone.tsx";
import { useLiveTask } from "../_shared/live.ts";
import { usePaging } from "../_shared/pager.tsx";
import { Loading } from "../_shared/states.tsx";
import { TaskPage } from "../_shared/task-page.tsx";
import { Announcement } from "./announcement.tsx";
import { Banners } from "./banners.tsx";
import { Charts } from "./charts.tsx";
import { Figures } from "./figures.tsx";
import { FireForm } from "./fire-form.tsx";
import { Fires } from "./fires.tsx";
import { GetReady } from "./get-ready.tsx";
import { Instructions } from "./instructions.tsx";
import { Pool } from "./pool.tsx";
import { Rule } from "./rule.tsx";

const WORKERS_PER_PAGE = 10;

export function Trigger(): ReactNode {
  return (
    <TaskPage>
      {(task) => (
        <>
          <LiveTask name={task.name} />
          <Charts task={task.name} currency={task.currency} />
          <Card title="More tools">
            <div className="divide-y divide-line">
              <Instructions task={task} />
              <Announcement task={task} />
              <GetReady task={task.name} />
              <Rule task={task} />
            </div>
          </Card>
        </>
      )}
    </TaskPage>
  );
}

/** The part that the server pushes. Nothing else is drawn again when a snapshot comes. */
function LiveTask({ name }: { name: string }): ReactNode {
  const paging = usePaging(WORKERS_PER_PAGE);
  const { snapshot, connection } = useLiveTask(name, paging.page);
  const lost = connection === "lost" && (
    <Callout tone="warn">
      <strong>Reconnecting to the server…</strong> What you see may be out of date.
    </Callout>
  );
  if (!snapshot) return <div className="min-h-screen">{lost || <Loading />}</div>;

  const { task, workers, fires } = snapshot;
  return (
    <>
      {lost}
      <Banners task={task} />
      <Figures task={task} />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <div className="grid min-w-0 gap-4">
          <FireForm task={task} fires={fires} />
          <Fires task={task} fires={fires} />
        </div>
        <Pool task={task} workers={workers} paging={paging} />
      </div>
    </>
  );
}
