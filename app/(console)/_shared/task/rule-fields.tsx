import type { ReactNode } from "react";
import type { Condition } from "@/lib/contract/groups.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import { DEFAULT_MATCH_SECONDS, type StandingRule } from "@/lib/contract/settings.ts";
import { Badge } from "../../../_ui/tone.tsx";
import { bind } from "../forms/binding.ts";
import { Checkbox, TextField, UrlField } from "../forms/fields.tsx";
import { Fold } from "../forms/form.tsx";
import { ItemList } from "../forms/item-list.tsx";
import { MomentField } from "../forms/moment-field.tsx";
import { NamesField } from "../forms/names-field.tsx";
import { NumberField } from "../forms/number-fields.tsx";
import { DropoutField, GroupFields } from "./group-fields.tsx";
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
      <Timing value={value} onChange={onChange} />
      <Checkbox
        label="Close the task after the last group"
        hint="The recruiter stops, and nobody else enters."
        value={value.closeWhenDone === true}
        onChange={(on) => onChange({ ...value, closeWhenDone: on || undefined })}
      />
    </>
  );
}

function Timing({ value, onChange }: RuleProps): ReactNode {
  const { optional } = bind(value, onChange);
  const { minGroupSize, fallbackUrl, startAt } = value;
  const isSet = (minGroupSize ?? fallbackUrl ?? startAt) !== undefined;
  return (
    <Fold title="A start time, short groups and a fallback" note={isSet && <Badge tone="info">Set</Badge>}>
      <div className="grid gap-4 sm:grid-cols-2">
        <MomentField
          label="Start at"
          hint="In your time zone. Those who come shortly before are paid to wait."
          ifPast="groups go as soon as they gather"
          {...optional("startAt")}
        />
        <NumberField
          label="Fewest who can play"
          hint="A group may start with this many, and counts while this many remain."
          whole
          min={1}
          max={value.groupSize}
          placeholder={String(value.groupSize)}
          {...optional("minGroupSize")}
        />
        <UrlField
          label="Send the ungrouped to"
          hint="A task to do alone. It counts towards no group or condition."
          placeholder="Nowhere: they go on waiting"
          value={fallbackUrl ?? ""}
          onChange={(url) => onChange({ ...value, fallbackUrl: url || undefined })}
        />
        {(minGroupSize ?? fallbackUrl) !== undefined && (
          <NumberField
            label="Wait for a full group for"
            unit="minutes"
            scale={60}
            max={1_440}
            placeholder={String(DEFAULT_MATCH_SECONDS / 60)}
            {...optional("matchSeconds")}
          />
        )}
      </div>
    </Fold>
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
