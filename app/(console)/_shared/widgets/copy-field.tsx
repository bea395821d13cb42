import { useRef, useState, type ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";
import { CONTROL_CLASS, Field } from "../forms/fields.tsx";

export function CopyField({ label, value, hint }: { label: string; value: string; hint?: ReactNode }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [last, setLast] = useState<{ value: string; copied: boolean }>();
  const copied = last?.value === value ? last.copied : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setLast({ value, copied: true });
    } catch {
      // Browsers keep the clipboard from pages on plain HTTP.
      input.current?.select();
      setLast({ value, copied: false });
    }
  }

  return (
    <Field label={label} hint={copied === false ? "It is selected: press Ctrl+C or ⌘C to copy it." : hint}>
      {(control) => (
        <div className="flex gap-2">
          <input
            {...control}
            ref={input}
            readOnly
            value={value}
            className={`${CONTROL_CLASS} font-mono text-ellipsis`}
            onFocus={(event) => event.target.select()}
          />
          <Button
            aria-live="polite"
            className="w-20 shrink-0"
            onClick={() => void copy()}
            onBlur={() => copied && setLast(undefined)}
          >
            {copied ? "Copied" : "Copy"}
          </Button>
        </div>
      )}
    </Field>
  );
}
