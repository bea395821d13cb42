import { parse } from "csv-parse/sync";
import { Refusal } from "../../contract/errors.ts";

export interface Line {
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Reading {
  readonly separator: string;
  readonly lines: Line[];
}

const SEPARATORS = [",", ";", "\t", "|"];
/** Excel's separator hint, a comment, and the fence of a list that was pasted from a chat. */
const NOT_DATA = /^(sep=|# |```)/i;
const INVISIBLE = /[\u200B\u200E\u200F\u2060\uFEFF]/g;

/** Excel writes `="007"` to keep leading zeros. */
function clean(cell: string): string {
  return cell
    .trim()
    .replace(/^=?"(.*)"$/, "$1")
    .trim();
}

/** Rows of nothing but separators are emptied here, since the parser is slow over each empty cell. */
function withPlainLines(text: string): string {
  return text
    .replace(INVISIBLE, "")
    .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)))
    .replace(/^[,;|\t ]+$/gm, "");
}

/** The lines that have anything on them, split at one separator. */
export function readLines(text: string, separator: string, maxLines?: number): Line[] {
  const lines: Line[] = [];
  try {
    parse(withPlainLines(text), {
      delimiter: separator,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: separator !== "\t" && separator !== " ",
      skip_empty_lines: true,
      to_line: maxLines,
      on_record(record: string[], { lines: number }) {
        const cells = record.map(clean);
        if (cells.some(Boolean) && !NOT_DATA.test(cells[0] ?? "")) lines.push({ number, cells });
        return null;
      },
    });
  } catch {
    // A sample may end inside a quoted cell, or be read with the wrong separator.
    if (maxLines !== undefined) return lines;
    const after = lines.at(-1)?.number ?? 0;
    throw new Refusal("invalid_request", `A quotation mark after line ${after} is never closed. Remove or close it.`);
  }
  return lines;
}

/** The start of the text under each usual separator, the one that gives the most cells first. */
export function readings(text: string): Reading[] {
  const cellCount = (lines: Line[]): number => lines.reduce((sum, line) => sum + line.cells.length, 0);
  // R's write.table puts a space between quoted cells.
  const separators = /^("[^"\n]*"( "[^"\n]*")*\r?\n)"1" /.test(text)
    ? [" "]
    : SEPARATORS.filter((separator) => text.includes(separator));
  return (separators.length > 0 ? separators : [","])
    .map((separator) => ({ separator, lines: readLines(text, separator, 200) }))
    .sort((a, b) => cellCount(b.lines) - cellCount(a.lines));
}
