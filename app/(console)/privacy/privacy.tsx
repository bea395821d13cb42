"use client";

import { useState, type ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api } from "../_shared/server/api.ts";
import { ConsolePage } from "../_shared/layout/console-page.tsx";
import { ConfirmDialog } from "../_shared/widgets/dialog.tsx";
import { TextField } from "../_shared/forms/fields.tsx";
import { Form } from "../_shared/forms/form.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";

export function Privacy(): ReactNode {
  const [workerId, setWorkerId] = useState("");
  const [asking, setAsking] = useState(false);
  const [erased, setErased] = useState<{ pseudonym: string; stays: number }>();

  async function erase(): Promise<void> {
    setErased(await api.eraseWorker({ workerId: workerId.trim(), keepIfDue: true }));
    setWorkerId("");
  }

  return (
    <ConsolePage title="Privacy" intro="Remove what identifies a worker, for example when they ask you to.">
      <Card title="Erase a worker" className="max-w-2xl">
        <IfAllowed to="eraseWorker" otherwise="Only the admin can erase a worker.">
          <Form onSubmit={() => setAsking(true)}>
            <ul className="list-disc space-y-1 pl-5 text-sm text-muted">
              <li>
                Their id is replaced by a random name in every task. Times and amounts stay, so totals do not change.
              </li>
              <li>
                Their entry parameters, submission ids, answers and what task pages reported about them are deleted.
              </li>
              <li>They must have finished, and be paid in full.</li>
              <li>Afterwards they count as a newcomer: a ban or “only once” no longer keeps them out.</li>
            </ul>
            <TextField label="Worker id" required pattern=".*\S.*" value={workerId} onChange={setWorkerId} />
            <Button type="submit" variant="danger">
              Erase…
            </Button>
            {erased && (
              <Callout tone="good">
                Erased. The records of {plural(erased.stays, "stay")} now show {erased.pseudonym}. Backups and exports
                made earlier still hold the id.
              </Callout>
            )}
          </Form>
        </IfAllowed>
      </Card>
      {asking && (
        <ConfirmDialog
          title={`Erase ${workerId.trim()}?`}
          confirmLabel="Erase for good"
          onConfirm={erase}
          onClose={() => setAsking(false)}
        >
          <p>This cannot be undone.</p>
        </ConfirmDialog>
      )}
    </ConsolePage>
  );
}
