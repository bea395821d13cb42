import type { ReactNode } from "react";
import type { GroupView, SeatView } from "@/lib/contract/seats.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { Badge, type Tone } from "../../_ui/tone.tsx";
import { SeatAction, SeatStatus } from "../_shared/people/seat-status.tsx";
import { SendMessage } from "../_shared/people/send-message.tsx";
import { WorkerLink } from "../_shared/people/worker-link.tsx";
import { useApi } from "../_shared/server/api.ts";
import { recipesFor } from "../_shared/tools/recipes.ts";
import { Pager, usePaging } from "../_shared/widgets/pager.tsx";
import { EmptyState, WhenLoaded } from "../_shared/widgets/states.tsx";
import { formatTime } from "../_shared/widgets/time.ts";

const STATES: Record<GroupView["state"], readonly [label: string, tone: Tone]> = {
  playing: ["Playing", "info"],
  finished: ["Finished", "good"],
  broken: ["Broken", "warn"],
  sent: ["Sent", "good"],
};

function Member({ task, seat }: { task: string; seat: SeatView }): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-2 gap-y-1 py-1.5">
      <WorkerLink workerId={seat.workerId} />
      {seat.role && <span className="text-muted">{seat.role}</span>}
      <SeatStatus {...seat} />
      <span className="ml-auto flex gap-1">
        {seat.state === "working" && <SendMessage task={task} seatId={seat.id} to={seat.workerId} variant="quiet" />}
        <SeatAction {...seat} />
      </span>
    </li>
  );
}

function Group({ task, group }: { task: string; group: GroupView }): ReactNode {
  const { id, state, condition, startedAt, members, startingSize, intendedSize } = group;
  const short = startingSize < intendedSize && `started with ${startingSize} of ${intendedSize}`;
  const [label, tone] = STATES[state];
  const name = `group ${id.slice(-5)}`;
  return (
    <li aria-label={name} className="min-w-0 rounded-lg border border-line px-3 py-2 text-sm">
      <div className="flex min-h-8 flex-wrap items-center gap-x-2">
        <h3 title={id} className="font-medium first-letter:uppercase">
          {name}
        </h3>
        <Badge tone={tone}>{label}</Badge>
        <span className="mr-auto wrap-anywhere text-muted">
          {[condition, short, formatTime(Date.parse(startedAt))].filter(Boolean).join(" · ")}
        </span>
        {members.some((seat) => seat.state === "working") && (
          <SendMessage task={task} groupId={id} to={name} label="Message all" variant="quiet" />
        )}
      </div>
      <ul className="divide-y divide-line">
        {members.map((seat) => (
          <Member key={seat.id} task={task} seat={seat} />
        ))}
      </ul>
    </li>
  );
}

function closedTabs({ lobby, standingRule: rule, tool, scriptFindings, workerUrl }: TaskView): string | null {
  if (lobby?.noticesClosedTabs) return "Closed tabs are noticed, and the others in that group are told.";
  if (!rule?.noticeWhenSafe) return null;
  const recipe = tool && recipesFor(new URL(workerUrl).origin)[tool];
  const hasGap = scriptFindings.some(({ url, gap }) => gap !== null && url === rule.url);
  if (recipe?.coversEveryPage && recipe.urlFor(rule.url) === rule.url && !hasGap)
    return `With the steps for ${recipe.name}, closed tabs are noticed from the first seat.`;
  return "Closed tabs are not noticed until a rehearsal, or one person’s whole task, shows seat.js on every page.";
}

/** Each group that has gone, and who is in it. */
export function Groups({ task }: { task: TaskView }): ReactNode {
  const paging = usePaging(12);
  const groups = useApi("listGroups", { task: task.name, ...paging.page }, { refreshMs: 2_000, keepPrevious: true });
  const everyone = task.working > 0 && (
    <SendMessage task={task.name} to="everyone at the task" label="Message everyone" />
  );
  return (
    <Card title="Groups" actions={everyone}>
      <WhenLoaded value={groups}>
        {({ items, total }) => (
          <>
            {total === 0 && (
              <EmptyState title="No group has gone yet">One goes as soon as enough are waiting.</EmptyState>
            )}
            <ul aria-label="Groups" className="grid items-start gap-3 lg:grid-cols-2">
              {items.map((group) => (
                <Group key={group.id} task={task.name} group={group} />
              ))}
            </ul>
            <Pager label="groups" paging={paging} total={total} />
          </>
        )}
      </WhenLoaded>
      {!task.closed && <p className="mt-3 text-xs text-muted empty:hidden">{closedTabs(task)}</p>}
    </Card>
  );
}
