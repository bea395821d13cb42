"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { buttonClass } from "../../_ui/button.tsx";
import { lastTask, neverChanges } from "../_parts/last-task.ts";

/** An entry link for the same worker. There is none where their task's name cannot be known. */
export function WayBack({ query }: { query: string }): ReactNode {
  const remembered = useSyncExternalStore(neverChanges, lastTask, () => null);
  const entry = new URLSearchParams(query);
  const task = entry.get("task") ?? remembered;
  if (task === null) return null;
  entry.set("task", task);

  return (
    <a href={`/join?${entry.toString()}`} className={`${buttonClass()} self-start`}>
      Wait for another task
    </a>
  );
}
