const GROUPED = {
  ".": /^[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?$/,
  ",": /^[1-9]\d{0,2}([. '’]\d{3})+,\d*$|^[1-9]\d{0,2}(\.\d{3}){2,}$/,
};

/** A number as people type it: `8.5`, `8,5`, `1,000`, `1 000`, `1.234,50`. Undefined if it is none. */
export function parseNumber(typed: string): number | undefined {
  const [, minus = "", digits = ""] = /^(?:([-−])|\+)? ?(.*)$/s.exec(typed.normalize("NFKC").trim()) ?? [];
  let plain = digits.replace(",", ".");
  if (GROUPED["."].test(digits)) plain = digits.replace(/[^\d.]/g, "");
  else if (GROUPED[","].test(digits)) plain = digits.replace(/[^\d,]/g, "").replace(",", ".");
  if (!/^(\d+\.?\d*|\.\d+)$/.test(plain)) return undefined;
  return minus ? 0 - Number(plain) : Number(plain);
}

/** A minus sign and the digits, with whatever is written before and after them. */
const AMOUNT = /^([-−]?)([^\d.,−-]*)([-−]?[\d.,](?:.*[\d.,])?)(\D*)$/s;

/** Not the cent sign: `50¢` must never be read as fifty dollars. */
export function isCurrency(mark: string): boolean {
  return (
    /^[a-z]{0,2}(?!¢)\p{Sc}[a-z]{0,2}$/iu.test(mark) || Intl.supportedValuesOf("currency").includes(mark.toUpperCase())
  );
}

/** The currency that a typed amount names, if that cannot be this one: `£` in a task that pays dollars. */
export function foreignMark(typed: string, currency: string): string | undefined {
  const [, , before = "", , after = ""] = AMOUNT.exec(typed.normalize("NFKC").trim()) ?? [];
  const format = new Intl.NumberFormat("en", { style: "currency", currency, currencyDisplay: "narrowSymbol" });
  const own = format.formatToParts(1).find(({ type }) => type === "currency")?.value ?? "";
  const fits = (mark: string): boolean => {
    const [sign, letters] = [/\p{Sc}/u.exec(mark)?.[0], mark.replace(/\p{Sc}/u, "").toUpperCase()];
    if (sign === undefined) return letters === currency;
    return own.includes(sign) && (currency.startsWith(letters) || own.toUpperCase() === mark.toUpperCase());
  };
  return [before.trim(), after.trim()].find((mark) => mark !== "" && isCurrency(mark) && !fits(mark));
}

/** Cents from an amount in major units: `8`, `$8`, `8,50 €`, `USD 1,200.00`. Undefined if it is unclear. */
export function parseMoney(typed: string): number | undefined {
  const [, minus = "", before = "", digits = "", after = ""] = AMOUNT.exec(typed.normalize("NFKC").trim()) ?? [];
  if (![before.trim(), after.trim()].every((mark) => mark === "" || isCurrency(mark))) return undefined;
  // `1.000` is one to some people and a thousand to others.
  const amount = /^[^.]*\.\d{3}$/.test(digits) ? undefined : parseNumber(minus + digits);
  if (amount === undefined) return undefined;
  const cents = Math.round(amount * 100);
  return Math.abs(amount * 100 - cents) < 1e-4 ? cents : undefined;
}
