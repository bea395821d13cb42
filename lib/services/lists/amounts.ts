import type { PayoffFileOptions } from "../../contract/payoff-files.ts";
import { UNREADABLE } from "./decode.ts";
import { unclear, type Found } from "./values.ts";

// The numbers in a column. Whether a comma or a point marks decimals is decided once, for all of them.

type DecimalMark = NonNullable<PayoffFileOptions["decimalMark"]>;

export interface Amount extends Found {
  readonly number: number;
  /** What is written beside the number, such as `$` or `points`. */
  readonly marks: readonly string[];
}

interface Parsed extends Found, Record<DecimalMark, number | undefined> {
  readonly marks: readonly string[];
}

const LONGEST = 60;
const PARTS =
  /^([+-]?) ?([^\d.,+-]*(?:(?<=\p{L})\. ?)?)([+-]?)([.,]?\d(?:[\d.,'’ ]*\d)?[.,]?)(e[+-]?\d+)?([^\d.,+-]*\.?)(-?)$/iu;
const DIGITS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}([, '’])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}([. '’])\d{3}(?:\2\d{3})*)(?:,(\d*))?$/,
};

export function quoted({ where, value }: Found): string {
  return `"${value.slice(0, LONGEST)}" ${where}`;
}

function parse(cell: Found): Parsed {
  if (cell.value.includes(UNREADABLE)) {
    throw unclear(
      `The amount ${cell.where} is not UTF-8. Save the file as UTF-8, or give its encoding, such as windows-1252.`,
    );
  }
  // A spreadsheet puts an apostrophe before what it keeps as text, and accountants put a loss in brackets.
  const text = cell.value
    .slice(0, LONGEST + 1)
    .normalize("NFKC")
    .replace(/^'/, "")
    .replace(/[−–]/g, "-")
    .replace(/^([^\d(]*)\((.*)\)$/, "-$1$2");
  const [, first = "", before = "", second = "", digits, exponent = "", after = "", last = ""] = PARTS.exec(text) ?? [];
  const signs = first + second + last;
  const read = (mark: DecimalMark): number | undefined => {
    const [, whole, , fraction = ""] = (digits !== undefined && DIGITS[mark].exec(digits)) || [];
    if (whole === undefined) return undefined;
    const number = Number(`${signs}0${whole.replace(/\D/g, "")}.${fraction}${exponent}`);
    return Number.isFinite(number) ? number : undefined;
  };
  const [point, comma] = [read("point"), read("comma")];
  if (cell.value.length > LONGEST || (point ?? comma) === undefined) {
    throw unclear(`${quoted(cell)} is not an amount. Correct it, or say which column holds the payoffs.`);
  }
  return { ...cell, point, comma, marks: [before.trim(), after.trim()].filter(Boolean) };
}

function markOf(cells: readonly Parsed[], given: DecimalMark | undefined): DecimalMark {
  if (given) {
    const other = cells.find((cell) => cell[given] === undefined);
    if (other) throw unclear(`${quoted(other)} is not a number with a decimal ${given}.`);
    return given;
  }
  const withPoint = cells.find(({ comma }) => comma === undefined);
  const withComma = cells.find(({ point }) => point === undefined);
  if (withPoint && withComma) {
    throw unclear(
      `${quoted(withPoint)} has a decimal point, and ${quoted(withComma)} a decimal comma. Use one of them.`,
    );
  }
  const either = withPoint || withComma ? undefined : cells.find(({ point, comma }) => point !== comma);
  if (either) {
    throw unclear(
      `${quoted(either)} could be ${either.point} or ${either.comma}. Say whether the decimal mark is a point or a comma.`,
    );
  }
  return withComma ? "comma" : "point";
}

/** One amount for each cell, in their order. */
export function readAmounts(cells: readonly Found[], decimalMark?: DecimalMark): Amount[] {
  const parsed = cells.map(parse);
  const mark = markOf(parsed, decimalMark);
  return parsed.map(({ where, value, marks, [mark]: number = 0 }) => ({ where, value, marks, number }));
}
