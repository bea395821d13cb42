import Link from "next/link";
import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { api, refresh, useAction } from "../_shared/server/api.ts";
import { TextArea } from "../_shared/forms/fields.tsx";
import { Fold, Form, WhileUnchanged } from "../_shared/forms/form.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";

export function Instructions({ task }: { task: TaskView }): ReactNode {
  const [edited, setEdited] = useState<string>();
  const instructions = edited ?? task.instructions;
  const save = useAction(async () => {
    const saved = await api.updateTask({ task: task.name, instructions });
    await refresh();
    setEdited((latest) => (latest === instructions ? undefined : latest));
    return saved;
  });
  return (
    <Fold title="Instructions">
      <Form onSubmit={save.run}>
        <TextArea
          label="What workers read while they wait"
          hint="Markdown. Waiting pages show a change at once."
          rows={6}
          maxLength={LIMITS.markdownLength}
          value={instructions}
          onChange={setEdited}
        />
        <Problem error={save.error} />
        <div className="flex flex-wrap items-center gap-3 text-sm">
          <Button type="submit">Save instructions</Button>
          <span role="status" className="mr-auto text-good">
            <WhileUnchanged>{save.result && "Saved."}</WhileUnchanged>
          </span>
          <Link href={taskPath("/settings", task.name)} prefetch={false} className="link">
            Pay, limits and all other settings
          </Link>
        </div>
      </Form>
    </Fold>
  );
}
