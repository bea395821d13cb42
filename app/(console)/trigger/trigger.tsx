"use client";

import type { ReactNode } from "react";
import type { TaskSnapshot } from "@/lib/contract/socket.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { Fold } from "../_shared/forms/form.tsx";
import { TaskPage } from "../_shared/layout/task-page.tsx";
import { SendMessage } from "../_shared/people/send-message.tsx";
import { COSTLY_SETTINGS, IfAllowed } from "../_shared/server/rights.tsx";
import { PreviewButton } from "../_shared/task/preview.tsx";
import { TaskTool } from "../_shared/tools/task-tool.tsx";
import type { Paging } from "../_shared/widgets/pager.tsx";
import { Announcement } from "./announcement.tsx";
import { Banners, RuleProgress } from "./banners.tsx";
import { Charts } from "./charts.tsx";
import { Figures } from "./figures.tsx";
import { FireForm } from "./fire-form.tsx";
import { Fires } from "./fires.tsx";
import { GetReady } from "./get-ready.tsx";
import { Instructions } from "./instructions.tsx";
import { LiveTask } from "./live-task.tsx";
import { Pool } from "./pool.tsx";
import { Rule } from "./rule.tsx";

export function Trigger(): ReactNode {
  return (
    <TaskPage>
      {(task) => (
        <>
          <LiveTask name={task.name}>{firing}</LiveTask>
          <Charts task={task.name} currency={task.currency} />
          <Card title="More tools" actions={<ToolButtons task={task} />}>
            <div className="divide-y divide-line">
              <Instructions task={task} />
              <Announcement task={task} />
              <GetReady task={task.name} />
              <IfAllowed to="updateTask" {...COSTLY_SETTINGS}>
                <Rule task={task} />
              </IfAllowed>
              <Fold title="Connect your task tool">
                <TaskTool task={task} />
              </Fold>
            </div>
          </Card>
        </>
      )}
    </TaskPage>
  );
}

function ToolButtons({ task }: { task: TaskView }): ReactNode {
  return (
    <div className="flex flex-wrap gap-2">
      {task.working > 0 && <SendMessage task={task.name} to="everyone at the task" label="Message those at the task" />}
      <PreviewButton task={task} size="small" />
    </div>
  );
}

function firing({ task, workers, fires }: TaskSnapshot, paging: Paging): ReactNode {
  return (
    <>
      <Banners task={task}>
        <RuleProgress task={task} />
      </Banners>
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
