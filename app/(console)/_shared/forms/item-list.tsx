import type { ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";

interface ItemListProps<Item> {
  /** In the singular and in lower case: "role". */
  noun: string;
  hint?: string;
  /** Undefined when there are none. */
  value: readonly Item[] | undefined;
  onChange: (items: Item[] | undefined) => void;
  least?: number;
  most: number;
  blank: Item;
  /** One item's fields. */
  children: (item: Item, onChange: (item: Item) => void) => ReactNode;
}

/** A short list of like things, each a row of fields, that takes one line until something is added. */
export function ItemList<Item>({
  noun,
  hint,
  value = [],
  onChange,
  least = 0,
  most,
  blank,
  children,
}: ItemListProps<Item>): ReactNode {
  const remove = (index: number): void => onChange(value.length > 1 ? value.toSpliced(index, 1) : undefined);
  return (
    <div className="space-y-3">
      {value.map((item, index) => (
        <fieldset key={index} className="min-w-0 rounded-lg border border-line px-3 pt-1 pb-2">
          <legend className="px-1 text-sm font-semibold first-letter:uppercase">
            {noun} {index + 1}
          </legend>
          <div className="grid gap-3 sm:grid-cols-3">{children(item, (next) => onChange(value.with(index, next)))}</div>
          {value.length > least && (
            <Button
              variant="quiet"
              size="small"
              className="mt-1"
              aria-label={`Remove ${noun} ${index + 1}`}
              onClick={() => remove(index)}
            >
              Remove {noun}
            </Button>
          )}
        </fieldset>
      ))}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <Button size="small" disabled={value.length >= most} onClick={() => onChange([...value, blank])}>
          Add {/^[aeiou]/.test(noun) ? "an" : "a"} {noun}
        </Button>
        <p className="min-w-40 flex-1 text-xs text-muted">{hint}</p>
      </div>
    </div>
  );
}
