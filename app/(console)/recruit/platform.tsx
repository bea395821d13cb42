import { useState, type ReactNode } from "react";
import type { PlatformSetting } from "@/lib/contract/platform.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { api, useAction, useApi } from "../_shared/api.ts";
import { bind } from "../_shared/binding.ts";
import { Checkbox, SelectField, TextField } from "../_shared/fields.tsx";
import { Fold, Form, WhileUnchanged } from "../_shared/form.tsx";
import { NumberField } from "../_shared/number-fields.tsx";
import { PLATFORMS } from "../_shared/choices.ts";
import { Problem } from "../_shared/states.tsx";

const COMPLETION_HINTS = {
  link: "Optional. Workers go there when they are done, and do not see it earlier.",
  connect: "The redirect URL that Connect shows when you set up the project.",
  sona: "The study’s client-side completion URL. The survey code is filled in for each worker.",
};

const BLANK = {
  kind: "link" as PlatformSetting["kind"],
  signed: false,
  completionUrl: "",
  studyId: "",
  completionCode: "",
  unusedCode: "",
  noConsentCode: "",
  returnCode: "",
  taskMinutes: null as number | null,
};

type Values = typeof BLANK;

function settingOf({ kind, ...values }: Values): PlatformSetting {
  const given = (text: string): string | undefined => text.trim() || undefined;
  const completionUrl = given(values.completionUrl);
  if (kind === "link") return { kind, completionUrl, signed: values.signed };
  if (kind !== "prolific") return { kind, completionUrl };
  // Prolific shows the id only as the end of the study's address, and the code also inside the completion URL.
  const codeOf = (text: string): string | undefined => given(/[?&]cc=([^&#]+)/.exec(text)?.[1] ?? text);
  return {
    kind,
    studyId: given(/\/studies\/(\w+)/.exec(values.studyId)?.[1] ?? values.studyId),
    completionCode: codeOf(values.completionCode),
    unusedCode: codeOf(values.unusedCode),
    noConsentCode: codeOf(values.noConsentCode),
    returnCode: codeOf(values.returnCode),
    taskMinutes: values.taskMinutes ?? undefined,
  };
}

export function Platform({ task }: { task: TaskView }): ReactNode {
  // Edits stand only as long as the saved setting does, which the recruiter also writes.
  const saved = JSON.stringify(task.platform);
  const [edited, setEdited] = useState<{ saved: string; values: Values }>();
  const values = edited?.saved === saved ? edited.values : { ...BLANK, ...task.platform };
  const needsCode = useApi("getServer", {}).data?.hasProlificToken === false;
  const save = useAction(() => api.updateTask({ task: task.name, platform: settingOf(values) }));
  const { field } = bind(values, (next: Values) => {
    save.reset();
    setEdited({ saved, values: next });
  });
  return (
    <Card title="Platform">
      <Form onSubmit={save.run}>
        <SelectField label="Workers come from" options={PLATFORMS} {...field("kind")} />
        {values.kind === "prolific" ? (
          <>
            <div className="grid gap-4 sm:grid-cols-2">
              <TextField
                label="Study id"
                hint="Or its address. Leave it empty for a new study."
                {...field("studyId")}
              />
              <TextField
                label="Completion code"
                hint={
                  needsCode ? "From your study on Prolific. Workers need it to submit." : "The recruiter fills it in."
                }
                required={needsCode}
                {...field("completionCode")}
              />
            </div>
            <Fold title="Other codes and the time limit">
              <TextField
                label="Code for those who were not needed"
                hint="They get the reward. Without this code they use the one above."
                {...field("unusedCode")}
              />
              <TextField
                label="Code for those with no reward"
                hint="On Prolific, have it request a return. Without it they are asked to return the submission."
                {...field("returnCode")}
              />
              <TextField label="Code for those who decline consent" {...field("noConsentCode")} />
              <NumberField
                label="Time to keep for the task"
                hint="Workers are dismissed when less than this is left of Prolific’s time limit."
                placeholder="10"
                unit="minutes"
                max={1_440}
                {...field("taskMinutes")}
              />
            </Fold>
          </>
        ) : (
          <TextField
            label="Completion URL"
            type="url"
            hint={COMPLETION_HINTS[values.kind]}
            {...field("completionUrl")}
          />
        )}
        {values.kind === "link" && (
          <Checkbox
            label="Admit signed links only"
            hint="Then nobody can enter with an invented id."
            {...field("signed")}
          />
        )}
        <Problem error={save.error} />
        <div className="flex items-center gap-3">
          <Button type="submit" variant={edited?.saved === saved && !save.result ? "primary" : "secondary"}>
            Save platform
          </Button>
          <p role="status" className="text-sm text-good">
            <WhileUnchanged>{save.result && "Saved."}</WhileUnchanged>
          </p>
        </div>
      </Form>
    </Card>
  );
}
