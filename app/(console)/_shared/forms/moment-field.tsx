import { useState, type ReactNode } from "react";
import type { FieldProps } from "./fields.tsx";
import { ParsedField } from "./number-fields.tsx";
import { formatMoment } from "../widgets/time.ts";

function hasPassed(moment: string | null): boolean {
  return moment !== null && Date.parse(moment) < Date.now();
}

/** A date and time in the reader's zone. The value is in UTC. `ifPast` says what a past one leads to. */
export function MomentField({ ifPast, ...field }: FieldProps<string | null> & { ifPast: string }): ReactNode {
  const [isPast, setIsPast] = useState(false);
  return (
    <ParsedField
      {...field}
      onChange={(value) => {
        setIsPast(hasPassed(value));
        field.onChange(value);
      }}
      doubt={isPast && field.value ? `${formatMoment(field.value)} is in the past, so ${ifPast}.` : undefined}
      type="datetime-local"
      remedy={`${field.label} needs a whole date and time.`}
      parse={(typed) => (Number.isNaN(Date.parse(typed)) ? undefined : new Date(typed).toISOString())}
      format={(iso) =>
        new Date(Date.parse(iso) - new Date(iso).getTimezoneOffset() * 60_000).toISOString().slice(0, 16)
      }
    />
  );
}
