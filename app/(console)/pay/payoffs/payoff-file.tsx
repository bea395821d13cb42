import { useState, type ReactNode } from "react";
import type { PayoffPreview } from "@/lib/contract/payoff-files.ts";
import { MAX_PAYOFFS_AT_ONCE, type PayoffsReply } from "@/lib/contract/payoffs.ts";
import type { TaskView } from "@/lib/contract/tasks.ts";
import { Button } from "../../../_ui/button.tsx";
import { formatMoney, plural } from "../../../_ui/format.ts";
import { bind } from "../../_shared/forms/binding.ts";
import { Checkbox, SelectField, TextField } from "../../_shared/forms/fields.tsx";
import { bytesOf, EncodingField, FileField } from "../../_shared/forms/file-fields.tsx";
import { Fold, Form } from "../../_shared/forms/form.tsx";
import { NumberField } from "../../_shared/forms/number-fields.tsx";
import { api, hasCode, useAction } from "../../_shared/server/api.ts";
import { Dialog } from "../../_shared/widgets/modal.tsx";
import { Loading, Problem } from "../../_shared/widgets/states.tsx";
import { WhatWouldBeBooked } from "./what-would-be-booked.tsx";

const BLANK = {
  file: null as File | null,
  idColumn: "",
  amountColumn: "",
  centsPerUnit: null as number | null,
  decimalMark: "" as "" | "point" | "comma",
  encoding: "",
};

const DECIMAL_MARKS = [
  ["", "As the numbers show"],
  ["point", "A point: 1,250.50"],
  ["comma", "A comma: 1.250,50"],
] as const;

type Source = typeof BLANK;

interface FileProps {
  task: TaskView;
  onBooked: (reply: PayoffsReply) => void;
}

export function PayoffFile(props: FileProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button size="small" onClick={() => setOpen(true)}>
        Read them from a file
      </Button>
      {open && (
        <Dialog wide title="Payoffs from a file" onClose={() => setOpen(false)}>
          {(close) => <Reader {...props} close={close} />}
        </Dialog>
      )}
    </>
  );
}

async function previewOf(task: string, file: File, source: Source): Promise<PayoffPreview> {
  return api.previewPayoffs({
    task,
    file: await bytesOf(file),
    idColumn: source.idColumn.trim() || undefined,
    amountColumn: source.amountColumn.trim() || undefined,
    centsPerUnit: source.centsPerUnit ?? undefined,
    decimalMark: source.decimalMark || undefined,
    encoding: source.encoding || undefined,
  });
}

function Reader({ task, onBooked, close }: FileProps & { close: () => void }): ReactNode {
  const [source, setSource] = useState(BLANK);
  const { field } = bind(source, setSource);
  const read = useAction(
    async (from: Source) => from.file && { from, preview: await previewOf(task.name, from.file, from) },
  );
  // A preview stands only for the file and the choices that it was made with.
  const preview = read.result?.from === source ? read.result.preview : undefined;
  const [wasUnclear, setWasUnclear] = useState(false);
  if (!wasUnclear && hasCode(read.error, "invalid_request")) setWasUnclear(true);

  function choose(file: File | null): void {
    const next = { ...BLANK, file };
    setSource(next);
    read.run(next);
  }

  const goBack = <Button onClick={close}>Go back</Button>;
  return (
    <div className="space-y-4">
      <Form onSubmit={() => read.run(source)}>
        <FileField
          label="Your tool’s export"
          hint="A CSV with a column of ids and one of payoffs. From oTree, take “All apps”. Nothing is booked until you confirm."
          onChange={choose}
        />
        <Problem error={read.error} />
        {source.file && (
          <Fold title="Choose the columns or the unit" open={wasUnclear}>
            <div className="grid gap-4 sm:grid-cols-2">
              <TextField
                label="Column of ids"
                hint="Its heading, or its number from 1."
                maxLength={100}
                {...field("idColumn")}
              />
              <TextField
                label="Column of payoffs"
                hint="Without the participation fee."
                maxLength={100}
                {...field("amountColumn")}
              />
              <NumberField
                label="One unit is worth"
                hint="1 if the column is in money. 0.01 if 100 points make 1.00."
                unit={task.currency}
                min={0.000001}
                max={10_000}
                scale={100}
                {...field("centsPerUnit")}
              />
              <SelectField<Source["decimalMark"]>
                label="Decimal mark"
                options={DECIMAL_MARKS}
                {...field("decimalMark")}
              />
              <EncodingField {...field("encoding")} />
            </div>
          </Fold>
        )}
        {read.pending && <Loading />}
        {!preview && (
          <div className="flex justify-end gap-2">
            {goBack}
            {source.file && (
              <Button type="submit" variant="primary" aria-disabled={read.pending}>
                Read it again
              </Button>
            )}
          </div>
        )}
      </Form>
      {preview && (
        <Booking
          {...{ task, preview, goBack }}
          onBooked={(reply) => {
            onBooked(reply);
            close();
          }}
        />
      )}
    </div>
  );
}

/** A repeat adds nothing, so a long list that fails halfway can be booked again. */
async function bookAll(task: string, payoffs: { seatId: string; cents: number }[]): Promise<PayoffsReply> {
  const all = { booked: 0, cents: 0 };
  for (let start = 0; start < payoffs.length; start += MAX_PAYOFFS_AT_ONCE) {
    const reply = await api.bookPayoffs({ task, payoffs: payoffs.slice(start, start + MAX_PAYOFFS_AT_ONCE) });
    all.booked += reply.booked;
    all.cents += reply.cents;
  }
  return all;
}

function Booking({
  task,
  preview,
  goBack,
  onBooked,
}: FileProps & { preview: PayoffPreview; goBack: ReactNode }): ReactNode {
  const [atCap, setAtCap] = useState(false);
  const tooHigh = preview.matched.filter(({ obstacle, mostCents }) => obstacle === "aboveCap" && mostCents > 0);
  const payoffs = [
    ...preview.matched.filter(({ obstacle }) => obstacle === null),
    ...(atCap ? tooHigh.map((row) => ({ ...row, cents: Math.max(row.mostCents, row.payoffCents ?? 0) })) : []),
  ].flatMap(({ seatId, cents, payoffCents }) => (cents === payoffCents ? [] : [{ seatId, cents }]));
  const book = useAction(async () => onBooked(await bookAll(task.name, payoffs)));
  const cents = payoffs.reduce((sum, payoff) => sum + payoff.cents, 0);
  return (
    <>
      <WhatWouldBeBooked preview={preview} currency={task.currency} />
      {tooHigh.length > 0 && (
        <Checkbox
          label="Give those above the cap the most that they could win"
          hint="To pay them in full, raise the cap in Settings, and read the file again."
          value={atCap}
          onChange={setAtCap}
        />
      )}
      <Problem error={book.error} />
      <div className="flex flex-wrap justify-end gap-2">
        {goBack}
        <Button variant="primary" disabled={payoffs.length === 0 || book.pending} onClick={() => book.run()}>
          {payoffs.length === 0
            ? "Nothing new to book"
            : `Book ${plural(payoffs.length, "payoff")}: ${formatMoney(cents, task.currency)}`}
        </Button>
      </div>
    </>
  );
}
