import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "../../_ui/button.tsx";
import { useAction } from "./api.ts";
import { Form } from "./form.tsx";
import { Problem } from "./states.tsx";

interface DialogProps {
  title: string;
  onClose: () => void;
  wide?: boolean;
  /** `close` returns the focus to where it was, then calls `onClose`. */
  children: (close: () => void) => ReactNode;
}

/** Modal, and open for as long as it is rendered. */
export function Dialog({ title, onClose, wide = false, children }: DialogProps): ReactNode {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const id = useId();
  useEffect(() => {
    dialog?.showModal();
    // Not on a button, so that an Enter too many confirms nothing.
    heading.current?.focus();
  }, [dialog]);

  return (
    <dialog
      ref={setDialog}
      aria-labelledby={id}
      // React hands a nested dialog's event on to this one.
      onClose={({ target, currentTarget }) => target === currentTarget && onClose()}
      className={`m-auto w-[calc(100%-2rem)] rounded-xl border border-line bg-surface p-5 text-left text-sm font-normal whitespace-normal text-ink shadow-xl backdrop:bg-[#000]/50 ${wide ? "max-w-3xl" : "max-w-md"}`}
    >
      <h2 id={id} ref={heading} tabIndex={-1} className="mb-3 text-lg font-semibold wrap-anywhere outline-none">
        {title}
      </h2>
      {children(() => dialog?.close())}
    </dialog>
  );
}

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
