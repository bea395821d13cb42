import type { ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import { plural } from "../../_ui/format.ts";
import { api, useApi } from "../_shared/api.ts";
import { CopyButton } from "../_shared/copy-button.tsx";

async function rewardedIds(task: string): Promise<string> {
  const ids: string[] = [];
  for (;;) {
    const { items } = await api.listParticipants({ task, rewarded: true, offset: ids.length, limit: LIMITS.pageSize });
    ids.push(...items.map(({ workerId }) => workerId));
    if (items.length < LIMITS.pageSize) return ids.join("\n");
  }
}

/** Without a token, the rewards are approved on Prolific. Approving someone again pays nothing more. */
export function ApproveByHand({ task }: { task: string }): ReactNode {
  const total = useApi("listParticipants", { task, rewarded: true, limit: 1 }, { refreshMs: 5_000 }).data?.total ?? 0;
  if (total === 0) return null;
  return (
    <div className="flex flex-wrap items-center gap-2">
      <CopyButton label="Copy ids to approve" text={() => rewardedIds(task)} />
      <p className="min-w-48 flex-1 text-sm text-muted">
        {plural(total, "worker")} earned the reward. Paste their ids into Prolific’s bulk approval.
      </p>
    </div>
  );
}
