import type { ReactNode } from "react";
import type { ParticipantView } from "@/lib/contract/participants.ts";
import { alwaysPaysReward, wayBackOf } from "@/lib/contract/platform.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { api } from "../_shared/server/api.ts";
import { ConfirmButton } from "../_shared/widgets/dialog.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";

interface Whose {
  task: string;
  workerId: string;
  wave: number | undefined;
  /** The task has several waves. */
  namesWave: boolean;
}

function nameOf({ workerId, wave, namesWave }: Whose): string {
  return namesWave ? `${workerId} in wave ${wave}` : workerId;
}

export function Grant({ wasSent = false, ...whose }: Whose & { wasSent?: boolean }): ReactNode {
  const { task, workerId, wave } = whose;
  return (
    <IfAllowed to="grantReward">
      <ConfirmButton
        label="Grant"
        aria-label={`Grant the reward to ${nameOf(whose)}`}
        size="small"
        title={`Grant the reward to ${nameOf(whose)}?`}
        confirmLabel="Grant the reward"
        onConfirm={() => api.grantReward({ task, workerId, wave })}
      >
        {wasSent && <p>They have earned it, and your task was to give them the code. Grant it if that went wrong.</p>}
        <p className="text-muted">
          Their receipt then sends them back as a finisher, and the Pay tab follows the reward until it is paid. This
          cannot be undone.
        </p>
      </ConfirmButton>
    </IfAllowed>
  );
}

export function Withhold(whose: Whose): ReactNode {
  const { task, workerId, wave } = whose;
  return (
    <ConfirmButton
      label="Withhold"
      aria-label={`Withhold the reward from ${nameOf(whose)}`}
      size="small"
      title={`Withhold the reward from ${nameOf(whose)}?`}
      confirmLabel="Withhold the reward"
      onConfirm={() => api.withholdReward({ task, workerId, wave })}
    >
      <p className="text-muted">
        They keep their pay, and the budget lets go of the reward. Nothing is rejected on their platform: if they have
        submitted there, ask them to return it. You can still grant it later.
      </p>
    </ConfirmButton>
  );
}

/** The requester's say on the reward of one who has ended without it, or without the code for it. */
export function RewardActions({ task, participant }: { task: TaskView; participant: ParticipantView }): ReactNode {
  const { workerId, wave, reward, ending, rewardPaid } = participant;
  const platform = task.waves.find(({ number }) => number === wave)?.platform ?? null;
  const needsWayBack = rewardPaid === null || (rewardPaid === "owed" && !alwaysPaysReward(platform));
  const mayLackCode = ending === "sent" && needsWayBack && wayBackOf(platform) !== undefined;
  if (reward === "open" || (reward === "earned" && !mayLackCode)) return null;
  const whose = { task: task.name, workerId, wave, namesWave: task.waves.length > 1 };
  return (
    <div className="flex justify-end gap-1.5 max-sm:flex-col">
      <Grant {...whose} wasSent={reward === "earned"} />
      {reward === "undecided" && <Withhold {...whose} />}
    </div>
  );
}
