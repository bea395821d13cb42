import { useEffect, useId, useRef, useState, type ReactNode } from "react";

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
