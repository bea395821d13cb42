import type { ReactNode } from "react";
import type { ParticipantView } from "@/lib/contract/participants.ts";
import { api } from "../_shared/api.ts";
import { ConfirmButton } from "../_shared/dialog.tsx";
import { IfAllowed } from "../_shared/rights.tsx";

/** The requester's say on the reward of one who has ended without it. */
export function RewardActions({ task, participant }: { task: string; participant: ParticipantView }): ReactNode {
  const { workerId, reward } = participant;
  if (reward === "open" || reward === "earned") return null;
  return (
    <div className="flex justify-end gap-1.5 max-sm:flex-col">
      <IfAllowed to="grantReward">
        <ConfirmButton
          label="Grant"
          aria-label={`Grant the reward to ${workerId}`}
          size="small"
          title={`Grant the reward to ${workerId}?`}
          confirmLabel="Grant the reward"
          onConfirm={() => api.grantReward({ task, workerId })}
        >
          <p className="text-muted">
            Their receipt and their entry link then give the completion code, and a payout through Prolific approves
            them. This cannot be undone.
          </p>
        </ConfirmButton>
      </IfAllowed>
      {reward === "undecided" && (
        <ConfirmButton
          label="Withhold"
          aria-label={`Withhold the reward from ${workerId}`}
          size="small"
          title={`Withhold the reward from ${workerId}?`}
          confirmLabel="Withhold the reward"
          onConfirm={() => api.withholdReward({ task, workerId })}
        >
          <p className="text-muted">
            They keep their pay, and the budget lets go of the reward. Nothing is rejected on their platform: if they
            have submitted there, ask them to return it. You can still grant it later.
          </p>
        </ConfirmButton>
      )}
    </div>
  );
}
