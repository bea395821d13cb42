import { useRef, useState, type ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { plural } from "../../_ui/format.ts";
import { Callout } from "../../_ui/tone.tsx";
import { bind } from "../_shared/forms/binding.ts";
import { TextArea, TextField } from "../_shared/forms/fields.tsx";
import { bytesOf, EncodingField, FileField } from "../_shared/forms/file-fields.tsx";
import { Fold, Form } from "../_shared/forms/form.tsx";
import { api, hasCode, useAction } from "../_shared/server/api.ts";
import { ConfirmDialog } from "../_shared/widgets/dialog.tsx";
import { Problem } from "../_shared/widgets/states.tsx";
import { WhatWasRead } from "./what-was-read.tsx";

const BLANK = { pasted: "", file: null as File | null, column: "", encoding: "" };

interface List {
  file: Uint8Array;
  column?: string;
  encoding?: string;
}

interface AddIdsProps {
  title: string;
  submitLabel: string;
  /** Resolves to what was done, in words. */
  add: (list: List) => Promise<string>;
  /** More fields. */
  children?: ReactNode;
}

export function AddIds({ title, submitLabel, add, children }: AddIdsProps): ReactNode {
  const [source, setSource] = useState(BLANK);
  const { field } = bind(source, setSource);
  const { pasted, file, column, encoding } = source;
  const picker = useRef<HTMLInputElement>(null);

  function dropFile(next: typeof source): void {
    if (picker.current) picker.current.value = "";
    setSource({ ...next, file: null, encoding: "" });
  }

  const [done, setDone] = useState<string>();
  const read = useAction(async () => {
    setDone(undefined);
    const bytes = await bytesOf(file ?? new Blob([pasted]));
    const list = { file: bytes, column: column.trim() || undefined, encoding: encoding || undefined };
    return { list, preview: await api.previewIdList(list) };
  });
  const [wasUnclear, setWasUnclear] = useState(false);
  // After a preview too, which may have shown the wrong column.
  if (!wasUnclear && (hasCode(read.error, "invalid_request") || read.result)) setWasUnclear(true);

  async function apply(list: List): Promise<void> {
    setDone(await add(list));
    dropFile(BLANK);
  }

  const { result } = read;
  return (
    <Fold title={title}>
      <Form onSubmit={read.run}>
        {children}
        <TextArea
          label="Paste worker ids"
          hint="One on each line, or cells from a spreadsheet."
          rows={3}
          required={file === null}
          value={pasted}
          onChange={(text) => dropFile({ ...source, pasted: text })}
        />
        <FileField
          label="Or choose a file"
          hint="A text file or a CSV export. Other columns do no harm."
          ref={picker}
          onChange={(chosen) => setSource({ ...BLANK, file: chosen })}
        />
        <Problem error={read.error} />
        {wasUnclear && (
          <div className="grid gap-4 sm:grid-cols-2">
            <TextField label="Column of ids" hint="Its heading, or its number from 1." {...field("column")} />
            {file && <EncodingField {...field("encoding")} />}
          </div>
        )}
        {done && <Callout tone="good">{done}</Callout>}
        <Button type="submit" variant="primary" aria-disabled={read.pending}>
          {submitLabel}
        </Button>
      </Form>
      {result && (
        <ConfirmDialog
          title={`${plural(result.preview.total, "id")} in this list`}
          confirmLabel={submitLabel}
          onConfirm={() => apply(result.list)}
          onClose={read.reset}
        >
          <WhatWasRead {...result.preview} />
        </ConfirmDialog>
      )}
    </Fold>
  );
}
