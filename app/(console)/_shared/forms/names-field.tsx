import type { ReactNode } from "react";
import type { FieldProps } from "./fields.tsx";
import { ParsedField } from "./number-fields.tsx";

/** A pasted column arrives with spaces for its line breaks, so `A17 B42` is two names, while `Team 2` is one. */
function splitAtSpaces(part: string): string[] {
  const words = part.trim().split(/\s+/);
  return words.every((word) => /\d/.test(word)) ? words : [part.trim()];
}

/** A few tags or worker ids on one line. */
export function NamesField(field: FieldProps<string[] | null>): ReactNode {
  return (
    <ParsedField
      {...field}
      remedy={`${field.label} needs one or more names, with commas between them.`}
      parse={(typed) => {
        const names = typed
          .split(/[,;\t]/)
          .flatMap(splitAtSpaces)
          .filter(Boolean);
        return names.length > 0 ? names : undefined;
      }}
      format={(names) => names.join(", ")}
    />
  );
}
