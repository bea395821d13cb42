import type { ReactNode } from "react";
import type { TaskSnapshot } from "@/lib/contract/socket.ts";
import { Callout } from "../../_ui/tone.tsx";
import { useLiveTask } from "../_shared/server/live.ts";
import { usePaging, type Paging } from "../_shared/widgets/pager.tsx";
import { Loading } from "../_shared/widgets/states.tsx";

const WORKERS_PER_PAGE = 10;

interface LiveTaskProps {
  name: string;
  children: (snapshot: TaskSnapshot, paging: Paging) => ReactNode;
}

/** The part of a page that the server pushes. Nothing else is drawn again when a snapshot comes. */
export function LiveTask({ name, children }: LiveTaskProps): ReactNode {
  const paging = usePaging(WORKERS_PER_PAGE);
  const { snapshot, connection } = useLiveTask(name, paging.page);
  const lost = connection === "lost" && (
    <Callout tone="warn">
      <strong>Reconnecting to the server…</strong> What you see may be out of date.
    </Callout>
  );
  if (!snapshot) return <div className="min-h-screen">{lost || <Loading />}</div>;
  return (
    <>
      {lost}
      {children(snapshot, paging)}
    </>
  );
}
