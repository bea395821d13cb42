import { useState, type ReactNode } from "react";
import type { StandingRule } from "@/lib/contract/settings.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Badge } from "../../_ui/tone.tsx";
import { api, refresh, useAction } from "../_shared/server/api.ts";
import { Fold, Form } from "../_shared/forms/form.tsx";
import { NEW_RULE, RuleFields } from "../_shared/task/rule-fields.tsx";
import { Problem } from "../_shared/widgets/states.tsx";

export function Rule({ task }: { task: TaskView }): ReactNode {
  const [edited, setEdited] = useState<StandingRule>();
  const current = task.standingRule;
  const rule = edited ?? current ?? NEW_RULE;
  const save = useAction(async (standingRule: StandingRule | null) => {
    await api.updateTask({ task: task.name, standingRule });
    await refresh();
    // A rule that is stopped stays in the form, ready to start again.
    setEdited(standingRule ? undefined : rule);
  });
  return (
    <Fold
      title="Standing rule"
      note={current && <Badge tone="info">{`${task.groupsSent} of ${current.maxGroups} groups sent`}</Badge>}
    >
      <Form onSubmit={() => save.run(rule)}>
        <p className="text-sm text-muted">
          Whenever enough workers are waiting, send them together, with no Fire from you.
        </p>
        <RuleFields value={rule} onChange={setEdited} />
        <Problem error={save.error} />
        <div className="flex gap-2">
          <Button type="submit">{current ? "Update rule" : "Start rule"}</Button>
          {current && <Button onClick={() => save.run(null)}>Stop rule</Button>}
        </div>
      </Form>
    </Fold>
  );
}
