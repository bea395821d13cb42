import { Readable } from "node:stream";
import { workerKeyOf, type Params, type Task } from "../../rules/model/records.ts";
import { csvLines, SPREADSHEET_MARK } from "../payouts/csv.ts";
import type { Core } from "../pool/core.ts";

// What participants.csv and seats.csv have in common.

export interface ExportOptions {
  readonly pseudonyms: boolean;
}

/** One row: its fixed columns, and the entry link's parameters and the entry answers that go with it. */
export interface Line<Column extends string> {
  readonly cells: Readonly<Record<Column | "workerId", unknown>> & { readonly workerId: string };
  readonly params: Params;
  readonly answers: Params;
}

/** These may hold a platform's id, or lead back to one. */
const IDENTIFYING = ["submissionId", "seatId", "info"];
/** Workers can put what they like in a link, and must not be able to make the file as wide as they like. */
const MAX_NAMED_COLUMNS = 100;

function extrasOf({ params, answers }: Line<never>, { pseudonyms }: ExportOptions): [string, string][] {
  const named = (prefix: string, pairs: Params): [string, string][] =>
    pairs.map(([name, value]) => [prefix + name, value]);
  return [...named("answer_", answers), ...named("param_", pseudonyms ? [] : params)];
}

/** The same in both files of a task, and no use for finding the worker in another task's. */
function pseudonymOf({ signer }: Core, task: Task, workerId: string): string {
  const signature = signer.signature("pseudonym", `${task.id}\n${workerKeyOf(workerId)}`);
  return `P${Buffer.from(signature, "base64url").toString("hex").slice(0, 12)}`;
}

/**
 * Streams the pages as a file. The task's questions and the first page decide which answers and parameters get a
 * column; any that come later go in `other`, as JSON. New columns go `last`, since programs read by position too.
 */
export function sheet<Column extends string>(
  core: Core,
  task: Task,
  options: ExportOptions,
  { first, last }: Record<"first" | "last", readonly Column[]>,
  pages: AsyncIterable<Line<Column>[]>,
): Readable {
  const columns = first.filter((column) => !options.pseudonyms || !IDENTIFYING.includes(column));
  const asked = task.settings.onboarding?.entryQuestions?.map(({ name }) => `answer_${name}`) ?? [];

  function rowOf(line: Line<Column>, named: readonly string[]): unknown[] {
    const { workerId } = line.cells;
    const cells = options.pseudonyms ? { ...line.cells, workerId: pseudonymOf(core, task, workerId) } : line.cells;
    const extras = new Map(extrasOf(line, options));
    const other = [...extras].filter(([name]) => !named.includes(name));
    return [
      ...columns.map((column) => cells[column]),
      task.settings.currency,
      ...named.map((name) => extras.get(name)),
      other.length > 0 ? JSON.stringify(Object.fromEntries(other)) : null,
      ...last.map((column) => cells[column]),
    ];
  }

  async function* chunks(): AsyncGenerator<string> {
    let named: string[] | undefined;
    for await (const lines of pages) {
      if (!named) {
        const seen = lines.flatMap((line) => extrasOf(line, options).map(([name]) => name));
        named = [...new Set([...asked, ...seen.sort()])].slice(0, MAX_NAMED_COLUMNS);
        yield SPREADSHEET_MARK + csvLines([[...columns, "currency", ...named, "other", ...last]], "windows");
      }
      const header = named;
      yield csvLines(
        lines.map((line) => rowOf(line, header)),
        "windows",
      );
    }
  }
  return Readable.from(chunks(), { objectMode: false });
}
