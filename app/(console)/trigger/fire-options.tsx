import type { ReactNode } from "react";
import { DAY_SECONDS } from "@/lib/contract/fields.ts";
import type { FireView } from "@/lib/contract/fires.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import { bind } from "../_shared/forms/binding.ts";
import { Checkbox, SelectField } from "../_shared/forms/fields.tsx";
import { MODE_NAMES } from "../_shared/task/fire-status.tsx";
import { DropoutField, GroupFields } from "../_shared/task/group-fields.tsx";
import { MomentField } from "../_shared/forms/moment-field.tsx";
import { NamesField } from "../_shared/forms/names-field.tsx";
import { NumberField } from "../_shared/forms/number-fields.tsx";
import { formatTime } from "../_shared/widgets/time.ts";
import { TrackingFields } from "../_shared/task/tracking-fields.tsx";
import type { Order } from "./order.ts";

const MODE_HINTS = {
  race: "Workers get an alert, and the first to accept go.",
  instant: "The longest-waiting go at once, with no click.",
  together: "Nobody goes until the whole group has accepted. Then all go at once.",
};

const MODES = (["race", "instant", "together"] as const).map((mode) => [mode, MODE_NAMES[mode]] as const);
const PEOPLE = { whole: true, min: 1, max: LIMITS.fireCount };
const SECONDS = { unit: "seconds", min: 0.1, max: DAY_SECONDS };

interface FireOptionsProps {
  order: Order;
  onChange: (order: Order) => void;
  /** Those that this one can follow. */
  fires: readonly FireView[];
}

export function FireOptions({ order, onChange, fires }: FireOptionsProps): ReactNode {
  const { field, optional } = bind(order, onChange);
  const isGroup = order.mode === "together";
  return (
    <>
      <SelectField label="Mode" hint={MODE_HINTS[order.mode]} options={MODES} {...field("mode")} />
      <div className="grid gap-4 sm:grid-cols-2">
        <NumberField label="Expire after" placeholder="120" {...SECONDS} {...optional("expiresInSeconds")} />
        {isGroup && (
          <NumberField
            label="Smallest group"
            hint="May go when the fire expires."
            placeholder="The whole group"
            {...PEOPLE}
            {...optional("minCount")}
          />
        )}
        {order.mode !== "instant" && (
          <NumberField
            label="Alert at first"
            unit="workers"
            placeholder="All"
            {...PEOPLE}
            {...optional("alertCount")}
          />
        )}
        {order.mode !== "instant" && order.alertCount !== undefined && (
          <NumberField
            label="Alert as many more every"
            placeholder="10"
            {...SECONDS}
            {...optional("widenAfterSeconds")}
          />
        )}
      </div>
      <div className="grid gap-4 sm:grid-cols-2">
        <MomentField
          label="Start at"
          hint="In your time zone."
          ifPast="the fire goes out at once"
          {...optional("startAt")}
        />
        <SelectField
          label="Start after"
          options={earlierFires(fires, order.after)}
          value={order.after ?? ""}
          onChange={(id) => onChange({ ...order, after: id || undefined })}
        />
      </div>
      {order.after !== undefined && (
        <Checkbox
          label="Leave out the workers of that fire"
          {...field("excludeWorkers")}
          value={order.excludeWorkers === true}
        />
      )}
      <div className="grid gap-4 sm:grid-cols-2">
        <NamesField label="Only with these tags" hint="With commas between them." {...optional("tags")} />
        <NamesField label="Only these workers" hint="Ids, with commas between them." {...optional("workerIds")} />
      </div>
      {isGroup && <GroupFields value={order} onChange={(changes) => onChange({ ...order, ...changes })} />}
      <TrackingFields value={order} onChange={(tracking) => onChange({ ...order, ...tracking })}>
        {isGroup && (
          <DropoutField value={order.onDropout} onChange={(onDropout) => onChange({ ...order, onDropout })} />
        )}
        <NumberField
          label="Keep filled for"
          hint="Replaces each worker who finishes or leaves."
          unit="minutes"
          scale={60}
          min={0.01}
          max={1_440}
          placeholder="Off"
          {...optional("keepFilledSeconds")}
        />
      </TrackingFields>
    </>
  );
}

function earlierFires(fires: readonly FireView[], chosen: string | undefined): [id: string, label: string][] {
  const labels = new Map([["", "No other fire"]]);
  for (const { id, url, createdAt } of fires) {
    if (url !== null) labels.set(id, `${formatTime(Date.parse(createdAt), true)}, ${url.slice(0, 80)}`);
  }
  // The chosen one can scroll out of the latest fires.
  if (chosen !== undefined && !labels.has(chosen)) labels.set(chosen, `Fire ${chosen}`);
  return [...labels];
}
