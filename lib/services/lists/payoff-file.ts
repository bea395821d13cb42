import { Refusal } from "../../contract/errors.ts";
import { LIMITS } from "../../contract/limits.ts";
import { meansMissing } from "../../contract/missing.ts";
import type { PayoffFileOptions, PayoffReading } from "../../contract/payoff-files.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import { quoted, readAmounts, type Amount } from "./amounts.ts";
import { decodeText } from "./decode.ts";
import { plain } from "./headings.ts";
import { readPayoffTable, type PayoffTable } from "./payoff-table.ts";
import { refuseOtherCurrency, statedUnit } from "./payoff-units.ts";
import type { Line } from "./table.ts";
import { checkedId, idIn, unclear, type Found } from "./values.ts";

export interface PayoffFileRequest extends PayoffFileOptions {
  /** The task's. */
  readonly currency: string;
}

export interface PayoffRow {
  /** A worker's id, a seat's id, or a label that starts with a group's id. */
  readonly id: string;
  readonly line: number;
  /** Null if the cell is empty. It may be negative. */
  readonly cents: number | null;
}

export interface PayoffFile extends PayoffReading {
  /** One for each id. */
  readonly rows: PayoffRow[];
}

interface Worth extends Pick<PayoffReading, "unit"> {
  /** In cents, for each of the rows. */
  readonly rates: readonly number[];
}

const GROUP_LABEL = /^([0-9A-HJKMNP-TV-Z]{16})\../i;
const SUMMARY = /^((grand )?totals?|sum|mean|average):?$/i;
const YES = /^(1([.,]0+)?|true|yes|wahr|vrai)$/i;
/** Far above any cap, and still exact. */
const MOST_CENTS = 1e12;
/** Room for the headings of as many columns as a spreadsheet can have. */
const LONGEST_LINE = 1_000_000;

/** The group in a label such as `{groupId}.{workerId}`. */
export function groupIdIn(label: string): string | undefined {
  return GROUP_LABEL.exec(label)?.[1]?.toUpperCase();
}

export function twoAmounts(id: string, lines: readonly [number, number]): Refusal {
  return unclear(
    `"${id}" has different amounts on lines ${lines[0]} and ${lines[1]}. ` +
      "Keep one of them, or say which column holds each person's total.",
  );
}

function refuseIfLong(text: string): void {
  let count = 0;
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    if (line.length > LONGEST_LINE) {
      throw new Refusal("too_large", "The file has too many columns. Keep those with the ids and the payoffs.");
    }
    // The header does not count.
    if (count > LIMITS.idListRows) {
      throw new Refusal("too_large", `The file has more than ${LIMITS.idListRows} lines. Send it in parts.`);
    }
    count += 1;
  }
}

function cellOf({ number, cells }: Line, index: number): Found {
  return { where: `on line ${number}`, value: cells[index] ?? "" };
}

function isEmpty({ value }: Found): boolean {
  return value === "" || meansMissing(value);
}

function idOf(cell: Found): string | null {
  if (cell.value === "" || SUMMARY.test(cell.value)) return null;
  const value = groupIdIn(cell.value) ? cell.value : idIn(cell.value);
  return value === null ? null : checkedId({ ...cell, value });
}

function ratesIn(rows: readonly Line[], index: number): number[] {
  const cells = rows.map((row) => cellOf(row, index));
  const gap = cells.find(isEmpty);
  if (gap) throw unclear(`The worth of a point is missing ${gap.where}. Say what one unit is worth.`);
  return readAmounts(cells).map(({ number }) => number * 100);
}

function worthOf(table: PayoffTable, rows: readonly Line[], amounts: Amount[], request: PayoffFileRequest): Worth {
  const { headings } = table;
  const { heading } = table.amounts;
  const each = (unit: Worth["unit"], rate: number): Worth => ({ unit, rates: rows.map(() => rate) });
  const stated = statedUnit(heading, amounts);
  if (request.centsPerUnit !== undefined) return each("given", request.centsPerUnit);
  refuseOtherCurrency(heading, amounts, request.currency);
  if (stated === "cents") return each("cents", 1);
  if (stated === "major") return each("major", 100);

  const isOtrees = /(participant|player)payoff$/.test(plain(heading));
  const rate = headings.findIndex((name) => name.endsWith("realworldcurrencyperpoint"));
  const isInPoints = isOtrees || stated === "points" || plain(heading) === "payoff";
  if (rate >= 0 && isInPoints) return { unit: "points", rates: ratesIn(rows, rate) };
  if (stated === "points") throw unclear(`"${heading}" is in points. Say what one unit is worth.`);
  // oTree's wide export has the fee always, and the rate whenever the project uses points. Its others have neither.
  if (isOtrees && !headings.includes("sessionconfigparticipationfee")) {
    throw unclear(
      `This file does not say whether "${heading}" is in points or in money. ` +
        "Say what one unit is worth, or use oTree's export of all apps.",
    );
  }
  return each("major", 100);
}

/** The payoffs in a tool's export, in cents, once for each person. It refuses rather than guess. */
export function readPayoffs(bytes: Buffer, request: PayoffFileRequest): PayoffFile {
  const text = decodeText(bytes, request.encoding);
  if (text.trim() === "") throw unclear("The file is empty.");
  if (/^\s*(\[\s*[[{]|\{\s*")/.test(text)) throw unclear("The file is JSON. Export the data as CSV.");
  refuseIfLong(text);
  const table = readPayoffTable(text, request);
  const rehearsal = table.headings.findIndex((heading) => heading.endsWith("retainerrehearsal"));
  const real = table.rows.filter((row) => !YES.test(row.cells[rehearsal] ?? ""));
  const named = real.flatMap((row) => {
    const id = idOf(cellOf(row, table.ids.index));
    return id === null ? [] : [{ ...row, id }];
  });
  if (named.length === 0) {
    if (real.length < table.rows.length) throw unclear("Everyone in this file was part of a rehearsal.");
    throw unclear(`The column "${table.ids.heading}" has no ids in it. Say which column holds the ids.`);
  }

  const filled = named.filter((row) => !isEmpty(cellOf(row, table.amounts.index)));
  if (filled.length === 0) {
    throw unclear(`The column "${table.amounts.heading}" has no amounts in it. Say which column holds the payoffs.`);
  }
  const amounts = readAmounts(
    filled.map((row) => cellOf(row, table.amounts.index)),
    request.decimalMark,
  );
  const { unit, rates } = worthOf(table, filled, amounts, request);
  const exactCents = new Map(
    amounts.map((amount, index) => {
      // 1.005 × 100 is a little under 100.5 in binary.
      const exact = Number((amount.number * (rates[index] ?? 0)).toPrecision(13));
      if (Math.abs(exact) > MOST_CENTS) {
        throw unclear(`${quoted(amount)} is too large for a payoff. Say which column holds the payoffs.`);
      }
      return [filled[index], exact];
    }),
  );

  const people = new Map<string, PayoffRow>();
  let rounded = 0;
  for (const row of named) {
    const exact = exactCents.get(row);
    const cents = exact === undefined ? null : Math.round(exact) + 0;
    const earlier = people.get(workerKeyOf(row.id));
    if (earlier && earlier.cents !== null) {
      if (cents !== null && cents !== earlier.cents) throw twoAmounts(row.id, [earlier.line, row.number]);
    } else if (!earlier || cents !== null) {
      people.set(workerKeyOf(row.id), { id: row.id, line: row.number, cents });
      if (exact !== undefined && exact !== cents) rounded += 1;
    }
  }
  return {
    idColumn: table.ids.heading,
    amountColumn: table.amounts.heading,
    unit,
    centsPerUnit: new Set(rates).size === 1 ? Number(rates[0]?.toPrecision(13)) : null,
    withoutId: real.length - named.length,
    rehearsals: table.rows.length - real.length,
    repeats: named.length - people.size,
    rounded,
    rows: [...people.values()],
  };
}
