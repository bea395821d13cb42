import type { ReactNode } from "react";
import type { FieldProps } from "./fields.tsx";
import { ParsedField } from "./number-fields.tsx";

/** A date and time in the reader's zone. The value is in UTC. */
export function MomentField(field: FieldProps<string | null>): ReactNode {
  return (
    <ParsedField
      {...field}
      type="datetime-local"
      remedy={`${field.label} needs a whole date and time.`}
      parse={(typed) => (Number.isNaN(Date.parse(typed)) ? undefined : new Date(typed).toISOString())}
      format={(iso) =>
        new Date(Date.parse(iso) - new Date(iso).getTimezoneOffset() * 60_000).toISOString().slice(0, 16)
      }
    />
  );
}
