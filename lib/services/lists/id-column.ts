import { choose, type Column } from "./columns.ts";
import { ID_HEADINGS, isNamed, MENTIONS_ID, plain, testsOf, type HeadingTest } from "./headings.ts";
import type { Line } from "./table.ts";
import { unclear } from "./values.ts";

// Which column of a tool's export holds workers' ids. Tools have ids of their own, under much the same headings.

/** The field of the oTree kit comes first. oTree's label is whatever the link gave, so it comes just before a bare `id`. */
const USUAL = testsOf([/retainerworkerid$/, ...ID_HEADINGS.toSpliced(-1, 0, /^participantlabel$/)]);
/** Where oTree and Empirica keep what the task URL called a player. */
const LINK_KEY = /^participant(label|identifier)$/;
/** A seat's id, or a label that starts with a group's. */
const RETAINER_ID = /^[0-9A-HJKMNP-TV-Z]{16}($|\.)/;
/** Empirica dates each field in a column beside it, and both `id` and `participantID` are its own. */
const EMPIRICAS_OWN = /^(participant)?id$|lastchangedat$/;
const SAY_WHICH = "Say which column holds the ids.";

export function idTests(column: string | undefined): HeadingTest[] {
  return column === undefined ? USUAL : [isNamed(column)];
}

function refuseIfNotIds({ heading, index }: Column, rows: readonly Line[], hasOtherColumns: boolean): void {
  const values = [...new Set(rows.map(({ cells }) => cells[index] ?? "").filter(Boolean))];
  if (values.length === 0) return;
  const name = plain(heading);
  if (LINK_KEY.test(name)) {
    if (!values.some((value) => RETAINER_ID.test(value))) return;
    throw unclear(`"${heading}" holds the ids of seats or groups, not of workers. Find the workers in seats.csv.`);
  }
  if (!hasOtherColumns) return;
  if (values.length > 1 && values.every((value, place) => value === String(place + Number(values[0] !== "0")))) {
    throw unclear(`"${heading}" only numbers the people. ${SAY_WHICH}`);
  }
  const isQuestion = MENTIONS_ID.test(name) && !ID_HEADINGS[0]?.test(name);
  if (isQuestion && values.every((value) => /^(\D+|\d{1,2})$/.test(value))) {
    throw unclear(`"${heading.slice(0, 80)}" has answers such as "${values[0]?.slice(0, 40) ?? ""}". ${SAY_WHICH}`);
  }
}

/** A column that the requester named is taken at its word. */
export function idColumn(headers: readonly Line[], rows: readonly Line[], named: string | undefined): Column {
  const headings = headers.flatMap(({ cells }) => cells.map(plain));
  const isEmpirica = named === undefined && headings.some((heading) => heading.endsWith("lastchangedat"));
  const tests = idTests(named)
    .map(
      (test): HeadingTest =>
        (heading) =>
          test(heading) && !(isEmpirica && EMPIRICAS_OWN.test(heading)),
    )
    .filter((test) => headings.some(test));
  // Beside a better heading, a bare `id` is the row's own, even if the better column is empty.
  const better = tests.filter((test) => !test("id") && !test("ids"));
  const column = choose("ids", better.length > 0 ? better : tests, headers, rows);
  if (!column) {
    throw unclear(named ? `No column has the heading "${named}".` : `No column is headed "workerId". ${SAY_WHICH}`);
  }
  if (named === undefined) refuseIfNotIds(column, rows, headings.filter(Boolean).length > 1);
  return column;
}
