import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { plural } from "../../_ui/format.ts";
import { useApi } from "../_shared/server/api.ts";

/** Whether more people are needed, in a sentence: the recruiter's own, or advice for a study that is run by hand. */
export function Demand({ task }: { task: TaskView }): ReactNode {
  const recruiter = useApi("getRecruiter", { task: task.name }, { refreshMs: 3_000 }).data;
  if (!recruiter || !task.lobby || task.closed) return null;
  const { placesToAdd, why } = task.lobby.demand;
  const isRunning = recruiter.state !== "off";
  const buying = recruiter.activity === "recruiting" ? "Recruiting." : "Recruiting nobody.";
  const advice =
    placesToAdd > 0 ? `Have ${plural(placesToAdd, "place")} open on your platform.` : "Have no more places open.";
  return (
    <p role="status" aria-label="Recruiting" className="mb-4 text-sm">
      <strong className="font-medium">{isRunning ? buying : advice}</strong>{" "}
      <span className="text-muted">{isRunning ? recruiter.why : why}</span>
    </p>
  );
}
