import { useEffect, useRef, type ReactNode } from "react";
import type { Page } from "@/lib/contract/fields.ts";
import type { MatchedPayoff, PayoffPreview } from "@/lib/contract/payoff-files.ts";
import { formatMoney, plural } from "../../../_ui/format.ts";
import { Badge, Callout, type Tone } from "../../../_ui/tone.tsx";
import { Pager, usePaging } from "../../_shared/widgets/pager.tsx";
import { Table } from "../../_shared/widgets/table.tsx";

const MOST_NAMED = 10;

type Remark = readonly [tone: Tone, text: string];

function unitOf({ unit, centsPerUnit }: PayoffPreview, currency: string): string {
  if (unit === "major") return `in ${currency}`;
  if (unit === "cents") return "in cents";
  if (centsPerUnit === null) return "in points, at each session’s own rate";
  const worth = new Intl.NumberFormat("en", { style: "currency", currency, maximumFractionDigits: 10 }).format(
    centsPerUnit / 100,
  );
  return unit === "points" ? `in points, at the file’s rate of ${worth} each` : `at ${worth} for one unit`;
}

function remarksOn(row: MatchedPayoff, currency: string): Remark[] {
  const { obstacle, notes, state } = row;
  const money = (cents: number | null): string => formatMoney(cents ?? 0, currency);
  const remarks: (Remark | false)[] = [
    obstacle === "working" && ["bad", "Still at the task"],
    obstacle === "aboveCap" && ["bad", `Above the cap of ${money(row.mostCents)}`],
    obstacle === "inPayout" && ["bad", "Too late to lower"],
    notes.includes("differsFromClaim") && ["warn", `Claimed ${money(row.claimedCents)}`],
    notes.includes("differsFromBooked") && ["warn", `Booked as ${money(row.payoffCents)}`],
    notes.includes("negative") && ["warn", "Negative, counts as 0"],
    notes.includes("latestOfSeveral") && ["warn", "For their latest seat"],
    row.cents > 0 && ["failed", "timedOut", "left"].includes(state) && ["warn", "Did not finish"],
    row.cents === row.payoffCents && ["neutral", "Booked already"],
  ];
  return remarks.filter((remark) => remark !== false);
}

function named<Item>({ items, total }: Page<Item>, nameOf: (item: Item) => string): string {
  const names = items.slice(0, MOST_NAMED).map(nameOf).join(", ");
  return total > MOST_NAMED ? `${names}, and ${(total - MOST_NAMED).toLocaleString("en")} more` : names;
}

function asidesOn({ withoutId, withoutAmount, rehearsals, repeats, rounded }: PayoffPreview): string {
  const leftOut = [
    withoutId > 0 && `${plural(withoutId, "row")} with no id`,
    withoutAmount > 0 && `${plural(withoutAmount, "id")} with no amount`,
    rehearsals > 0 && `${plural(rehearsals, "row")} from rehearsals`,
    repeats > 0 && plural(repeats, "repeat"),
  ].filter(Boolean);
  const rounding = rounded > 0 ? `Rounded to the cent: ${plural(rounded, "amount")}.` : "";
  return leftOut.length > 0 ? `Left out: ${leftOut.join(", ")}. ${rounding}` : rounding;
}

export function WhatWouldBeBooked({ preview, currency }: { preview: PayoffPreview; currency: string }): ReactNode {
  const { idColumn, amountColumn, matched, unmatched, absent, totalCents } = preview;
  const summary = useRef<HTMLDivElement>(null);
  // It comes below the fields, which fill a small screen.
  useEffect(() => {
    summary.current?.focus({ preventScroll: true });
    summary.current?.scrollIntoView();
  }, []);
  const paging = usePaging(10);
  const { offset, limit } = paging.page;
  const held = matched.filter(({ obstacle }) => obstacle !== null).length;
  const differing = matched.filter(({ notes }) => notes.includes("differsFromClaim")).length;
  const urgency = ({ obstacle, notes }: MatchedPayoff): number => (obstacle ? 2 : Math.min(1, notes.length));
  const rows = [...matched].sort((a, b) => urgency(b) - urgency(a)).slice(offset, offset + limit);
  return (
    <div className="space-y-3 wrap-anywhere">
      <div ref={summary} tabIndex={-1} className="scroll-mt-4 outline-none">
        <p className="text-base font-semibold">
          {formatMoney(totalCents, currency)} for {plural(matched.length - held, "seat")}
        </p>
        <p>
          The ids are from column “{idColumn}”, and the payoffs from “{amountColumn}”, {unitOf(preview, currency)}.
          {differing > 0 && ` The file differs from ${plural(differing, "claim")}.`}
          {held > 0 && ` The total leaves out ${plural(held, "seat")} that cannot be booked as in the file.`}
        </p>
        <p className="text-muted">{asidesOn(preview)}</p>
      </div>
      {unmatched.total > 0 && (
        <Callout tone="warn">
          In the file, with no seat in this task: {named(unmatched, ({ id, line }) => `${id} (line ${line})`)}.
        </Callout>
      )}
      {absent.total > 0 && (
        <Callout tone="warn">
          Awaiting a payoff, with none in the file: {named(absent, ({ workerId }) => workerId)}. They stay on your list.
        </Callout>
      )}
      {matched.length > 0 && (
        <Table
          label="Payoffs in the file"
          rows={rows}
          rowKey={(row) => row.seatId}
          columns={[
            {
              heading: "Worker",
              cell: (row) => (
                <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                  {row.workerId}
                  {remarksOn(row, currency).map(([tone, text]) => (
                    <Badge key={text} tone={tone}>
                      {text}
                    </Badge>
                  ))}
                </div>
              ),
            },
            { heading: "Line", numeric: true, optional: true, cell: (row) => row.line },
            { heading: "Payoff", numeric: true, cell: (row) => formatMoney(row.cents, currency) },
          ]}
        />
      )}
      <Pager label="payoffs in the file" paging={paging} total={matched.length} />
    </div>
  );
}
