"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { Card } from "../../_ui/card.tsx";
import { Intro } from "../_parts/intro.tsx";
import { neverChanges } from "../_parts/last-task.ts";
import { Rows } from "../_parts/rows.tsx";
import { SampleTask } from "./sample-task.tsx";
import { WayBack } from "./way-back.tsx";

export function SamplePage(): ReactNode {
  const search = useSyncExternalStore(
    neverChanges,
    () => location.search,
    () => null,
  );
  if (search === null) return null;
  const query = new URLSearchParams(search);
  const params = [...query];
  const tracked = query.has("seatToken");

  return (
    <>
      <Intro title="Sample task">You made it. In a real study, the requester's own page opens here.</Intro>
      <Card>
        <SampleTask tracked={tracked} />
      </Card>
      {!tracked && query.has("workerId") && <WayBack query={query.toString()} />}
      <Card title="What this page received">
        {params.length > 0 ? (
          <Rows rows={params} />
        ) : (
          <p className="text-muted">Nothing. Fire a worker to this address, and their id shows up here.</p>
        )}
      </Card>
    </>
  );
}
