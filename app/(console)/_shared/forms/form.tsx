import { createContext, use, useRef, useState, type ComponentProps, type ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";
import { Dialog } from "../widgets/modal.tsx";

/** Whether the form around has been typed in, or has refused a value, since it was last sent. */
const Touched = createContext(false);

/** Submits without leaving the page, once every field is valid and each field's `doubt` has been answered. */
export function Form({
  onSubmit,
  ...form
}: Omit<ComponentProps<"form">, "onSubmit"> & { onSubmit: () => void }): ReactNode {
  const [touched, setTouched] = useState(false);
  const [doubts, setDoubts] = useState<string[]>([]);
  const settled = useRef(new Set<string>());

  function send(): void {
    setTouched(false);
    onSubmit();
  }

  function goAhead(): void {
    for (const doubt of doubts) settled.current.add(doubt);
    send();
  }

  return (
    <Touched value={touched}>
      <form
        className="space-y-4"
        {...form}
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          const all = [...event.currentTarget.querySelectorAll("input")].flatMap(({ dataset }) => dataset.doubt ?? []);
          const open = [...new Set(all)].filter((doubt) => !settled.current.has(doubt));
          if (open.length > 0) setDoubts(open);
          else send();
        }}
        onChange={() => setTouched(true)}
        onInvalidCapture={({ target }) => {
          setTouched(true);
          // A browser cannot point at a wrong field that is folded away.
          for (const fold of document.querySelectorAll("details")) if (fold.contains(target as Node)) fold.open = true;
        }}
      />
      {doubts.length > 0 && <Doubts doubts={doubts} onAccept={goAhead} onClose={() => setDoubts([])} />}
    </Touched>
  );
}

function Doubts(props: { doubts: string[]; onAccept: () => void; onClose: () => void }): ReactNode {
  return (
    <Dialog title="Is this what you mean?" onClose={props.onClose}>
      {(close) => (
        <div className="space-y-3 wrap-anywhere">
          {props.doubts.map((doubt) => (
            <p key={doubt}>{doubt}</p>
          ))}
          <div className="flex flex-wrap justify-end gap-2">
            <Button
              onClick={() => {
                close();
                props.onAccept();
              }}
            >
              Yes, go ahead
            </Button>
            <Button variant="primary" onClick={close}>
              Change it
            </Button>
          </div>
        </div>
      )}
    </Dialog>
  );
}

/** Word of a success, which goes as soon as the form no longer holds what was sent. */
export function WhileUnchanged({ children }: { children: ReactNode }): ReactNode {
  return use(Touched) ? null : children;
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
