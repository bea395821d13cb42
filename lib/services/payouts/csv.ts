import { stringify } from "csv-stringify/sync";

/** Without a byte order mark, Excel reads UTF-8 as the computer's own encoding. */
export const SPREADSHEET_MARK = "\uFEFF";

/** Rows of which no cell runs as a formula, even in a spreadsheet that splits at semicolons. */
export function csvLines(rows: unknown[][], lineEnds: "windows" | "unix"): string {
  return stringify(rows, {
    record_delimiter: lineEnds,
    escape_formulas: true,
    quoted_match: /;/,
    cast: { boolean: String },
  });
}
