import { useState, type ReactNode } from "react";
import { leastScreenOutCents } from "@/lib/contract/minimum-pay.ts";
import { alwaysPaysReward, type PlatformChange } from "@/lib/contract/platform.ts";
import { usesScreenOut } from "@/lib/contract/screening.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { Badge } from "../../_ui/tone.tsx";
import { bind } from "../_shared/forms/binding.ts";
import { PLATFORMS } from "../_shared/forms/choices.ts";
import { Checkbox, SelectField, TextField } from "../_shared/forms/fields.tsx";
import { Fold, Form, WhileUnchanged } from "../_shared/forms/form.tsx";
import { MoneyField, NumberField } from "../_shared/forms/number-fields.tsx";
import { api, useAction, useApi } from "../_shared/server/api.ts";
import { RewardPayerField, usualPayer } from "../_shared/task/reward-payer.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import { changesStudy, settingOf, valuesOf, type Values } from "./platform-values.ts";
import { ChangeDialog, EarlierWaves } from "./waves.tsx";

const COMPLETION_HINTS = {
  link: "Optional. Workers go there when they are done, and do not see it earlier.",
  connect: "The redirect URL that Connect shows when you set up the project.",
  sona: "The study’s client-side completion URL. The survey code is filled in for each worker.",
};

export function Platform({ task }: { task: TaskView }): ReactNode {
  // Edits stand only as long as the saved setting does, which the recruiter also writes.
  const stored = valuesOf(task);
  const saved = JSON.stringify(stored);
  const [edited, setEdited] = useState<{ saved: string; values: Values }>();
  const [asking, setAsking] = useState(false);
  const [isSaved, setSaved] = useState(false);
  const values = edited?.saved === saved ? edited.values : stored;
  const needsCode = useApi("getServer", {}).data?.hasProlificToken === false;
  const hasParticipants = task.waves.some((wave) => wave.number === task.wave && wave.hasParticipants);
  const showsScreenOut = usesScreenOut(task) || stored.screenOutCode !== "" || stored.screenOutCents !== null;

  async function send(change?: PlatformChange): Promise<void> {
    await api.updateTask({ task: task.name, change, platform: settingOf(values), rewardPaidBy: values.rewardPaidBy });
    setSaved(true);
  }

  const save = useAction(send);
  const { field } = bind(values, (next: Values) => {
    save.reset();
    setSaved(false);
    // A payer who was right for one platform would pay twice, or not at all, on another.
    const payer = next.kind === stored.kind ? stored.rewardPaidBy : usualPayer(next.kind);
    setEdited({ saved, values: next.kind === values.kind ? next : { ...next, rewardPaidBy: payer } });
  });
  return (
    <Card title="Platform" actions={task.waves.length > 1 && <Badge>Wave {task.wave}</Badge>}>
      <Form onSubmit={() => (hasParticipants && changesStudy(stored, values) ? setAsking(true) : save.run())}>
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
            {showsScreenOut && (
              <div className="grid gap-4 sm:grid-cols-2">
                <TextField
                  label="Screen-out code"
                  hint={`For those whom a question or a cap turns away. ${needsCode ? "From your study on Prolific." : "The recruiter fills it in."}`}
                  {...field("screenOutCode")}
                />
                <MoneyField
                  label="Screen-out pay"
                  hint="What Prolific pays them in place of the reward."
                  placeholder={(leastScreenOutCents(task.currency) / 100).toFixed(2)}
                  currency={task.currency}
                  {...field("screenOutCents")}
                />
              </div>
            )}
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
        {values.kind === "connect" && (
          <TextField
            label="URL for those who do not finish"
            type="url"
            hint="Optional. Connect’s redirect for partial completes. Those who were not needed go there too, and are still due the whole reward."
            {...field("partialUrl")}
          />
        )}
        {!alwaysPaysReward(values) && Boolean(task.basePayCents) && <RewardPayerField {...field("rewardPaidBy")} />}
        {values.kind === "link" && (
          <Checkbox
            label="Admit signed links only"
            hint="Then nobody can enter with an invented id."
            {...field("signed")}
          />
        )}
        <Problem error={save.error} />
        <div className="flex items-center gap-3">
          <Button type="submit" variant={edited?.saved === saved && !isSaved ? "primary" : "secondary"}>
            Save platform
          </Button>
          <p role="status" className="text-sm text-good">
            <WhileUnchanged>{isSaved && "Saved."}</WhileUnchanged>
          </p>
        </div>
      </Form>
      <EarlierWaves task={task} />
      {asking && (
        <ChangeDialog task={task} platform={settingOf(values)} onSave={send} onClose={() => setAsking(false)} />
      )}
    </Card>
  );
}
