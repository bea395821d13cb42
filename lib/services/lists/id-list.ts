import { z } from "zod";
import { parseInput, Refusal } from "../../contract/errors.ts";
import type { IdListPreview } from "../../contract/id-lists.ts";
import { LIMITS } from "../../contract/limits.ts";
import { meansMissing } from "../../contract/missing.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import { decodeText } from "./decode.ts";
import {
  findHeader,
  ID_HEADINGS,
  isColumnNumber,
  plain,
  rowsUnder,
  surveyRows,
  aboveData,
  withoutSurveyRows,
} from "./headings.ts";
import { idColumn, idTests } from "./id-column.ts";
import { readings, readLines, type Line } from "./table.ts";
import { checkedId, idIn, oddOnes, unclear, withoutPrinting, type Found } from "./values.ts";

export interface IdListOptions {
  column?: string;
  encoding?: string;
}

export interface IdList extends Pick<IdListPreview, "missing" | "repeats" | "tidied"> {
  ids: string[];
}

const SHOWN = 10;
/** Of a JSON record, among those that could hold the id. */
const MOST_KEYS = 10;
/** Leaves room for headings, and for an empty row after each id. */
const MOST_LINES = 2 * LIMITS.idListRows;
/** The last id on a line may have a separator after it. */
const MOST_CELLS = LIMITS.idListRows + 1;

const jsonRecords = z.array(z.record(z.string(), z.unknown())).max(LIMITS.idListRows);
const jsonIds = z.array(z.union([z.string(), z.int(), z.null()]));
const jsonList = z.union(
  [jsonIds, z.object({ workerIds: jsonIds }).transform((body) => body.workerIds)],
  'must be an array of ids, or an object with "workerIds"',
);

/** The worker ids in a pasted list or an exported table, each once. It refuses rather than guess. */
export function readIds(bytes: Buffer, { column, encoding }: IdListOptions = {}): IdList {
  const text = decodeText(bytes, encoding);
  const exact = fromJson(text);
  const cells = exact ?? fromRecords(text, column) ?? fromTable(text, column);
  if (cells.length > LIMITS.idListRows) {
    throw new Refusal("too_large", `The list has more than ${LIMITS.idListRows} ids. Send it in parts.`);
  }
  const list: IdList = { ids: [], missing: 0, repeats: 0, tidied: [] };
  const keys = new Set<string>();
  for (const { where, value } of cells) {
    const meant = exact ? value : idIn(value);
    if (meant === null) {
      list.missing += 1;
      continue;
    }
    const id = checkedId({ where, value: meant });
    if (meant !== value && list.tidied.length < SHOWN) list.tidied.push({ from: value.slice(0, 200), to: id });
    if (keys.has(workerKeyOf(id))) list.repeats += 1;
    else list.ids.push(id);
    keys.add(workerKeyOf(id));
  }
  if (list.ids.length === 0) throw unclear("The list has no worker ids in it.");
  return list;
}

/** What a person should see before the list is applied. */
export function previewOf({ ids, ...rest }: IdList): IdListPreview {
  return { total: ids.length, first: ids.slice(0, SHOWN), odd: oddOnes(ids).slice(0, SHOWN), ...rest };
}

/** Counts lines and separators, which is far quicker than reading the cells. */
function refuseIfHuge(text: string): void {
  const tooLarge = (what: string): Refusal =>
    new Refusal("too_large", `${what}. Send only the ids, or send it in parts.`);
  let lines = 0;
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    lines += 1;
    if (lines > MOST_LINES) throw tooLarge(`The list has more than ${MOST_LINES} lines`);
    if (line.length > LIMITS.idListRows && line.split(/[,;|\t]/, MOST_CELLS + 1).length > MOST_CELLS) {
      throw tooLarge(`A line has more than ${LIMITS.idListRows} cells`);
    }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw unclear("The list starts like JSON, but is not valid JSON.");
  }
}

function fromJson(text: string): Found[] | undefined {
  if (!/^\s*([[{]\s*["\]}]|\[\s*(\d+|null)\s*(,|\]\s*$))/.test(text)) return undefined;
  return parseInput(jsonList, parseJson(text), "The list").flatMap((value, index) =>
    value === null ? [] : [{ where: `at place ${index + 1}`, value: String(value) }],
  );
}

/** An array of objects, as jsPsych saves its trials. */
function fromRecords(text: string, column: string | undefined): Found[] | undefined {
  if (!/^\s*\[\s*\{\s*"/.test(text)) return undefined;
  const records = parseInput(jsonRecords, parseJson(text), "The list");
  const tests = idTests(column);
  const keys = [...new Set(records.flatMap(Object.keys))]
    .filter((key) => tests.some((test) => test(plain(key))))
    .slice(0, MOST_KEYS);
  const cellOf = (value: unknown): string => (typeof value === "string" ? value.trim() : JSON.stringify(value));
  const rows = records.map((record, index) => ({
    number: index + 1,
    cells: keys.map((key) => cellOf(record[key] ?? "")),
  }));
  return inColumn(rows, idColumn([{ number: 0, cells: keys }], rows, column).index, "at place");
}

function fromTable(pasted: string, column: string | undefined): Found[] {
  refuseIfHuge(pasted);
  const text = withoutPrinting(pasted);
  const samples = readings(text);
  const numbered = isColumnNumber(column);
  const tests = idTests(column);
  const header = numbered ? undefined : findHeader(column === undefined ? aboveData(samples, tests) : samples, tests);
  if (header) return underHeader(readLines(text, header.separator), header.line, column);
  if (column !== undefined && !numbered) throw unclear(`No column has the heading "${column}".`);
  const lines = readLines(text, samples[0]?.separator ?? ",");
  if (!numbered) return fromDataFrame(lines) ?? withoutHeader(lines);
  return inColumn(withoutSurveyRows(lines), Number(column) - 1).filter(
    ({ value }) => !ID_HEADINGS.some((pattern) => pattern.test(plain(value))),
  );
}

function inColumn(lines: readonly Line[], index: number, place = "on line"): Found[] {
  return lines.flatMap(({ number, cells }) =>
    cells[index] ? [{ where: `${place} ${number}`, value: cells[index] }] : [],
  );
}

/** One unnamed column as R or pandas saves it: under "x" or "0", perhaps after a column of row numbers. */
function fromDataFrame([header, ...rows]: readonly Line[]): Found[] | undefined {
  const isHeader = /^,?(x|0|V1|value)$/.test(header?.cells.join() ?? "");
  if (!isHeader || !rows[0] || rows.some(({ cells }) => cells.length > 2)) return undefined;
  return inColumn(rows, rows[0].cells.length - 1);
}

function underHeader(lines: readonly Line[], header: Line, named: string | undefined): Found[] {
  const headers = [header, ...surveyRows(lines)];
  const rows = rowsUnder(lines, header);
  // Files that were joined repeat their headings.
  const repeated = new Set(headers.map(({ cells }) => cells.join()));
  const data = rows.filter(({ cells }) => !repeated.has(cells.join()));
  const { index, heading } = idColumn(headers, data, named);
  const isOtherHeader = ({ cells }: Line): boolean => cells.includes(heading) && cells[index] !== heading;
  const moved = data.find((row) => isOtherHeader(row) && row.cells.every((cell) => header.cells.includes(cell)));
  if (moved) throw unclear(`Line ${moved.number} starts a table with other columns. Read each file by itself.`);
  return inColumn(data, index).filter(({ value }) => value !== heading);
}

/** Without a header, everything in the text must be an id. */
function withoutHeader(lines: readonly Line[]): Found[] {
  const found = lines.flatMap(({ number, cells }) =>
    cells
      .filter(Boolean)
      .flatMap((cell) => splitAtSpaces(cell).map((value) => ({ where: `on line ${number}`, value }))),
  );
  const meant = found.flatMap(({ where, value }) => {
    const id = idIn(value);
    return id === null ? [] : [{ where, value: id }];
  });
  const wide = lines.find((line) => line.cells.filter(Boolean).length > 1);
  if (wide && lines.length > 1 && new Set(meant.map(({ value }) => shapeOf(value))).size > 1) {
    throw unclear(
      `Line ${wide.number} has several columns, and none is headed "workerId" or "Participant id". ` +
        "Say which column holds the ids.",
    );
  }
  const [first, ...rest] = meant;
  const isWords = (value: string): boolean => /\s|:$/.test(value);
  const hasDigit = (value: string): boolean => /\d/.test(value);
  if (first && rest.length > 0 && lines.length > 1) {
    const wordsAboveIds = isWords(first.value) && !rest.some(({ value }) => isWords(value));
    const wordAboveCodes = !hasDigit(first.value) && rest.every(({ value }) => hasDigit(value) && value.length >= 12);
    if (wordsAboveIds || wordAboveCodes) {
      throw unclear(
        `"${first.value.slice(0, 60)}" ${first.where} may be a title. Remove it, or head the ids "workerId".`,
      );
    }
  }
  return found;
}

function shapeOf(value: string): string {
  return /^[a-z\d_-]+$/i.test(value) && /\d/.test(value) ? `${/[a-z]/i.test(value)} ${value.length}` : value;
}

/** `A17 B42` is two ids, and `Team Blue` is one. */
function splitAtSpaces(cell: string): string[] {
  const words = cell.split(/[ \t\n]+/);
  return words.every((word) => /\d/.test(word) || meansMissing(word)) ? words : [cell];
}
