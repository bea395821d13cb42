import type { ReactNode } from "react";
import { countOrAll } from "@/lib/contract/fires.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { FieldProps } from "../_shared/forms/fields.tsx";
import { ParsedField } from "../_shared/forms/number-fields.tsx";
import { parseNumber } from "@/lib/contract/typed-numbers.ts";

export type Count = number | "all";

export function CountField({ onChange, ...field }: FieldProps<Count>): ReactNode {
  return (
    <ParsedField
      {...field}
      required
      remedy={`${field.label} must be a whole number from 1 to ${LIMITS.fireCount.toLocaleString("en")}, or “all”.`}
      parse={(typed) => countOrAll.safeParse(parseNumber(typed) ?? typed).data}
      format={String}
      onChange={(count) => count !== null && onChange(count)}
    />
  );
}
