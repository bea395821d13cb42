/** Crockford's base 32, which leaves out the letters that are misread. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const TIME_DIGITS = 7;
export const ID_RANDOM_BYTES = 9;

/** Sixteen characters that a person can read out. They begin with the time, which keeps new rows together in an index. */
export function makeId(now: number, randomBytes: Uint8Array): string {
  const seconds = Math.floor(now / 1_000);
  const digits = Array.from({ length: TIME_DIGITS }, (_, index) => seconds / 32 ** (TIME_DIGITS - 1 - index));
  return [...digits, ...randomBytes].map((digit) => ALPHABET.charAt(Math.floor(digit) % 32)).join("");
}

export function receiptCode(stayId: string): string {
  return stayId.replace(/.{4}(?!$)/g, "$&-");
}

/** Reads a code as it was typed: in any case, with or without dashes, and with O for 0 or I for 1. */
export function stayIdOfCode(code: string): string {
  return code.toUpperCase().replace(/[\s-]/g, "").replace(/O/g, "0").replace(/[IL]/g, "1");
}
