"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { TaskSnapshot } from "@/lib/contract/socket.ts";
import { Card } from "../../_ui/card.tsx";
import { TaskPage, taskPath } from "../_shared/layout/task-page.tsx";
import { Checklist } from "../_shared/task/checklist.tsx";
import { TaskTool } from "../_shared/tools/task-tool.tsx";
import type { Paging } from "../_shared/widgets/pager.tsx";
import { Announcement } from "../trigger/announcement.tsx";
import { Banners } from "../trigger/banners.tsx";
import { Instructions } from "../trigger/instructions.tsx";
import { LiveTask } from "../trigger/live-task.tsx";
import { Pool } from "../trigger/pool.tsx";
import { Groups } from "./groups.tsx";
import { Progress } from "./progress.tsx";

export function Lobby(): ReactNode {
  return <TaskPage>{({ name }) => <LiveTask name={name}>{study}</LiveTask>}</TaskPage>;
}

/** Until anyone has come, what is left to set up matters most. From then on, the progress does. */
function study({ task, workers, fires }: TaskSnapshot, paging: Paging): ReactNode {
  const hasBegun = workers.total > 0 || fires.length > 0;
  const setUp = !task.closed && [
    <Checklist key="checklist" task={task} saidAbove={task.warnings} />,
    <div key="tool" id="connect" className="scroll-mt-4">
      <Card title="Connect your task">
        <TaskTool task={task} />
      </Card>
    </div>,
  ];
  const watch = [
    <Progress key="progress" task={task} />,
    task.standingRule && <Groups key="groups" task={task} />,
    !task.closed && <Pool key="pool" task={task} workers={workers} paging={paging} />,
  ];
  const byHand = (
    <Link href={taskPath("/trigger", task.name)} prefetch={false} className="link text-sm">
      Send workers by hand
    </Link>
  );
  return (
    <>
      <Banners task={task} />
      {(hasBegun ? [watch, setUp] : [setUp, watch]).flat()}
      <Card title="More tools" actions={byHand}>
        <div className="divide-y divide-line">
          <Instructions task={task} />
          <Announcement task={task} />
        </div>
      </Card>
    </>
  );
}
