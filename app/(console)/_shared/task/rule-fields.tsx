import type { ReactNode } from "react";
import type { Condition } from "@/lib/contract/groups.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { StandingRule } from "@/lib/contract/settings.ts";
import { bind } from "../forms/binding.ts";
import { Checkbox, TextField, UrlField } from "../forms/fields.tsx";
import { DropoutField, GroupFields } from "./group-fields.tsx";
import { ItemList } from "../forms/item-list.tsx";
import { NamesField } from "../forms/names-field.tsx";
import { NumberField } from "../forms/number-fields.tsx";
import { TrackingFields } from "./tracking-fields.tsx";

export const NEW_RULE: StandingRule = {
  url: "",
  groupSize: 2,
  maxGroups: 10,
  track: true,
  timeLimitSeconds: 3_600,
  noticeWhenSafe: true,
  onDropout: "continue",
};

export const NEW_LOBBY_RULE: StandingRule = { ...NEW_RULE, closeWhenDone: true };

interface RuleProps {
  value: StandingRule;
  onChange: (rule: StandingRule) => void;
}

export function RuleFields({ value, onChange }: RuleProps): ReactNode {
  const { field, optional } = bind(value, onChange);
  return (
    <>
      <UrlField label="Send groups to" placeholder="https://example.org/room" required {...field("url")} />
      <div className="grid gap-4 sm:grid-cols-3">
        <NumberField label="Group size" whole required min={1} max={LIMITS.fireCount} {...field("groupSize")} />
        <NumberField label="Most groups" whole required min={1} max={100_000} {...field("maxGroups")} />
        <NamesField label="Tags that members need" {...optional("tags")} />
      </div>
      <GroupFields value={value} onChange={(changes) => onChange({ ...value, ...changes })} />
      <Conditions value={value} onChange={onChange} />
      <TrackingFields
        value={value}
        onChange={(tracking) => {
          const onDropout = tracking.track ? (value.track ? value.onDropout : NEW_RULE.onDropout) : undefined;
          onChange({ ...value, ...tracking, onDropout });
        }}
      >
        <DropoutField value={value.onDropout} onChange={(onDropout) => onChange({ ...value, onDropout })} />
      </TrackingFields>
      <Checkbox
        label="Close the task after the last group"
        hint="Those who are still waiting are paid and dismissed, and nobody else enters."
        value={value.closeWhenDone === true}
        onChange={(on) => onChange({ ...value, closeWhenDone: on || undefined })}
      />
    </>
  );
}

function Conditions({ value, onChange }: RuleProps): ReactNode {
  return (
    <>
      <ItemList<Condition>
        noun="condition"
        hint="Each group is drawn one once it has formed, and each condition ends with its share of whole groups."
        value={value.conditions}
        onChange={(conditions) => onChange({ ...value, conditions })}
        most={LIMITS.conditions}
        blank={{ name: "" }}
      >
        {(condition, onChangeCondition) => {
          const { field, optional } = bind(condition, onChangeCondition);
          return (
            <>
              <TextField label="Name" required maxLength={LIMITS.tagLength} {...field("name")} />
              <NumberField label="Weight" whole min={1} max={1_000} placeholder="1" {...optional("weight")} />
              <UrlField
                label="Its own URL"
                placeholder="The rule’s"
                value={condition.url ?? ""}
                onChange={(url) => onChangeCondition({ ...condition, url: url || undefined })}
              />
            </>
          );
        }}
      </ItemList>
      {value.conditions && (
        <TextField
          label="Seed"
          hint="The same seed gives the same draw again."
          className="max-w-xs"
          placeholder="A new one"
          maxLength={100}
          value={value.seed ?? ""}
          onChange={(seed) => onChange({ ...value, seed: seed || undefined })}
        />
      )}
    </>
  );
}
