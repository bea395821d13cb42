export type Direction = "ltr" | "rtl";

/** Hebrew, Arabic, and the other scripts in their blocks of Unicode. */
const RIGHT_TO_LEFT = /^[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

/**
 * Right to left if the first word is, or half of the words are. A browser's `dir="auto"` goes by the first letter
 * alone, and so turns round a Hebrew sentence that starts with "Zoom". Text without letters has no direction.
 */
export function directionOf(text: string): Direction | undefined {
  const words = text.match(/\p{L}\S*/gu);
  if (!words) return undefined;
  const rightToLeft = words.filter((word) => RIGHT_TO_LEFT.test(word));
  return rightToLeft[0] === words[0] || rightToLeft.length * 2 >= words.length ? "rtl" : "ltr";
}
