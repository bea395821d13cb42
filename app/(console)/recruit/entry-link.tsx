import type { ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Card } from "../../_ui/card.tsx";
import { Callout } from "../../_ui/tone.tsx";
import { api } from "../_shared/api.ts";
import { CopyField } from "../_shared/copy-field.tsx";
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

/** The object URL is kept for the life of the page, since nothing tells when the download has read it. */
async function save(response: Response, name: string): Promise<void> {
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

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
            await save(await api.signLinks({ task: task.name, ...list }), "links.csv");
            return "links.csv has a link for each worker.";
          }}
        />
      </Card>
    );
  }
  const isLocal = /^(localhost|127\.|\[::1\])/.test(new URL(task.workerUrl).hostname);
  return (
    <Card title="Entry link">
      <div className="space-y-3">
        <CopyField {...LINKS[platform.kind]} value={task.workerUrl} />
        {isLocal && (
          <Callout tone="warn">
            This address works on this computer only. Before you recruit, set PUBLIC_URL to one that workers can reach.
          </Callout>
        )}
      </div>
    </Card>
  );
}
