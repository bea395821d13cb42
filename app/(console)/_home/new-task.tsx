import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import { MINIMUM_CENTS_PER_HOUR } from "@/lib/contract/pay.ts";
import type { PlatformSetting } from "@/lib/contract/platform.ts";
import type { TaskSettings } from "@/lib/contract/settings.ts";
import { Button } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { api, useAction } from "../_shared/server/api.ts";
import { bind } from "../_shared/forms/binding.ts";
import { PLATFORMS, PURPOSES } from "../_shared/forms/choices.ts";
import { SelectField, TextField } from "../_shared/forms/fields.tsx";
import { Form } from "../_shared/forms/form.tsx";
import { usualPayer } from "../_shared/task/reward-payer.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import { firstPath } from "../_shared/layout/task-page.tsx";

interface Answers extends Pick<TaskSettings, "purpose" | "currency"> {
  name: string;
  platform: PlatformSetting["kind"];
}

const CURRENCIES = ["USD", "GBP", "EUR", "CAD", "AUD", "CHF"];
/** What Prolific recommends for an hour. */
const PROLIFIC_CENTS_PER_HOUR: Partial<Record<string, number>> = { GBP: 900, USD: 1_200 };

const PURPOSE_HINTS = {
  onDemand: "You or your program send workers to a URL when you need them.",
  lobby: "Groups leave as they gather. Each worker takes part once, and is asked “Still there?”.",
};

/** A study's name tends to give its design away, and a second go or an absent member spoils a group. */
const LOBBY = { title: "Group study", oncePerWorker: true, checkEverySeconds: 300 };

function settingsOf({ purpose, currency, platform }: Answers): Partial<TaskSettings> {
  return {
    purpose,
    currency,
    platform: platform === "link" ? null : { kind: platform },
    rewardPaidBy: usualPayer(platform),
    ...(platform === "prolific" && { payCentsPerHour: PROLIFIC_CENTS_PER_HOUR[currency] }),
    ...(purpose === "lobby" && LOBBY),
  };
}

export function NewTask(): ReactNode {
  const router = useRouter();
  const [typed, setTyped] = useState<Answers>({ name: "", purpose: "onDemand", platform: "link", currency: "USD" });
  const currencies = CURRENCIES.filter((code) => typed.platform !== "prolific" || code in MINIMUM_CENTS_PER_HOUR);
  const answers = { ...typed, currency: currencies.includes(typed.currency) ? typed.currency : "USD" };
  const { field } = bind(answers, setTyped);
  const create = useAction(async () =>
    router.push(firstPath(await api.createTask({ name: answers.name, ...settingsOf(answers) }))),
  );
  return (
    <Card title="New task">
      <Form onSubmit={create.run}>
        <TextField
          label="Task name"
          hint="It is part of your workers’ link, so let it give nothing away."
          required
          maxLength={LIMITS.taskNameLength}
          {...field("name")}
        />
        <SelectField
          label="What it is for"
          hint={PURPOSE_HINTS[answers.purpose]}
          options={PURPOSES}
          {...field("purpose")}
        />
        <div className="grid grid-cols-3 gap-3">
          <SelectField label="Workers come from" className="col-span-2" options={PLATFORMS} {...field("platform")} />
          <SelectField label="Currency" options={currencies.map((code) => [code, code])} {...field("currency")} />
        </div>
        <Problem error={create.error} />
        <Button type="submit" variant="primary" aria-disabled={create.pending}>
          Create task
        </Button>
      </Form>
    </Card>
  );
}
