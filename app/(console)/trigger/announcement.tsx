import { useState, type ReactNode } from "react";
import { directionOf } from "@/lib/contract/direction.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Badge, Callout } from "../../_ui/tone.tsx";
import { api, useAction } from "../_shared/server/api.ts";
import { TextField } from "../_shared/forms/fields.tsx";
import { Fold, Form } from "../_shared/forms/form.tsx";
import { Problem } from "../_shared/widgets/states.tsx";

export function Announcement({ task }: { task: TaskView }): ReactNode {
  const [typed, setTyped] = useState("");
  const announce = useAction(async (message: string | null) => {
    await api.announce({ task: task.name, message });
    if (message !== null) setTyped("");
  });
  const showing = task.announcement !== null;
  return (
    <Fold title="Announcement" note={showing && <Badge tone="info">Showing</Badge>}>
      <Form onSubmit={() => announce.run(typed)}>
        {showing && (
          <Callout>
            Workers see: <bdi dir={directionOf(task.announcement ?? "")}>{task.announcement}</bdi>
          </Callout>
        )}
        <TextField
          label="Message to all who wait"
          placeholder="We start in five minutes."
          required
          maxLength={LIMITS.announcementLength}
          value={typed}
          onChange={setTyped}
        />
        <Problem error={announce.error} />
        <div className="flex gap-2">
          <Button type="submit">Announce</Button>
          {showing && <Button onClick={() => announce.run(null)}>Take it down</Button>}
        </div>
      </Form>
    </Fold>
  );
}
