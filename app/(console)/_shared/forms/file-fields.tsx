import type { ReactNode, Ref } from "react";
import { RetainerError } from "@/lib/client/index.ts";
import { LIMITS } from "@/lib/contract/limits.ts";
import { Field, SelectField, type FieldProps } from "./fields.tsx";

const ENCODINGS = [
  ["", "UTF-8 or UTF-16"],
  ["windows-1252", "Western European, Windows (windows-1252)"],
  ["macintosh", "Western European, Mac (macintosh)"],
  ["windows-1250", "Central European (windows-1250)"],
  ["windows-1251", "Cyrillic (windows-1251)"],
  ["shift_jis", "Japanese (shift_jis)"],
  ["gb18030", "Simplified Chinese (gb18030)"],
  ["big5", "Traditional Chinese (big5)"],
  ["euc-kr", "Korean (euc-kr)"],
] as const;

/** The list untouched, since only the server knows how to read it. */
export async function bytesOf(list: Blob): Promise<Uint8Array> {
  if (list.size > LIMITS.idListBytes) {
    throw new RetainerError(413, "too_large", `The list is over ${LIMITS.idListBytes / 2 ** 20} MB. Send it in parts.`);
  }
  const bytes = await list.arrayBuffer().catch(() => {
    throw new RetainerError(409, "conflict", "The file has changed or moved since you chose it. Choose it again.");
  });
  return new Uint8Array(bytes);
}

interface FileFieldProps extends Omit<FieldProps<File | null>, "value"> {
  ref?: Ref<HTMLInputElement>;
}

export function FileField({ ref, onChange, ...field }: FileFieldProps): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          ref={ref}
          type="file"
          className="w-full text-sm text-muted file:mr-3 file:min-h-8 file:cursor-pointer file:rounded-lg file:border file:border-edge file:px-2.5 file:font-medium file:text-ink"
          onChange={(event) => onChange(event.target.files?.[0] ?? null)}
        />
      )}
    </Field>
  );
}

export function EncodingField(field: Omit<FieldProps<string>, "label">): ReactNode {
  return <SelectField<string> label="Encoding" options={ENCODINGS} {...field} />;
}
