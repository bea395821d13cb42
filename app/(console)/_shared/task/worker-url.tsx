import Link from "next/link";
import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Callout } from "../../../_ui/tone.tsx";
import { useApi } from "../server/api.ts";
import { CopyField } from "../widgets/copy-field.tsx";
import { taskPath } from "../layout/task-page.tsx";

/** The link to give to workers. It is held back while those from Prolific would have no way to submit. */
export function WorkerUrl({ task, ...field }: { task: TaskView; label: string; hint: ReactNode }): ReactNode {
  const lacksCode = task.platform?.kind === "prolific" && !task.platform.completionCode;
  const server = useApi("getServer", lacksCode ? {} : null).data;
  if (!lacksCode || server?.hasProlificToken) return <CopyField {...field} value={task.workerUrl} />;
  return (
    <Callout tone="warn">
      The link for Prolific shows once you have{" "}
      <Link href={`${taskPath("/recruit", task.name)}#platform`} prefetch={false} className="font-medium underline">
        entered your study’s completion code
      </Link>
      . Without it, nobody could submit.
    </Callout>
  );
}
