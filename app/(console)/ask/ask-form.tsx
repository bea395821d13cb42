import Link from "next/link";
import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { formatMoney, plural } from "../../_ui/format.ts";
import { Badge, Callout } from "../../_ui/tone.tsx";
import { api } from "../_shared/server/api.ts";
import { bind } from "../_shared/forms/binding.ts";
import { TextArea, TextField } from "../_shared/forms/fields.tsx";
import { Fold, Form, WhileUnchanged } from "../_shared/forms/form.tsx";
import { NumberField } from "../_shared/forms/number-fields.tsx";
import { usePlaceOnce } from "../_shared/layout/place-once.ts";
import { Problem } from "../_shared/widgets/states.tsx";
import { taskPath } from "../_shared/layout/task-page.tsx";

interface Values {
  prompt: string;
  /** One on each line. */
  choices: string;
  imageUrl: string;
  count: number;
  agree?: number;
  spare?: number;
  deadlineSeconds?: number;
}

const BLANK: Values = { prompt: "", choices: "", imageUrl: "", count: 3 };
const SAMPLE: Values = {
  ...BLANK,
  prompt: "Is “Well, that went great” meant sarcastically?",
  choices: "Yes\nNo\nCannot tell",
};

export function AskForm({ task }: { task: TaskView }): ReactNode {
  const [values, setValues] = useState(task.demo ? SAMPLE : BLANK);
  const { field, optional } = bind(values, setValues);
  const ask = usePlaceOnce(api.ask);
  const choices = values.choices.split("\n").filter((choice) => choice.trim() !== "");
  const imageUrl = values.imageUrl.trim() || undefined;
  const options = [imageUrl, values.agree, values.spare, values.deadlineSeconds].filter((each) => each !== undefined);
  const request = { ...values, task: task.name, imageUrl, choices: choices.length > 0 ? choices : undefined };
  const mostCents = (values.count + (values.spare ?? 0)) * task.spend.seatCents;

  return (
    <Card title="Ask the crowd">
      <Form className="space-y-3" onSubmit={() => ask.run(request)}>
        <TextArea label="Question" rows={2} required maxLength={LIMITS.promptLength} {...field("prompt")} />
        <TextArea
          label="Choices"
          hint="One on each line. Leave it empty for free text."
          rows={4}

          {...field("choices")}
        />
        <div className="flex items-start gap-3">
          <NumberField
            label="Answers"
            className="w-24"
            whole
            required
            min={1}
            max={LIMITS.askCount}
            {...field("count")}
          />
          <p className="mt-6 flex min-h-10 grow items-center text-sm text-muted">
            {plural(task.online, "worker")} waiting
            {mostCents > 0 && ` · up to ${formatMoney(mostCents, task.currency)}`}
          </p>
          <Button type="submit" variant="primary" className="mt-6 w-24 shrink-0" aria-disabled={ask.pending}>
            Ask
          </Button>
        </div>
        <Problem error={ask.error} />
        <WhileUnchanged>
          {ask.result?.warnings.map((warning) => (
            <Callout key={warning} tone="warn">
              {warning}
            </Callout>
          ))}
        </WhileUnchanged>
        {!task.returnToPool && !task.demo && (
          <p className="text-sm text-muted">
            Each worker is done after one answer. To keep them for the next question, have them return to the pool in
            the{" "}
            <Link href={taskPath("/settings", task.name)} prefetch={false} className="link">
              settings
            </Link>
            .
          </p>
        )}
        <div className="-mb-2 border-t border-line pt-1">
          <Fold title="Options" note={options.length > 0 && <Badge tone="info">{options.length} set</Badge>}>
            <TextField
              label="Picture"
              inputMode="url"
              placeholder="https://example.org/photo.jpg"
              {...field("imageUrl")}
            />
            <div className="grid gap-3 sm:grid-cols-3">
              <NumberField
                label="Agreement"
                hint="Finish when this many match."
                whole
                min={1}
                max={values.count}
                {...optional("agree")}
              />
              <NumberField
                label="Spare workers"
                hint="Faster, and each is paid."
                whole
                max={LIMITS.askCount}
                {...optional("spare")}
              />
              <NumberField
                label="Deadline"
                unit="s"
                placeholder="120"
                min={1}
                max={LIMITS.askSeconds}
                {...optional("deadlineSeconds")}
              />
            </div>
          </Fold>
        </div>
      </Form>
    </Card>
  );
}
