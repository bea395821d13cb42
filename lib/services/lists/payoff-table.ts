import { meansMissing } from "../../contract/missing.ts";
import type { PayoffFileOptions } from "../../contract/payoff-files.ts";
import {
  findHeader,
  ID_HEADINGS,
  isColumnNumber,
  isNamed,
  plain,
  rowsUnder,
  testsOf,
  surveyRows,
  aboveData,
  type HeadingTest,
} from "./headings.ts";
import { choose, columnsWith, type Column } from "./columns.ts";
import { readings, readLines, type Line, type Reading } from "./table.ts";
import { unclear } from "./values.ts";

// Which columns of a tool's export say who won what.

export interface PayoffTable {
  /** As `plain` gives them. Empty if the file has no header. */
  readonly headings: readonly string[];
  readonly ids: Column;
  readonly amounts: Column;
  readonly rows: readonly Line[];
}

/** oTree's label, Empirica's key and a seat's id tell a person's seats apart, so they come before a worker's id. */
const ID_TESTS = testsOf([/^participant(label|identifier|key)$/, /^seatid$/, ...ID_HEADINGS, /^label$/]);

const UNIT = "((in)?(cents?|pence|points?|tokens?|usd|gbp|eur|dollars?|pounds?|euros?))?";
const AMOUNT_TESTS = testsOf([
  /^(participant)?retainerpayoffcents$/,
  /^participantpayoff$/,
  new RegExp(`^(final|total)?(payoff|bonus|winnings)(amount|payment|inrealworldcurrency)?${UNIT}$`),
  new RegExp(`^(amount|earnings|won|payout)${UNIT}$|^cents$`),
  // Not `game.3.player.payoff`, which is one round's.
  new RegExp(`(?<!player|max|quick)(payoff|bonus)${UNIT}$`),
  /^(final|total)?(points|score|tokens)$/,
]);

const FEE = /(participation|showup)(fee|amount|pay)|(plus|with|incl|including)(fee|base)/;
const WITHOUT_FEE = /(without|excl|excluding|minus|less|no|before)(participation|showup)/;
const NUMBER = /^\P{L}{0,30}\d(e[+-]?\d+)?\P{L}{0,5}$/iu;

function includesFee(heading: string, headings: readonly string[]): boolean {
  if (FEE.test(heading)) return !WITHOUT_FEE.test(heading);
  // As in LIONESS, where this is the sum of the fee and the bonus beside it.
  return /^total(earnings|pay|payment)?$/.test(heading) && headings.some((each) => /bonus|payoff/.test(each));
}

function numbered(column: string, header: Line | undefined, rows: readonly Line[]): Column {
  const index = Number(column) - 1;
  if (!rows.some(({ cells }) => index < cells.length)) throw unclear(`The file has no column ${column}.`);
  return { index, heading: header?.cells[index] || column };
}

function missing(what: string, named: string | undefined, usual: string): Error {
  if (named !== undefined) return unclear(`No column has the heading "${named}".`);
  return unclear(`No column is headed ${usual}. Say which column holds the ${what}.`);
}

const noIds = (named?: string): Error => missing("ids", named, '"workerId", "seatId" or "participant.label"');
const noAmounts = (named?: string): Error => missing("payoffs", named, '"payoff" or "bonus"');

function testsFor(named: string | undefined, usual: HeadingTest[]): HeadingTest[] {
  if (named === undefined) return usual;
  return isColumnNumber(named) ? [] : [isNamed(named)];
}

function widthOf({ cells }: Line): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** Prolific's bulk bonus format, or columns that were given by number. */
function withoutKnownHeader(text: string, samples: readonly Reading[], options: PayoffFileOptions): PayoffTable {
  const { idColumn = "1", amountColumn = "2" } = options;
  if (!isColumnNumber(idColumn)) throw noIds(idColumn);
  if (!isColumnNumber(amountColumn)) throw noAmounts(amountColumn);
  const isGiven = options.idColumn !== undefined && options.amountColumn !== undefined;
  const unknown = options.idColumn === undefined ? noIds() : noAmounts();
  const amountIn = ({ cells }: Line): string => cells[Number(amountColumn) - 1] ?? "";
  const isData = (line: Line): boolean => NUMBER.test(amountIn(line)) || meansMissing(amountIn(line));
  const isMostlyData = ({ lines }: Reading): boolean => lines.filter(isData).length > lines.length / 2;
  // `w1;1,50` has two cells at either mark, so the comma is tried last.
  const sample = samples.find((each) => each.separator !== "," && isMostlyData(each)) ?? samples[0];

  const lines = readLines(text, sample?.separator ?? ",");
  const start = lines.findIndex(isData);
  const header = lines.slice(0, Math.max(0, start)).find(amountIn);
  const rows = header ? rowsUnder(lines, header) : lines.slice(Math.max(0, start));
  if (!isGiven && (header || start < 0 || rows.some((row) => widthOf(row) > 2))) throw unknown;
  const uneven = header ? undefined : rows.find((row) => widthOf(row) > (rows[0]?.cells.length ?? 0));
  if (uneven) throw unclear(`Line ${uneven.number} has more cells than the first, so its amount is unclear.`);
  const headings = header?.cells.map(plain) ?? [];
  return { headings, ids: numbered(idColumn, header, rows), amounts: numbered(amountColumn, header, rows), rows };
}

function locate(text: string, options: PayoffFileOptions): PayoffTable {
  const { idColumn, amountColumn } = options;
  const samples = readings(text);
  const [idTests, amountTests] = [testsFor(idColumn, ID_TESTS), testsFor(amountColumn, AMOUNT_TESTS)];
  // A header has two cells at least. A line with one is a title, or is read with the wrong separator.
  const wide = samples.map((each) => ({ ...each, lines: each.lines.filter(({ cells }) => cells.length > 1) }));
  const tests = [...idTests, ...amountTests];
  const isGuess = idColumn === undefined && amountColumn === undefined;
  const header = findHeader(isGuess ? aboveData(wide, tests) : wide, tests);
  if (!header) return withoutKnownHeader(text, samples, options);

  const lines = readLines(text, header.separator);
  const rows = rowsUnder(lines, header.line);
  const headers = [header.line, ...surveyRows(lines)];
  const headings = header.line.cells.map(plain);
  const find = (what: string, named: string | undefined, tests: HeadingTest[]): Column | undefined =>
    named !== undefined && isColumnNumber(named)
      ? numbered(named, header.line, [header.line])
      : choose(what, tests, headers, rows);

  const ids = find("ids", idColumn, idTests);
  if (!ids) throw noIds(idColumn);
  const withoutFee = amountTests.map(
    (test): HeadingTest =>
      (heading) =>
        test(heading) && !includesFee(heading, headings),
  );
  const amounts =
    find("payoffs", amountColumn, amountColumn === undefined ? withoutFee : amountTests) ??
    (amountColumn === undefined
      ? columnsWith((heading) => /plus/.test(heading) && FEE.test(heading), headers)[0]
      : undefined);
  if (!amounts) throw noAmounts(amountColumn);
  return { headings, ids, amounts, rows };
}

export function readPayoffTable(text: string, options: PayoffFileOptions): PayoffTable {
  const table = locate(text, options);
  const { headings, ids, amounts, rows } = table;
  if (ids.index === amounts.index) throw unclear(`"${ids.heading}" cannot hold both the ids and the payoffs.`);
  if (includesFee(plain(amounts.heading), headings)) {
    throw unclear(
      `"${amounts.heading}" includes the participation fee, which is the reward here and would be paid twice. ` +
        "Use a column with the payoff alone.",
    );
  }
  // Files that were joined repeat their header.
  const isHeader = ({ cells }: Line): boolean => headings.length > 0 && cells.includes(ids.heading);
  const moved = rows.find((row) => isHeader(row) && row.cells.map(plain).join() !== headings.join());
  if (moved) throw unclear(`Line ${moved.number} starts a table with other columns. Read each file by itself.`);
  return { ...table, rows: rows.filter((row) => !isHeader(row)) };
}
