import type { ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { TaskSettings } from "@/lib/contract/settings.ts";
import { bind } from "./binding.ts";
import { TextField } from "./fields.tsx";
import { NamesField } from "./names-field.tsx";
import { NumberField } from "./number-fields.tsx";
import { TrackingFields } from "./tracking-fields.tsx";

export type StandingRule = NonNullable<TaskSettings["standingRule"]>;

export const NEW_RULE: StandingRule = { url: "", groupSize: 2, maxGroups: 10 };

export function RuleFields({
  value,
  onChange,
}: {
  value: StandingRule;
  onChange: (rule: StandingRule) => void;
}): ReactNode {
  const { field, optional } = bind(value, onChange);
  return (
    <>
      <TextField
        label="Send groups to"
        inputMode="url"
        placeholder="https://example.org/room"
        required
        {...field("url")}
      />
      <div className="grid gap-4 sm:grid-cols-3">
        <NumberField label="Group size" whole required min={1} max={LIMITS.fireCount} {...field("groupSize")} />
        <NumberField label="Most groups" whole required min={1} max={100_000} {...field("maxGroups")} />
        <NamesField label="Tags that members need" {...optional("tags")} />
      </div>
      <TrackingFields value={value} onChange={(tracking) => onChange({ ...value, ...tracking })} />
    </>
  );
}
