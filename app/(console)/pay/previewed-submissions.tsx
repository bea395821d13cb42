import type { ReactNode } from "react";
import type { PayoutPreview, SubmissionVerdict } from "@/lib/contract/pay.ts";
import { Button } from "../../_ui/button.tsx";
import { Fold } from "../_shared/forms/form.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { explainReview } from "./review-reasons.ts";

interface Props {
  preview: PayoutPreview;
  namesWave: boolean;
  onGrant: (submission: SubmissionVerdict) => void;
}

function noteOn({ outcome, reason, ending }: SubmissionVerdict): string | null {
  if (reason) return explainReview(reason, ending);
  if (outcome !== "pending") return null;
  if (ending === null) return "Still taking part. Approved if they earn the reward.";
  return "Has not gone back to Prolific. If they never do, this payout completes their submission, or sends the reward as a bonus once it has timed out.";
}

/** Who a payout would approve now, later, or not at all. */
export function PreviewedSubmissions({ preview, ...row }: Props): ReactNode {
  const groups = [
    ["approve", "To approve now", preview.approvals],
    ["pending", "Pending", preview.pendingApprovals],
    ["review", "Left for review", preview.leftForReview],
  ] as const;
  return groups.map(([outcome, title, total]) => {
    const listed = preview.submissions.filter((each) => each.outcome === outcome);
    return (
      total > 0 && (
        <Fold key={outcome} title={`${title} (${total.toLocaleString("en")})`} open={outcome === "review"}>
          {outcome === "approve" && (
            <p className="text-xs text-muted">
              If a submission has timed out, the payout completes it, or else sends the reward as a bonus.
            </p>
          )}
          <ul aria-label={title} className="divide-y divide-line">
            {listed.map((submission) => (
              <Row key={submission.submissionId} submission={submission} {...row} />
            ))}
          </ul>
          {listed.length < total && <p className="text-xs text-muted">These are the first {listed.length}.</p>}
        </Fold>
      )
    );
  });
}

function Row({
  submission,
  namesWave,
  onGrant,
}: { submission: SubmissionVerdict } & Omit<Props, "preview">): ReactNode {
  const { workerId, wave, reason } = submission;
  const note = noteOn(submission);
  return (
    <li className="flex items-center justify-between gap-3 py-2">
      <div className="min-w-0 wrap-anywhere">
        <p>
          {workerId}
          {namesWave && <span className="text-muted"> · wave {wave}</span>}
        </p>
        {note && <p className="text-xs text-muted">{note}</p>}
      </div>
      {(reason === "undecided" || reason === "notEarned") && (
        <div className="shrink-0">
          <IfAllowed to="grantReward">
            <Button size="small" aria-label={`Grant reward to ${workerId}`} onClick={() => onGrant(submission)}>
              Grant reward
            </Button>
          </IfAllowed>
        </div>
      )}
    </li>
  );
}
