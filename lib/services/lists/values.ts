import { parseInput, Refusal } from "../../contract/errors.ts";
import { workerId } from "../../contract/fields.ts";
import { meansMissing } from "../../contract/missing.ts";
import { UNREADABLE } from "./decode.ts";

// What a cell means, as opposed to what a program or a participant wrote in it.

const PROLIFIC_ID = /(?<![a-z\d])[a-f\d]{24}(?![a-z\d])/gi;
/** A participant's answer, as opposed to an id that merely has such a part, like `pilot-5f3a…`. */
const TYPED_AROUND = /[\s:]|@email\.prolific\.|^\W*[a-f\d]{24}\W*$/i;
/** pandas and R write whole numbers so in a column that has a gap. */
const WHOLE_FLOAT = /^(\d+)\.0+$/;
const GROUPED_NUMBER = /^[1-9]\d{0,2}([,'’\u00A0\u202F]\d{3})+$/;

/** A cell, with its place in words. */
export interface Found {
  readonly where: string;
  readonly value: string;
}

export function unclear(message: string): Refusal {
  return new Refusal("invalid_request", `${message} Nothing was changed.`);
}

/** The id in a cell, or null if the cell says that there is none. */
export function idIn(cell: string): string | null {
  if (meansMissing(cell)) return null;
  const [prolificId, ...others] = new Set(cell.match(PROLIFIC_ID));
  if (prolificId !== undefined && others.length === 0 && TYPED_AROUND.test(cell)) return prolificId;
  if (GROUPED_NUMBER.test(cell)) return cell.replace(/\D/g, "");
  return WHOLE_FLOAT.exec(cell)?.[1] ?? cell.replace(/^'(?=[\d=+@-])(?!.*'$)|^[“‘'](.+)[”’']$/, "$1");
}

export function checkedId({ where, value }: Found): string {
  if (value.includes(UNREADABLE)) {
    throw unclear(`The id ${where} is not UTF-8. Save the file as UTF-8, or give its encoding, such as windows-1252.`);
  }
  if (/^\d([.,]\d+)?E\+\d+$/i.test(value)) {
    throw unclear(`The id ${where}, ${value}, was rounded by a spreadsheet. Export that column as text.`);
  }
  return parseInput(workerId, value, `The id ${where}`);
}

/** Those that are not Prolific ids, if most are. They may be slips, or answers such as "test". */
export function oddOnes(ids: readonly string[]): string[] {
  const odd = ids.filter((id) => !/^[a-f\d]{24}$/i.test(id));
  return odd.length < ids.length / 2 ? odd : [];
}

/** Turns a vector or a list, as R or Python prints it, into a value on each line. Other text is returned as it is. */
export function withoutPrinting(text: string): string {
  const trimmed = text.trim();
  const isLiteral = /^(c\(|\[\s*'|\(\s*'|\{\s*'|array\(\[)/.test(trimmed) && /[)\]}]$/.test(trimmed);
  if (isLiteral || /^\[1\] /.test(trimmed)) {
    const bare = trimmed.replace(/^ *\[\d+\] |^Levels:.*|dtype=\w+/gm, "").replace(/^(c|array)\(/, "");
    const values = [...bare.matchAll(/"([^"]*)"|'([^']*)'|([^\s,()[\]{}]+)/g)];
    return values.map((match) => `"${match[1] ?? match[2] ?? match[3]?.replace(/^(\d+)L$/, "$1") ?? ""}"`).join("\n");
  }
  if (!/\n(Name: .*)?dtype: \w+$/.test(trimmed)) return text;
  // A pandas Series has its index before each value.
  return trimmed.replace(/\n.*$/, "").replace(/^\d+\s+/gm, "");
}
