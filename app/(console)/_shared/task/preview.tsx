import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { RehearsalRequest } from "@/lib/contract/study.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button, buttonClass, type ButtonLook } from "../../../_ui/button.tsx";
import { api, useAction } from "../server/api.ts";
import { bind } from "../forms/binding.ts";
import { CopyField } from "../widgets/copy-field.tsx";
import { Checkbox, SelectField, UrlField } from "../forms/fields.tsx";
import { Form } from "../forms/form.tsx";
import { Dialog } from "../widgets/modal.tsx";
import { NumberField } from "../forms/number-fields.tsx";
import { Problem } from "../widgets/states.tsx";

export function PreviewButton({ task, ...look }: { task: TaskView } & ButtonLook): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...look} onClick={() => setOpen(true)}>
        Preview as a worker
      </Button>
      {open && (
        <Dialog title="Preview as a worker" onClose={() => setOpen(false)}>
          {(close) => <Preview task={task} close={close} />}
        </Dialog>
      )}
    </>
  );
}

function Preview({ task, close }: { task: TaskView; close: () => void }): ReactNode {
  const rule = task.standingRule;
  const [request, setRequest] = useState<RehearsalRequest>(rule ? {} : { track: true });
  const { optional } = bind(request, setRequest);
  const start = useAction(() => api.rehearse({ task: task.name, ...request }));
  const conditions = rule?.conditions?.map(({ name }) => [name, name] as const);

  if (start.result) {
    return (
      <div className="space-y-4">
        <p>
          Go through the first steps, then press “Call me to the task”. Simulated workers fill the rest of your group,
          but open no page.
        </p>
        <CopyField
          label="Preview link"
          hint="To play more members, open it in more tabs or send it to a colleague, before you call."
          value={start.result.url}
        />
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={close}>Close</Button>
          <a autoFocus href={start.result.url} target="_blank" className={buttonClass({ variant: "primary" })}>
            Open the preview
          </a>
        </div>
      </div>
    );
  }
  return (
    <Form onSubmit={start.run}>
      <p>Walk the real pages in a copy of this task. It costs nothing, meets no real worker, and is in no export.</p>
      {conditions && (
        <SelectField
          label="Condition"
          options={[["", "Drawn at random"], ...conditions]}
          value={request.condition ?? ""}
          onChange={(name) => setRequest({ condition: name || undefined })}
        />
      )}
      {!rule && (
        <>
          <UrlField
            label="Send me to"
            placeholder="The last fire’s URL, or the sample task"
            value={request.url ?? ""}
            onChange={(url) => setRequest({ ...request, url: url || undefined })}
          />
          <NumberField
            label="In a group of"
            whole
            min={1}
            max={LIMITS.simulatedWorkers}
            placeholder="1"
            {...optional("groupSize")}
          />
          <Checkbox label="The page reports back" {...optional("track")} value={request.track === true} />
        </>
      )}
      <Problem error={start.error} />
      <div className="flex flex-wrap justify-end gap-2">
        <Button onClick={close}>Go back</Button>
        <Button type="submit" variant="primary" aria-disabled={start.pending}>
          Start a rehearsal
        </Button>
      </div>
    </Form>
  );
}
