import { useState, type ReactNode } from "react";
import { plural } from "../../_ui/format.ts";
import { api } from "../_shared/server/api.ts";
import { ConfirmDialog } from "../_shared/widgets/dialog.tsx";
import { Checkbox } from "../_shared/forms/fields.tsx";
import { CountField, type Count } from "./count-field.tsx";

interface DismissProps {
  task: string;
  onDone: (message: string) => void;
  onClose: () => void;
}

export function DismissDialog({ task, onDone, onClose }: DismissProps): ReactNode {
  const [count, setCount] = useState<Count>("all");
  const [close, setClose] = useState(false);

  async function dismiss(): Promise<void> {
    const { dismissed } = await api.dismiss({ task, count });
    if (close && count === "all") await api.closeTask({ task });
    onDone(`Dismissed ${plural(dismissed, "worker")}.`);
  }

  return (
    <ConfirmDialog
      title="Pay and dismiss workers?"
      confirmLabel={`Dismiss ${count}`}
      onConfirm={dismiss}
      onClose={onClose}
    >
      <p>Their wait ends, and each gets a receipt for what they earned. You send the money from the Pay page.</p>
      <CountField
        label="How many"
        hint="“all”, or a number of those who have waited longest."
        value={count}
        onChange={setCount}
      />
      {count === "all" && (
        <Checkbox
          label="Close the task too"
          hint="Otherwise anyone with its link can still enter, and is paid to wait."
          value={close}
          onChange={setClose}
        />
      )}
    </ConfirmDialog>
  );
}

export function RemoveDialog({ task, workerId, onDone, onClose }: DismissProps & { workerId: string }): ReactNode {
  const [ban, setBan] = useState(false);

  async function remove(): Promise<string> {
    if (ban) {
      // As JSON, an id with a comma or a space in it is still one id.
      await api.ban({ task, file: JSON.stringify([workerId]) });
      return `Banned ${workerId}.`;
    }
    const { dismissed } = await api.dismiss({ task, workerIds: [workerId] });
    return dismissed > 0 ? `Dismissed ${workerId}.` : `${workerId} had left already.`;
  }

  return (
    <ConfirmDialog
      title={`Remove ${workerId}?`}
      confirmLabel={ban ? "Dismiss and ban" : "Dismiss"}
      onConfirm={() => remove().then(onDone)}
      onClose={onClose}
    >
      <p>Their wait ends, and they keep what they earned.</p>
      <Checkbox
        label="Also ban them from this task"
        hint="You can lift a ban on the People page."
        value={ban}
        onChange={setBan}
      />
    </ConfirmDialog>
  );
}
