import { useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "../../../_ui/button.tsx";
import { useAction } from "../server/api.ts";
import { Form } from "../forms/form.tsx";
import { Dialog } from "./modal.tsx";
import { Problem } from "./states.tsx";

interface Confirmation {
  title: string;
  confirmLabel: string;
  /** The dialog closes when this succeeds, and shows the error when it does not. */
  onConfirm: () => Promise<unknown>;
  /** What will happen, and any fields. */
  children: ReactNode;
}

export function ConfirmDialog({ title, onClose, ...rest }: Confirmation & { onClose: () => void }): ReactNode {
  const confirm = useAction((close: () => void) => rest.onConfirm().then(close));
  return (
    <Dialog title={title} onClose={onClose}>
      {(close) => (
        <Form onSubmit={() => confirm.run(close)}>
          {rest.children}
          <Problem error={confirm.error} />
          <div className="flex flex-wrap justify-end gap-2">
            <Button onClick={close}>Go back</Button>
            <Button type="submit" variant="primary" disabled={confirm.pending}>
              {rest.confirmLabel}
            </Button>
          </div>
        </Form>
      )}
    </Dialog>
  );
}

interface ConfirmButtonProps extends Confirmation, ButtonLook {
  label: string;
  "aria-label"?: string;
  disabled?: boolean;
}

/** A button that asks first. It holds a form, so it cannot stand inside one. */
export function ConfirmButton(props: ConfirmButtonProps): ReactNode {
  const { label, title, confirmLabel, onConfirm, children, ...button } = props;
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && <ConfirmDialog {...{ title, confirmLabel, onConfirm, children }} onClose={() => setOpen(false)} />}
    </>
  );
}
