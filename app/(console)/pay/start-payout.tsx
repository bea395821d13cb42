import { useState, type ReactNode } from "react";
import type { PayoutMethod, PayoutPreview, SubmissionVerdict } from "@/lib/contract/pay.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { formatMoney, plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api, useAction, useApi } from "../_shared/server/api.ts";
import { useBriefly } from "../_shared/widgets/briefly.ts";
import { ConfirmDialog } from "../_shared/widgets/dialog.tsx";
import { Checkbox } from "../_shared/forms/fields.tsx";
import { Fold } from "../_shared/forms/form.tsx";
import { Loading, Problem } from "../_shared/widgets/states.tsx";
import { Table } from "../_shared/widgets/table.tsx";
import { PreviewedSubmissions } from "./previewed-submissions.tsx";

type Preview = PayoutPreview & { method: PayoutMethod };

/** The preview is read once, on the click, so that the amount cannot change under the button that confirms it. */
export function StartPayout({ task, isCalledFor }: { task: TaskView; isCalledFor: boolean }): ReactNode {
  const [notice, showNotice] = useBriefly();
  const preview = useAction(async (method: PayoutMethod) => {
    const found = await api.previewPayout({ task: task.name, method });
    const isEmpty = found.workers + found.submissions.length === 0;
    const why =
      found.heldWorkers > 0 ? "Decide the unclear payments first." : "Wait pay is owed once its wait has ended.";
    showNotice(isEmpty ? `There is nothing to pay now. ${why}` : "");
    return isEmpty ? undefined : { ...found, method };
  });
  const hasToken = useApi("getServer", {}).data?.hasProlificToken;
  if (hasToken === undefined) return <Loading />;
  const onProlific = hasToken && task.waves.some(({ platform }) => platform?.kind === "prolific");
  const lead = isCalledFor ? "primary" : "secondary";
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-center gap-2">
        {onProlific && (
          <Button variant={lead} aria-disabled={preview.pending} onClick={() => preview.run("prolific")}>
            Pay through Prolific
          </Button>
        )}
        <Button
          variant={onProlific ? "secondary" : lead}
          aria-disabled={preview.pending}
          onClick={() => preview.run("hand")}
        >
          Pay by hand
        </Button>
        <p role="status" className="text-sm text-muted">
          {preview.pending ? "Working out the amounts…" : "You see the amounts first."}
        </p>
      </div>
      <Problem error={preview.error} />
      {notice && <Callout>{notice}</Callout>}
      {preview.result && <Review task={task} first={preview.result} onClose={preview.reset} />}
    </div>
  );
}

/** Granting a reward is the one thing that reads the preview again. */
function Review({ task, first, onClose }: { task: TaskView; first: Preview; onClose: () => void }): ReactNode {
  const [preview, setPreview] = useState(first);
  const [grantee, setGrantee] = useState<SubmissionVerdict>();
  const grant = async ({ workerId, wave }: SubmissionVerdict): Promise<void> => {
    await api.grantReward({ task: task.name, workerId, wave });
    setPreview({ ...first, ...(await api.previewPayout({ task: task.name, method: first.method })) });
  };
  return (
    <>
      <Confirm task={task} preview={preview} onGrant={setGrantee} onClose={onClose} />
      {grantee !== undefined && (
        <ConfirmDialog
          title={`Grant ${grantee.workerId} the reward?`}
          confirmLabel="Grant the reward"
          onConfirm={() => grant(grantee)}
          onClose={() => setGrantee(undefined)}
        >
          <p>It is theirs from then on, and a payout approves their submission. This cannot be undone.</p>
        </ConfirmDialog>
      )}
    </>
  );
}

function approveLabel({ approvals, pendingApprovals }: Preview): string {
  if (pendingApprovals === 0) return `Approve ${plural(approvals, "submission")}`;
  if (approvals === 0) return `Approve ${plural(pendingApprovals, "submission")} later`;
  return `Approve ${plural(approvals, "submission")} now, and ${pendingApprovals} later`;
}

interface ConfirmProps {
  task: TaskView;
  preview: Preview;
  onGrant: (submission: SubmissionVerdict) => void;
  onClose: () => void;
}

function Confirm({ task, preview, onGrant, onClose }: ConfirmProps): ReactNode {
  const [approve, setApprove] = useState(true);
  const { method, upTo, workers, cents, feeCents, heldWorkers, items } = preview;
  const money = (amount: number): string => formatMoney(amount, task.currency);
  const byHand = method === "hand";
  const mayApprove = preview.approvals + preview.pendingApprovals > 0;
  const [title, confirmLabel] =
    workers > 0
      ? [`Pay ${money(cents)} to ${plural(workers, "worker")}?`, `${byHand ? "Set aside" : "Send"} ${money(cents)}`]
      : mayApprove
        ? ["Approve submissions?", "Approve"]
        : ["Nothing to pay or approve", "Done"];
  const confirm = async (): Promise<void> => {
    if (workers > 0 || mayApprove) await api.createPayout({ task: task.name, method, upTo, approve });
  };
  return (
    <ConfirmDialog title={title} confirmLabel={confirmLabel} onConfirm={confirm} onClose={onClose}>
      {byHand && <p>These amounts are set aside. Copy their list, pay it your own way, and mark it as paid.</p>}
      {!byHand && workers > 0 && (
        <p>The money goes as bonuses and cannot be called back. Prolific adds about {money(feeCents)} in fees.</p>
      )}
      {mayApprove && (
        <Checkbox
          label={approveLabel(preview)}
          hint="The reward goes only to those who have earned it, even if they timed out or never go back to Prolific."
          required={workers === 0}
          value={approve}
          onChange={setApprove}
        />
      )}
      {heldWorkers > 0 && (
        <Callout tone="warn">This leaves out {plural(heldWorkers, "worker")} with an unclear payment.</Callout>
      )}
      <div>
        {workers > 0 && (
          <Fold
            title={items.length < workers ? `The ${items.length} largest amounts` : "Amounts"}
            open={workers <= 5 && preview.leftForReview === 0}
          >
            <Table
              label="Amounts"
              rows={items}
              rowKey={(item) => item.workerId}
              columns={[
                { heading: "Worker", cell: (item) => <span className="wrap-anywhere">{item.workerId}</span> },
                { heading: "Amount", numeric: true, cell: (item) => money(item.cents) },
              ]}
            />
          </Fold>
        )}
        <PreviewedSubmissions preview={preview} namesWave={task.waves.length > 1} onGrant={onGrant} />
      </div>
    </ConfirmDialog>
  );
}
