import type { ComponentProps, ReactNode } from "react";

/** Submits without leaving the page, once every field is valid. */
export function Form({
  onSubmit,
  ...form
}: Omit<ComponentProps<"form">, "onSubmit"> & { onSubmit: () => void }): ReactNode {
  return (
    <form
      className="space-y-4"
      {...form}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onSubmit();
      }}
      // A browser cannot point at a wrong field that is folded away.
      onInvalidCapture={({ target }) => {
        for (const fold of document.querySelectorAll("details")) if (fold.contains(target as Node)) fold.open = true;
      }}
    />
  );
}

interface FoldProps {
  title: string;
  /** Shows beside the title, so that nothing which is set is hidden. */
  note?: ReactNode;
  open?: boolean;
  children: ReactNode;
}

export function Fold({ title, note, open, children }: FoldProps): ReactNode {
  return (
    <details open={open}>
      <summary className="cursor-pointer rounded py-2 text-sm font-medium marker:text-muted">
        <span className="mr-2 ml-1">{title}</span>
        {note}
      </summary>
      <div className="space-y-4 pt-1 pb-3">{children}</div>
    </details>
  );
}
