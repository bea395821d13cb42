import { plain, type HeadingTest } from "./headings.ts";
import type { Line } from "./table.ts";
import { unclear } from "./values.ts";

// Choosing a column by its heading.

export interface Column {
  readonly index: number;
  /** Its number, if the file has no header. */
  readonly heading: string;
}

/** Each costs a pass over the rows. */
const MOST_CANDIDATES = 100;

/** The columns that pass a test, in any of the rows of headings. */
export function columnsWith(isHeading: HeadingTest, headers: readonly Line[]): Column[] {
  const found = new Map<number, Column>();
  for (const { cells } of headers) {
    cells.forEach((heading, index) => {
      if (!found.has(index) && isHeading(plain(heading))) found.set(index, { index, heading });
    });
  }
  return [...found.values()];
}

/** The one column that the earliest test finds. A column with nothing in it is taken only if no other is found. */
export function choose(
  what: string,
  tests: HeadingTest[],
  headers: readonly Line[],
  rows: readonly Line[],
): Column | undefined {
  const candidates = tests.map((isHeading) => columnsWith(isHeading, headers));
  for (const columns of candidates) {
    const [column, other] = columns
      .slice(0, MOST_CANDIDATES)
      .filter(({ index }) => rows.some(({ cells }) => cells[index]));
    if (column && other) {
      throw unclear(`Both "${column.heading}" and "${other.heading}" could hold the ${what}. Say which column does.`);
    }
    if (column) return column;
  }
  return candidates.flat()[0];
}
