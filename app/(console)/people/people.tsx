"use client";

import type { ReactNode } from "react";
import { Card } from "../../_ui/card.tsx";
import { plural } from "../../_ui/format.ts";
import { Badge } from "../../_ui/tone.tsx";
import { api, useApi } from "../_shared/server/api.ts";
import { usePaging } from "../_shared/widgets/pager.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { TaskPage } from "../_shared/layout/task-page.tsx";
import { AddIds } from "./add-ids.tsx";
import { IdList, IDS_PER_PAGE } from "./id-list.tsx";
import { Misses } from "./misses.tsx";
import { Tags } from "./tags.tsx";

export function People(): ReactNode {
  return (
    <TaskPage>
      {(task) => (
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <div className="grid min-w-0 gap-4">
            <Bans task={task.name} />
            <IfAllowed to="banEverywhere">
              <BansEverywhere />
            </IfAllowed>
            <Misses task={task} />
          </div>
          <div className="grid min-w-0 gap-4">
            <AllowList task={task.name} active={task.hasAllowList} />
            <Tags task={task.name} />
          </div>
        </div>
      )}
    </TaskPage>
  );
}

function Bans({ task }: { task: string }): ReactNode {
  const paging = usePaging(IDS_PER_PAGE);
  const bans = useApi("listBans", { task, ...paging.page }, { keepPrevious: true });
  return (
    <Card title="Banned from this task">
      <div className="space-y-3">
        <p className="text-sm text-muted">
          A banned worker cannot enter. One who is waiting is dismissed with their pay.
        </p>
        <IdList
          label="Bans from this task"
          value={bans}
          paging={paging}
          empty="Nobody is banned."
          remove={(workerId) => api.unban({ task, workerId })}
        />
        <AddIds
          title="Ban workers"
          submitLabel="Ban"
          add={async (list) => `Banned ${plural((await api.ban({ task, ...list })).banned.length, "worker")}.`}
        />
      </div>
    </Card>
  );
}

function BansEverywhere(): ReactNode {
  const paging = usePaging(IDS_PER_PAGE);
  const bans = useApi("listBansEverywhere", paging.page, { keepPrevious: true });
  return (
    <Card title="Banned from every task">
      <div className="space-y-3">
        <IdList
          label="Bans from every task"
          value={bans}
          paging={paging}
          empty="Nobody is banned from every task."
          remove={(workerId) => api.unbanEverywhere({ workerId })}
        />
        <AddIds
          title="Ban workers from every task"
          submitLabel="Ban everywhere"
          add={async (list) => `Banned ${plural((await api.banEverywhere(list)).banned.length, "worker")}.`}
        />
      </div>
    </Card>
  );
}

function AllowList({ task, active }: { task: string; active: boolean }): ReactNode {
  const paging = usePaging(IDS_PER_PAGE);
  const allowed = useApi("listAllowed", { task, ...paging.page }, { keepPrevious: true });
  return (
    <Card title="Allow list" actions={active && <Badge tone="info">In force</Badge>}>
      <div className="space-y-3">
        <p className="text-sm text-muted">
          While anyone is on this list, nobody else can enter, and others who are waiting are dismissed with their pay.
        </p>
        <IdList
          label="Allowed workers"
          value={allowed}
          paging={paging}
          empty="The list is empty, so anyone can enter."
          remove={(workerId) => api.disallow({ task, workerId })}
        />
        <AddIds
          title="Allow workers"
          submitLabel="Allow"
          add={async (list) => `Allowed ${plural((await api.allow({ task, ...list })).allowed.length, "worker")}.`}
        />
      </div>
    </Card>
  );
}
