import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { api } from "../_shared/server/api.ts";
import { saveFile } from "../_shared/widgets/save-file.ts";
import { WorkerUrl } from "../_shared/task/worker-url.tsx";
import { AddIds } from "../people/add-ids.tsx";

const LINKS = {
  link: { label: "Link for each worker", hint: "Put the worker’s own id in place of <workerId>." },
  prolific: {
    label: "Study URL for Prolific",
    hint: "Paste it as it is, and have Prolific record ids in URL parameters.",
  },
  connect: { label: "Project URL for Connect", hint: "Paste it as it is. Connect adds each participant’s id." },
  sona: { label: "Study URL for SONA", hint: "Paste it as it is. SONA fills in each participant’s survey code." },
};

export function EntryLink({ task }: { task: TaskView }): ReactNode {
  const platform = task.platform ?? { kind: "link" };
  if (platform.kind === "link" && platform.signed) {
    return (
      <Card title="Entry links">
        <p className="text-sm text-muted">Each worker needs a link of their own. List their ids to get the links.</p>
        <AddIds
          title="Make signed links"
          submitLabel="Download the links"
          add={async (list) => {
            saveFile(await (await api.signLinks({ task: task.name, ...list })).blob(), "links.csv");
            return "links.csv has a link for each worker.";
          }}
        />
      </Card>
    );
  }
  return (
    <Card title="Entry link">
      <WorkerUrl task={task} {...LINKS[platform.kind]} />
    </Card>
  );
}
