import { useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "../../../_ui/button.tsx";
import { useAction } from "../server/api.ts";
import { TextArea } from "../forms/fields.tsx";
import { Dialog } from "./modal.tsx";
import { Problem } from "./states.tsx";

interface CopyButtonProps extends ButtonLook {
  label: string;
  "aria-label"?: string;
  /** Read on each click, so that what is copied is never stale. */
  text: () => string | Promise<string>;
}

/** Where the browser keeps the clipboard from the page, as on plain HTTP, it shows the text to be copied by hand. */
export function CopyButton({ label, text, ...button }: CopyButtonProps): ReactNode {
  const [shown, setShown] = useState<string>();
  const copy = useAction(async () => {
    const value = await text();
    try {
      await navigator.clipboard.writeText(value);
      return true;
    } catch {
      setShown(value);
      return false;
    }
  });
  return (
    <>
      <Button {...button} aria-live="polite" onClick={() => copy.run()} onBlur={() => copy.result && copy.reset()}>
        {copy.result ? "Copied" : label}
      </Button>
      <Problem error={copy.error} />
      {shown !== undefined && (
        <Dialog title={label} onClose={() => setShown(undefined)}>
          {(close) => (
            <div className="space-y-3 text-right">
              <TextArea
                label="Select it, and press Ctrl+C or ⌘C"
                className="text-left"
                readOnly
                rows={8}
                value={shown}
                onChange={setShown}
                onFocus={(event) => event.target.select()}
              />
              <Button onClick={close}>Close</Button>
            </div>
          )}
        </Dialog>
      )}
    </>
  );
}
