import type { Line, Reading } from "./table.ts";
import { unclear } from "./values.ts";

// Finding a table's header, and the rows of data under it.

/** Headings of a column of worker ids, best first, without case, spaces or punctuation. */
export const ID_HEADINGS = [
  /^(workerids?|participantids?|prolificp?ids?|wid|pid|mturkid|turkerid|surveycode)$/,
  /^(workers?|participants?|subjectids?|respondentids?|userids?)$/,
  // A survey's export is headed by its question.
  /(prolific|worker|participant|mturk|connect|sona)p?id(?!ea)/,
  /^ids?$/,
];

/** Takes a heading as `plain` gives it. */
export type HeadingTest = (heading: string) => boolean;

export interface Header {
  readonly separator: string;
  readonly line: Line;
  /** The test that found it. */
  readonly isHeading: HeadingTest;
}

export function plain(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function testsOf(patterns: readonly RegExp[]): HeadingTest[] {
  return patterns.map((pattern) => (heading) => pattern.test(heading));
}

export function isNamed(column: string): HeadingTest {
  const name = plain(column);
  return (heading) => heading !== "" && heading === name;
}

export function isColumnNumber(column: string | undefined): boolean {
  return column !== undefined && /^[1-9]\d*$/.test(column);
}

/** The line with a heading that passes the earliest of the tests. */
export function findHeader(samples: readonly Reading[], tests: readonly HeadingTest[]): Header | undefined {
  for (const isHeading of tests) {
    for (const { separator, lines } of samples) {
      // The widest, since a title above the header can be a heading's word by chance.
      const [line] = lines
        .filter(({ cells }) => cells.some((cell) => isHeading(plain(cell))))
        .sort((a, b) => b.cells.filter(Boolean).length - a.cells.filter(Boolean).length);
      if (line) return { separator, line, isHeading };
    }
  }
  return undefined;
}

/** Qualtrics has three rows of headings, and SurveyMonkey two. */
export function withoutSurveyRows(lines: readonly Line[]): readonly Line[] {
  const isLastHeading = ({ cells }: Line): boolean =>
    cells.some((cell) => /^\{"?ImportId|^(Open-Ended )?Response$/.test(cell));
  return lines.slice(lines.slice(0, 5).findLastIndex(isLastHeading) + 1);
}

/** The rows of data, with each cell under its heading. */
export function rowsUnder(lines: readonly Line[], header: Line): Line[] {
  const isFooter = (line: Line): boolean => line === lines.at(-1) && /^(grand )?totals?\b/i.test(line.cells[0] ?? "");
  const below = withoutSurveyRows(lines).filter((line) => line.number > header.number && !isFooter(line));
  // R leaves the column of row names without a heading, and without a cell for one.
  const hasRowNames =
    below.length > 1 &&
    below.every(({ cells }, index) => cells.length === header.cells.length + 1 && cells[0] === String(index + 1));
  const rows = hasRowNames ? below.map((line) => ({ ...line, cells: line.cells.slice(1) })) : below;
  const long = rows.find((row) => row.cells.slice(header.cells.length).some(Boolean));
  if (long)
    throw unclear(`Line ${long.number} has more cells than the header, so its id cannot be told from the rest.`);
  return rows;
}
