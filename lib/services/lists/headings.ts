import type { Line, Reading } from "./table.ts";
import { unclear } from "./values.ts";

// Finding a table's header, and the rows of data under it.

/** A survey's export is headed by its question. oTree's `participant.id_in_session` only numbers its places. */
export const MENTIONS_ID = /(prolific|worker|participant|mturk|connect|sona)p?id(?!ea|insession)/;

/** Headings of a column of worker ids, best first, without case, spaces or punctuation. */
export const ID_HEADINGS = [
  /^(workerids?|participantids?|prolificp?ids?|wid|pid|mturkid|turkerid|surveycode)$/,
  /^(workers?|participants?|subjectids?|respondentids?|userids?)$/,
  MENTIONS_ID,
  /^ids?$/,
];

/** Takes a heading as `plain` gives it. */
export type HeadingTest = (heading: string) => boolean;

export interface Header {
  readonly separator: string;
  readonly line: Line;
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
      if (line) return { separator, line };
    }
  }
  return undefined;
}

/** A survey's rows of headings: three from Qualtrics, two from its Excel files, and two from SurveyMonkey. */
export function surveyRows(lines: readonly Line[]): readonly Line[] {
  const isLastHeading = ({ cells }: Line, index: number): boolean => {
    const above = lines[index - 1]?.cells ?? [];
    const underStartDate = above.includes("EndDate") ? cells[above.indexOf("StartDate")] : undefined;
    return (
      /^\D+$/.test(underStartDate ?? "") || cells.some((cell) => /^\{"?ImportId|^(Open-Ended )?Response$/.test(cell))
    );
  };
  return lines.slice(0, lines.slice(0, 5).findLastIndex(isLastHeading) + 1);
}

export function withoutSurveyRows(lines: readonly Line[]): readonly Line[] {
  return lines.slice(surveyRows(lines).length);
}

/**
 * The samples without the rows under an evident header: words in every column, and a row as wide below.
 * Those rows are data, even where a cell says "worker" or asks for a Prolific id.
 */
export function aboveData(samples: readonly Reading[], tests: readonly HeadingTest[]): Reading[] {
  const isHeading = (cell: string): boolean => tests.some((test) => test(plain(cell)));
  const isEvident = ({ cells }: Line, index: number, lines: readonly Line[]): boolean =>
    cells.length === lines[index + 1]?.cells.length &&
    // R and pandas leave the first heading empty.
    cells.every((cell, place) => /\p{L}/u.test(cell) || (place === 0 && cell === "")) &&
    (cells.length > 3 || (cells.length > 1 && cells.some(isHeading)));
  const last = Math.min(
    ...samples.map(({ lines }) => (surveyRows(lines).at(-1) ?? lines.find(isEvident))?.number ?? Infinity),
  );
  return samples.map((sample) => ({ ...sample, lines: sample.lines.filter(({ number }) => number <= last) }));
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
