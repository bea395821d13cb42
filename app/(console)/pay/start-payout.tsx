import { useState, type ReactNode } from "react";
import type { PayoutMethod, PayoutPreview } from "@/lib/contract/pay.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { formatMoney, plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api, useAction } from "../_shared/api.ts";
import { useBriefly } from "../_shared/briefly.ts";
import { ConfirmDialog } from "../_shared/dialog.tsx";
import { Checkbox } from "../_shared/fields.tsx";
import { Fold } from "../_shared/form.tsx";
import { Problem } from "../_shared/states.tsx";
import { Table } from "../_shared/table.tsx";

type Preview = PayoutPreview & { method: PayoutMethod };

/** The preview is read once, on the click, so that the amount cannot change under the button that confirms it. */
export function StartPayout({ task }: { task: TaskView }): ReactNode {
  const [notice, showNotice] = useBriefly();
  const preview = useAction(async (method: PayoutMethod) => {
    const found = await api.previewPayout({ task: task.name, method });
    const isEmpty = found.workers + found.approvals === 0;
    const why =
      found.heldWorkers > 0 ? "Decide the unclear payments first." : "Wait pay is owed once its wait has ended.";
    showNotice(isEmpty ? `There is nothing to pay now. ${why}` : "");
    return isEmpty ? undefined : { ...found, method };
  });
  const onProlific = task.platform?.kind === "prolific";
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-center gap-2">
        {onProlific && (
          <Button variant="primary" aria-disabled={preview.pending} onClick={() => preview.run("prolific")}>
            Pay through Prolific
          </Button>
        )}
        <Button
          variant={onProlific ? "secondary" : "primary"}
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
      {preview.result && <Confirm task={task} preview={preview.result} onClose={preview.reset} />}
    </div>
  );
}

function Confirm({ task, preview, onClose }: { task: TaskView; preview: Preview; onClose: () => void }): ReactNode {
  const [approve, setApprove] = useState(true);
  const { method, upTo, workers, cents, feeCents, approvals, heldWorkers, items } = preview;
  const money = (amount: number): string => formatMoney(amount, task.currency);
  const byHand = method === "hand";
  return (
    <ConfirmDialog
      title={workers === 0 ? "Approve submissions?" : `Pay ${money(cents)} to ${plural(workers, "worker")}?`}
      confirmLabel={workers === 0 ? "Approve" : `${byHand ? "Set aside" : "Send"} ${money(cents)}`}
      onConfirm={() => api.createPayout({ task: task.name, method, upTo, approve })}
      onClose={onClose}
    >
      {byHand && <p>These amounts are set aside. Download their list, pay it your own way, and mark it as paid.</p>}
      {!byHand && workers > 0 && (
        <p>The money goes as bonuses and cannot be called back. Prolific adds about {money(feeCents)} in fees.</p>
      )}
      {approvals > 0 && (
        <Checkbox
          label={`Approve ${plural(approvals, "submission")}`}
          hint="Prolific then pays the study’s reward to those who took part and are done."
          required={workers === 0}
          value={approve}
          onChange={setApprove}
        />
      )}
      {heldWorkers > 0 && (
        <Callout tone="warn">This leaves out {plural(heldWorkers, "worker")} with an unclear payment.</Callout>
      )}
      {workers > 0 && (
        <Fold title={items.length < workers ? `The ${items.length} largest amounts` : "Amounts"} open={workers <= 5}>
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
    </ConfirmDialog>
  );
}
