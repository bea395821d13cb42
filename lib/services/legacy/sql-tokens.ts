/** A dump that cannot be read. The message continues a sentence that begins with the file's name. */
export class DumpError extends Error {}

export interface Token {
  kind: "word" | "name" | "string" | "sign";
  /** Without quotation marks and escapes. */
  text: string;
  /** Where it begins in the dump. */
  at: number;
}

const TOKEN = new RegExp(
  [
    // MySQL runs what is inside /*!40101 … */, so only the markers of such a comment are passed over.
    String.raw`(\s+|--.*|#.*|/\*!\d*|\*/|/\*[^]*?\*/)`,
    String.raw`'([^'\\]*(?:(?:\\[^]|'')[^'\\]*)*)'`,
    String.raw`"([^"\\]*(?:(?:\\[^]|"")[^"\\]*)*)"`,
    "`([^`]*(?:``[^`]*)*)`",
    String.raw`(-?\d+\.\d+|-?[\w$@]+)`,
    "[^]",
  ].join("|"),
  "g",
);

const ESCAPES: Partial<Record<string, string>> = { 0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a" };

function unescape(text: string, quote: "'" | '"'): string {
  return text.replace(quote === "'" ? /\\([^])|''/g : /\\([^])|""/g, (_whole, escaped: string | undefined) =>
    escaped === undefined ? quote : (ESCAPES[escaped] ?? escaped),
  );
}

/** Reads MySQL's dialect one token at a time, so that a large dump is never held twice. */
export class Tokens {
  /** Undefined at the end of the dump. */
  current: Token | undefined;
  private readonly matches: Iterator<RegExpExecArray, undefined>;

  constructor(private readonly sql: string) {
    this.matches = sql.matchAll(TOKEN);
    this.advance();
  }

  /** Moves on, and returns the token that was current. */
  advance(): Token | undefined {
    const passed = this.current;
    let match = this.matches.next().value;
    while (match?.[1] !== undefined) match = this.matches.next().value;
    this.current = match && tokenOf(match);
    return passed;
  }

  /** Whether the current token is one of these keywords or signs, in any letter case. */
  is(...texts: string[]): boolean {
    const { kind, text = "" } = this.current ?? {};
    return (kind === "word" || kind === "sign") && texts.includes(text.toUpperCase());
  }

  take(...texts: string[]): boolean {
    return this.is(...texts) && this.advance() !== undefined;
  }

  skipAll(...texts: string[]): void {
    while (this.is(...texts)) this.advance();
  }

  expect(text: string): void {
    if (!this.take(text)) throw this.unexpected(`"${text}"`);
  }

  get atEndOfStatement(): boolean {
    return this.current === undefined || this.is(";");
  }

  lineOf(token: Token): number {
    return this.sql.slice(0, token.at).split("\n").length;
  }

  unexpected(wanted: string): DumpError {
    // A quotation mark is a sign of its own only where nothing closes it.
    if (this.current === undefined || this.is("'", '"', "`")) {
      return new DumpError("ends in the middle of a statement. Dump the database again");
    }
    return new DumpError(`cannot be read at line ${this.lineOf(this.current)}, where ${wanted} should be`);
  }
}

function tokenOf({ 0: whole, 2: single, 3: double, 4: name, 5: word, index: at }: RegExpExecArray): Token {
  if (single !== undefined) return { kind: "string", text: unescape(single, "'"), at };
  if (double !== undefined) return { kind: "string", text: unescape(double, '"'), at };
  if (name !== undefined) return { kind: "name", text: name.replaceAll("``", "`"), at };
  return { kind: word === undefined ? "sign" : "word", text: whole, at };
}
