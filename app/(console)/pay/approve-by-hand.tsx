import type { ReactNode } from "react";
import useSWR from "swr";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { ParticipantView } from "@/lib/contract/participants.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { plural } from "../../_ui/format.ts";
import { api } from "../_shared/server/api.ts";
import { CopyButton } from "../_shared/widgets/copy-button.tsx";

const REFRESH_MS = 60_000;

/** Not taken from the list of what is due, which has paid screen-outs too. Approving one would pay the whole reward. */
async function loadUnapproved(task: string): Promise<ParticipantView[]> {
  const all: ParticipantView[] = [];
  for (;;) {
    const { items } = await api.listParticipants({ task, rewarded: true, offset: all.length, limit: LIMITS.pageSize });
    all.push(...items);
    if (items.length < LIMITS.pageSize) return all.filter(({ rewardPaid }) => rewardPaid === null);
  }
}

function idsIn(wave: number, participants: ParticipantView[]): string[] {
  return participants.filter((each) => each.wave === wave).map(({ workerId }) => workerId);
}

/** Without a token, the rewards are approved on Prolific, each in the study of its wave. */
export function ApproveByHand({ task: { name, waves } }: { task: TaskView }): ReactNode {
  const onProlific = waves.filter(({ platform }) => platform?.kind === "prolific");
  const { data = [] } = useSWR(onProlific.length > 0 && ["unapproved", name], () => loadUnapproved(name), {
    refreshInterval: REFRESH_MS,
  });
  return onProlific.map(({ number, platform }) => {
    const count = idsIn(number, data).length;
    const studyId = platform?.kind === "prolific" && platform.studyId;
    return (
      count > 0 && (
        <div key={number} className="flex flex-wrap items-center gap-2">
          <CopyButton
            label={waves.length > 1 ? `Copy ids to approve in wave ${number}` : "Copy ids to approve"}
            size="small"
            text={async () => idsIn(number, await loadUnapproved(name)).join("\n")}
          />
          <p className="min-w-48 flex-1 wrap-anywhere text-muted">
            {plural(count, "worker")} to approve. Paste the ids into the bulk approval of{" "}
            {studyId ? `the study ${studyId}` : "their study"} on Prolific.
          </p>
        </div>
      )
    );
  });
}
