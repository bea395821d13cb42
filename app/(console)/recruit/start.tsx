import { useState, type ReactNode } from "react";
import { leastRewardCents, lowRewardWarning } from "@/lib/contract/minimum-pay.ts";
import { MAX_TARGET } from "@/lib/contract/recruiter.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { formatMoney, plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { api } from "../_shared/server/api.ts";
import { bind } from "../_shared/forms/binding.ts";
import { ConfirmDialog } from "../_shared/widgets/dialog.tsx";
import { TextArea, TextField } from "../_shared/forms/fields.tsx";
import { Form } from "../_shared/forms/form.tsx";
import { MoneyField, NumberField, USUAL_MAX_CENTS } from "../_shared/forms/number-fields.tsx";

interface StartProps {
  task: TaskView;
  target: number;
  /** The study to attach. Without one, the form describes a new study. */
  studyId: string | undefined;
}

interface Values {
  target: number | null;
  budgetCents: number | null;
  basePayCents: number | null;
  estimatedMinutes: number | null;
  name: string;
  description: string;
}

async function start({ task: { name: task }, studyId }: StartProps, values: Values): Promise<void> {
  const { target, budgetCents, basePayCents, estimatedMinutes, name, description } = values;
  await api.updateTask({ task, budgetCents, ...(!studyId && { basePayCents }) });
  const study = studyId ? undefined : { name, description, estimatedMinutes: estimatedMinutes ?? 0 };
  await api.startRecruiter({ task, target, studyId, study });
}

export function Start(props: StartProps): ReactNode {
  const { task, studyId } = props;
  const { currency } = task;
  const order = task.purpose === "lobby" ? task.standingRule : null;
  const [values, setValues] = useState<Values>({
    target: order ? null : props.target || null,
    budgetCents: task.budgetCents,
    basePayCents: task.basePayCents,
    estimatedMinutes: 10,
    name: "",
    description: "",
  });
  const [asking, setAsking] = useState(false);
  const { field } = bind(values, setValues);
  const usualSeconds = (values.estimatedMinutes ?? 0) * 60;
  const leastReward = leastRewardCents(usualSeconds, currency);
  const tooLow = lowRewardWarning(values.basePayCents ?? leastReward, usualSeconds, currency);
  return (
    <>
      <Form onSubmit={() => setAsking(true)}>
        <p className="text-sm wrap-anywhere text-muted">
          The recruiter {studyId ? `takes over the study ${studyId}` : "creates a study on Prolific"},{" "}
          {order
            ? "and buys only the people that your groups still need."
            : "adds places as workers are fired or leave, and pauses it while enough are waiting."}
        </p>
        <div className="grid gap-4 sm:grid-cols-2">
          {!order && (
            <NumberField label="Workers to keep waiting" required whole min={1} max={MAX_TARGET} {...field("target")} />
          )}
          <MoneyField
            label="Budget"
            hint="Covers all pay, rewards and fees."
            required
            currency={currency}
            {...field("budgetCents")}
          />
        </div>
        {!studyId && (
          <>
            <TextField label="Study title" required maxLength={255} {...field("name")} />
            <TextArea
              label="Description"
              hint="Say that they will wait, and what the task is. The terms of pay are added at the end."
              required
              {...field("description")}
            />
            <div className="grid gap-4 sm:grid-cols-2">
              <NumberField
                label="Usual time"
                hint="The wait and the task together."
                unit="minutes"
                required
                whole
                min={1}
                max={600}
                {...field("estimatedMinutes")}
              />
              <MoneyField
                label="Reward"
                hint={
                  leastReward > 0 && `At least ${formatMoney(leastReward, currency)} for this time. Wait pay is extra.`
                }
                required
                currency={currency}
                minCents={1}
                maxCents={1_000_000}
                usualMaxCents={USUAL_MAX_CENTS}
                {...field("basePayCents")}
              />
            </div>
            {tooLow && <Callout tone="warn">{tooLow} Raise the reward to start.</Callout>}
          </>
        )}
        <Button type="submit" variant="primary" disabled={!studyId && tooLow !== null}>
          Start recruiting
        </Button>
      </Form>
      {asking && (
        <ConfirmDialog
          title={
            order
              ? `Recruit for ${plural(order.maxGroups, "group")} of ${order.groupSize}?`
              : `Keep ${plural(values.target ?? 0, "worker")} waiting?`
          }
          confirmLabel="Open the study"
          onConfirm={() => start(props, values)}
          onClose={() => setAsking(false)}
        >
          <p>
            The study opens on Prolific {order?.startAt ? "shortly before the start time" : "now"}, and the task spends
            up to {formatMoney(values.budgetCents ?? 0, currency)} of real money.{" "}
            {order
              ? "It needs nothing from you while it runs."
              : "Workers are paid while they wait, so be ready to fire."}
          </p>
        </ConfirmDialog>
      )}
    </>
  );
}
