import type { ReactNode } from "react";
import type { FireRequest } from "@/lib/contract/fires.ts";
import { bind } from "../forms/binding.ts";
import { Checkbox } from "../forms/fields.tsx";
import { NumberField } from "../forms/number-fields.tsx";

export type Tracking = Pick<
  FireRequest,
  "track" | "timeLimitSeconds" | "maxAttempts" | "maxFailures" | "noticeClosedTab" | "noticeWhenSafe"
>;

const UNTRACKED = {
  track: undefined,
  timeLimitSeconds: undefined,
  maxAttempts: undefined,
  maxFailures: undefined,
  noticeClosedTab: undefined,
  noticeWhenSafe: undefined,
};

interface TrackingProps {
  value: Tracking;
  onChange: (value: Tracking) => void;
  /** More fields that need tracking. */
  children?: ReactNode;
}

/** What happens after the redirect, for a fire or a standing rule. */
export function TrackingFields({ value, onChange, children }: TrackingProps): ReactNode {
  const { optional } = bind(value, onChange);
  return (
    <>
      <Checkbox
        label="Track each seat"
        hint="Your task page reports how each worker did, so that a dropout can be made up for."
        value={value.track === true}
        onChange={(track) => onChange(track ? { track, noticeWhenSafe: true } : UNTRACKED)}
      />
      {value.track && (
        <div className="grid gap-4 sm:grid-cols-2">
          <NumberField
            label="Time limit"
            unit="minutes"
            scale={60}
            min={0.01}
            max={1_440}
            placeholder="1440"
            {...optional("timeLimitSeconds")}
          />
          <NumberField
            label="Attempts for each seat"
            whole
            min={1}
            max={100}
            placeholder="3"
            {...optional("maxAttempts")}
          />
          <NumberField
            label="Stop after failures in a row"
            whole
            min={1}
            max={10_000}
            placeholder="10"
            {...optional("maxFailures")}
          />
          {children}
          <Checkbox
            label="Notice a closed tab"
            hint={
              value.noticeClosedTab
                ? "A program has turned this on whether or not every page loads seat.js. Turn it off and on to make it safe."
                : "It starts once a rehearsal, or one person’s whole task, has shown that every page loads seat.js."
            }
            className="sm:col-span-2"
            value={value.noticeClosedTab === true || value.noticeWhenSafe === true}
            onChange={(on) => onChange({ ...value, noticeClosedTab: undefined, noticeWhenSafe: on || undefined })}
          />
        </div>
      )}
    </>
  );
}
