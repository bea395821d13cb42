import type { ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { CopyField } from "../_shared/widgets/copy-field.tsx";

interface ShownOnceProps {
  label: string;
  value: string;
  /** What the secret is for. */
  use: string;
  onDone: () => void;
}

export function ShownOnce({ label, value, use, onDone }: ShownOnceProps): ReactNode {
  return (
    <div className="space-y-3 rounded-lg bg-good-soft p-4">
      <p role="status" className="text-sm font-medium text-good">
        Copy this now. It is never shown again.
      </p>
      <CopyField label={label} value={value} hint={use} />
      <Button size="small" onClick={onDone}>
        Hide it
      </Button>
    </div>
  );
}
