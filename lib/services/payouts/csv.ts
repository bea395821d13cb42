import { stringify } from "csv-stringify/sync";

/** Without a byte order mark, Excel reads UTF-8 as the computer's own encoding. */
export const SPREADSHEET_MARK = "\uFEFF";

/** Rows of which no cell runs as a formula, even in a spreadsheet that splits at semicolons. */
export function csvLines(rows: unknown[][], lineEnds: "windows" | "unix"): string {
  return stringify(rows, {
    record_delimiter: lineEnds,
    escape_formulas: true,
    // Left to itself, the library quotes only the line end that it writes, and readers end a row at any.
    quoted_match: /[;\r\n]/,
    cast: { boolean: String },
  });
}
