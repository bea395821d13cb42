import { useState, type ReactNode } from "react";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatDuration, plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api, useAction } from "../_shared/server/api.ts";
import { TextField } from "../_shared/forms/fields.tsx";
import { Fold, Form } from "../_shared/forms/form.tsx";
import { Problem } from "../_shared/widgets/states.tsx";

export function Misses({ task }: { task: TaskView }): ReactNode {
  const [typed, setTyped] = useState("");
  const workerId = typed.trim() || undefined;
  const clear = useAction(async () => {
    await api.clearMisses({ task: task.name, workerId });
    return workerId === undefined ? "Cleared everyone’s misses." : `Cleared the misses of ${workerId}.`;
  });
  return (
    <Card title="Misses">
      <p className="mb-3 text-sm text-muted">
        {task.maxMisses === 0
          ? "Missed alerts are counted, but this task dismisses nobody for them."
          : `After ${plural(task.maxMisses, "missed alert")} in ${formatDuration(task.missExpirySeconds * 1_000)}, a worker is dismissed with their pay, and kept out until the misses expire.`}
      </p>
      <Fold title="Clear misses">
        <Form onSubmit={clear.run}>
          <TextField label="Worker id" placeholder="Everyone" value={typed} onChange={setTyped} />
          <Problem error={clear.error} />
          {clear.result && <Callout tone="good">{clear.result}</Callout>}
          <Button type="submit" variant="primary">
            {workerId === undefined ? "Clear for everyone" : "Clear for this worker"}
          </Button>
        </Form>
      </Fold>
    </Card>
  );
}
