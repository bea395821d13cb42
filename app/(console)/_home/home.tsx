"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { NotifySwitch } from "../_shared/attention/notifications.tsx";
import { api, useAction } from "../_shared/server/api.ts";
import { ConsolePage } from "../_shared/layout/console-page.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";
import { NeedsYou } from "./needs-you.tsx";
import { NewTask } from "./new-task.tsx";
import { TaskList } from "./task-list.tsx";

export function Home(): ReactNode {
  return (
    <ConsolePage title="Tasks" intro="A task is a pool of workers who are paid to wait until you fire them at a URL.">
      <div className="grid items-start gap-4 lg:grid-cols-3">
        <NeedsYou />
        <Card className="lg:col-span-2">
          <TaskList />
          <div className="mt-4 border-t border-line pt-4">
            <NotifySwitch />
          </div>
        </Card>
        <div className="grid gap-4">
          <IfAllowed to="createTask">
            <NewTask />
          </IfAllowed>
          <IfAllowed to="simulate">
            <TryIt />
          </IfAllowed>
        </div>
      </div>
    </ConsolePage>
  );
}

function TryIt(): ReactNode {
  const router = useRouter();
  const simulate = useAction(async () => router.push(taskPath("/trigger", (await api.simulate()).task)));
  return (
    <Card title="New here?">
      <div className="space-y-4">
        <p className="text-sm text-muted">
          Add simulated workers to a demo task, and fire them at a sample page. They cost nothing.
        </p>
        <Problem error={simulate.error} />
        <Button aria-disabled={simulate.pending} onClick={() => simulate.run()}>
          Try it with simulated workers
        </Button>
      </div>
    </Card>
  );
}
