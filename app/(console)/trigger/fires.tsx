import Link from "next/link";
import type { ReactNode } from "react";
import type { FireView } from "@/lib/contract/fires.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatClock, plural } from "../../_ui/format.ts";
import { Badge, Callout } from "../../_ui/tone.tsx";
import { api, useAction } from "../_shared/server/api.ts";
import { useBriefly } from "../_shared/widgets/briefly.ts";
import { CancelFire, FireBadge, MODE_NAMES, progressOf, talliesOf } from "../_shared/task/fire-status.tsx";
import { ConfirmButton } from "../_shared/widgets/dialog.tsx";
import { EmptyState, Problem } from "../_shared/widgets/states.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";
import { formatMoment, formatTime } from "../_shared/widgets/time.ts";

export function Fires({ task, fires }: { task: TaskView; fires: readonly FireView[] }): ReactNode {
  const [notice, notify] = useBriefly();
  const pause = useAction((paused: boolean) => (paused ? api.pause : api.resume)({ task: task.name }));
  const actions = (
    <div className="flex gap-2">
      {task.queued > 0 && (
        <ConfirmButton
          size="small"
          label="Clear queue"
          title="Clear the queue?"
          confirmLabel="Cancel these fires"
          onConfirm={async () =>
            notify(`Cancelled ${plural((await api.clearFires({ task: task.name })).cleared, "fire")}.`)
          }
        >
          <p>Every queued and open fire is cancelled. Workers who have gone keep their seats, and the rest wait on.</p>
        </ConfirmButton>
      )}
      <Button size="small" variant={task.paused ? "primary" : "secondary"} onClick={() => pause.run(!task.paused)}>
        {task.paused ? "Resume" : "Pause"}
      </Button>
    </div>
  );

  return (
    <Card title={task.purpose === "lobby" ? "Latest groups" : "Fires"} actions={actions}>
      <div className="space-y-3">
        <Problem error={pause.error} />
        {notice && <Callout tone="good">{notice}</Callout>}
        {fires.length === 0 ? (
          <EmptyState title="No fires yet">
            {task.standingRule ? "Each group shows here as it forms." : "Give a URL and a count, then press Fire."}
          </EmptyState>
        ) : (
          <ul aria-label="Latest fires" className="divide-y divide-line">
            {fires.map((fire) => (
              <Progress key={fire.id} fire={fire} />
            ))}
          </ul>
        )}
        <p className="text-xs text-muted">
          {task.queued.toLocaleString("en")} in the queue, which holds {task.queueCapacity.toLocaleString("en")}.{" "}
          <Link href={taskPath("/history", task.name)} prefetch={false} className="link">
            Every fire and seat
          </Link>
        </p>
      </div>
    </Card>
  );
}

function timingOf({ state, expiresInMs, startAt, after }: FireView): string[] {
  if (expiresInMs !== null) return [`${formatClock(expiresInMs)} left`];
  if (state !== "queued") return [];
  return [...(startAt ? [`starts ${formatMoment(startAt)}`] : []), ...(after ? ["after another fire"] : [])];
}

function Progress({ fire }: { fire: FireView }): ReactNode {
  const share = (count: number): { width: string } => ({ width: `${(100 * count) / Math.max(1, fire.count)}%` });
  const details = [...(fire.mode === "race" ? [] : [MODE_NAMES[fire.mode]]), ...talliesOf(fire), ...timingOf(fire)];
  return (
    <li className="space-y-1.5 py-2 first:pt-0 last:pb-0">
      <div className="flex items-center gap-2 text-xs text-muted tabular-nums">
        <span className="shrink-0 text-sm font-medium text-ink">{progressOf(fire)}</span>
        {fire.broken ? <Badge tone="warn">Broke</Badge> : <FireBadge state={fire.state} />}
        <span className="w-0 grow truncate" title={fire.url ?? undefined}>
          {fire.url}
        </span>
        <span className="shrink-0 max-sm:hidden">{formatTime(Date.parse(fire.createdAt))}</span>
      </div>
      {!fire.finished && (
        <div className="flex h-1.5 overflow-hidden rounded-full bg-sunken">
          <div className="bg-accent" style={share(fire.sent)} />
          <div className="bg-accent/40" style={share(fire.held)} />
        </div>
      )}
      {(details.length > 0 || !fire.finished) && (
        <div className="flex flex-wrap items-center gap-2">
          <p className="flex-1 text-xs text-muted tabular-nums">{details.join(" · ")}</p>
          <CancelFire fire={fire} />
        </div>
      )}
      {fire.reason && <p className="text-xs wrap-anywhere text-warn">{fire.reason}</p>}
    </li>
  );
}
