import iconv from "iconv-lite";
import { Refusal } from "../../contract/errors.ts";

const MARKS: readonly (readonly [hex: string, encoding: string])[] = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

const NOT_TEXT: readonly (readonly [hex: string, what: string])[] = [
  ["504b0304", "a spreadsheet or zip file"],
  ["d0cf11e0", "an Excel or Word file"],
  ["25504446", "a PDF"],
  ["1f8b", "a compressed file"],
];

/** Stands for each character whose encoding is unknown. It matters only if an id contains one. */
export const UNREADABLE = "\uFFFD";

/** Text from a file's bytes. Marked and UTF-16 files are recognised; a legacy code page is never guessed. */
export function decodeText(bytes: Buffer, encoding?: string): string {
  const start = bytes.subarray(0, 4).toString("hex");
  const notText = NOT_TEXT.find(([hex]) => start.startsWith(hex));
  if (notText) throw new Refusal("invalid_request", `The list is ${notText[1]}. Save it as CSV first.`);
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new Refusal("invalid_request", "encoding: is not known. Try windows-1252, macintosh, shift_jis or utf-8.");
  }
  const marked = MARKS.find(([hex]) => start.startsWith(hex))?.[1];
  // In UTF-16 about every second byte of an id is zero. iconv-lite works out the byte order.
  const sample = bytes.subarray(0, 1_000);
  const wide = sample.filter((byte) => byte === 0).length > sample.length / 4 ? "utf-16" : undefined;
  // Fixed-width exports pad their cells with NUL.
  return iconv.decode(bytes, marked ?? encoding ?? wide ?? "utf-8").replaceAll("\0", "");
}
