import { LIMITS } from "@/lib/contract/limits.ts";
import { useState, type ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { Badge } from "../../_ui/tone.tsx";
import { api, useAction, useApi } from "../_shared/server/api.ts";
import { bind } from "../_shared/forms/binding.ts";
import { Checkbox, TextField } from "../_shared/forms/fields.tsx";
import { Fold, Form } from "../_shared/forms/form.tsx";
import { ParsedField } from "../_shared/forms/number-fields.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import { parseMoney } from "@/lib/contract/typed-numbers.ts";
import { ShownOnce } from "./shown-once.tsx";

interface Values {
  name: string;
  tasks: string[] | null;
  canPay: boolean;
  maxCentsPerDay: number | null;
}

const BLANK: Values = { name: "", tasks: null, canPay: true, maxCentsPerDay: null };

export function NewKey(): ReactNode {
  const [values, setValues] = useState(BLANK);
  const { field } = bind(values, setValues);
  const isLimited = values.tasks !== null || !values.canPay || values.maxCentsPerDay !== null;
  const known = useApi("listTasks", { limit: LIMITS.pageSize }).data?.items.map(({ name }) => name);
  const unknown = known ? (values.tasks ?? []).filter((name) => !known.includes(name)) : [];
  const create = useAction(async () => {
    const key = await api.createKey(values);
    setValues(BLANK);
    return key;
  });
  return (
    <>
      {create.result && (
        <ShownOnce
          label="New key"
          value={create.result.token}
          use="Send it as Authorization: Bearer <key>, or sign in with it."
          onDone={create.reset}
        />
      )}
      <Form className="max-w-xl" onSubmit={create.run}>
        <div className="flex items-end gap-2">
          <TextField
            label="Key name"
            className="grow"
            placeholder="Who or what will use it"
            required
            maxLength={100}
            {...field("name")}
          />
          <Button type="submit" variant="primary" className="shrink-0" aria-disabled={create.pending}>
            Create key
          </Button>
        </div>
        <Fold title="Limits" note={isLimited && <Badge tone="info">Set</Badge>}>
          <ParsedField
            label="Only these tasks"
            hint={
              unknown.length > 0
                ? `There is no task named ${unknown.join(" or ")} now. Check the spelling, unless it is yet to be made.`
                : "With commas between them. Leave it empty for every task."
            }
            remedy="Name one or more tasks, with commas between them."
            parse={(typed) => {
              const names = known?.includes(typed.trim()) ? [typed] : typed.split(",");
              return /[^\s,]/.test(typed) ? names.map((name) => name.trim()).filter(Boolean) : undefined;
            }}
            format={(names) => names.join(", ")}
            {...field("tasks")}
          />
          <ParsedField
            label="Daily cap"
            hint="The most that its fires and asks may cost in 24 hours, in the task’s currency. A key with a cap cannot add to a task’s cost in any other way."
            inputMode="decimal"
            remedy="Daily cap must be an amount such as 5 or 7.50."
            parse={(typed) => (/[-−]/.test(typed) ? undefined : parseMoney(typed))}
            format={(cents) => (cents / 100).toFixed(2)}
            {...field("maxCentsPerDay")}
          />
          <Checkbox
            label="May pay"
            hint="Send payouts, adjust pay, grant rewards and recruit on Prolific."
            {...field("canPay")}
          />
        </Fold>
      </Form>
      <Problem error={create.error} />
    </>
  );
}
