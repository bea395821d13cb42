import MarkdownIt, { type MarkdownIt as Parser, type StateCore, type StateInline, type Token } from "markdown-it";
import { directionOf, type Direction } from "../../contract/direction.ts";

// A requester's Markdown, which is often a form pasted from a word processor.

const EMAIL_ADDRESS = /^[^\s/:@]+@[^\s/:@]+\.[a-z]+$/i;
/** An address without `https://`, as opposed to a file such as `notes.md` or two sentences run together. */
const BARE_ADDRESS =
  /^www\.|^([a-z\d-]+\.)+((com|org|edu|gov|net|int|(ac|edu|gov|org|co)\.[a-z]{2})($|[/?#])|[a-z]{2,}\/)/i;
/** `[ ]` and `[x]`, with a space or nothing on each side. */
const TICK_BOX = /(?<!\S)\[([ xX]?)\](?!\S)/g;

/** The one tag that is drawn, since a table's cell has no other way to break a line. */
function lineBreakTag(state: StateInline, silent: boolean): boolean {
  const [tag] = /^<br ?\/?>/i.exec(state.src.slice(state.pos, Math.min(state.pos + 6, state.posMax))) ?? [];
  if (!tag) return false;
  if (!silent) state.push("hardbreak", "br", 0);
  state.pos += tag.length;
  return true;
}

function drawTickBoxes({ tokens }: StateCore): void {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type !== "text") continue;
    token.content = token.content.replace(TICK_BOX, (_, mark: string) => (mark.trim() ? "☑" : "☐"));
  }
}

function withScheme(address: string): string {
  if (EMAIL_ADDRESS.test(address)) return `mailto:${address}`;
  return BARE_ADDRESS.test(address) ? `https://${address}` : address;
}

/** Gives each address its scheme, and takes back the links that were made of words that only look like one. */
function completeLinks({ tokens }: StateCore): void {
  for (const inline of tokens.map(({ children }) => children ?? [])) {
    for (const [index, token] of inline.entries()) {
      if (token.type !== "link_open" && token.type !== "image") continue;
      const name = token.type === "image" ? "src" : "href";
      const address = String(token.attrGet(name));
      const [text, close] = [inline[index + 1], inline[index + 2]];
      const isGuessed =
        token.markup === "linkify" && address.startsWith("http:") && !/^http:/i.test(text?.content ?? "");
      const typed = isGuessed ? address.slice("http://".length) : address;
      if (isGuessed && close && !BARE_ADDRESS.test(typed)) token.hidden = close.hidden = true;
      token.attrSet(name, withScheme(typed));
    }
  }
}

/** Marks each block that runs the other way from the one around it. A table's rows all run as the table does. */
function markDirections({ tokens }: StateCore): void {
  const around: Direction[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.nesting === -1) around.pop();
    if (token.nesting !== 1) continue;
    const outer = around.at(-1) ?? "ltr";
    const own = ["thead", "tbody", "tr"].includes(token.tag) ? outer : (directionOf(textOf(tokens, index)) ?? outer);
    if (own !== outer) token.attrSet("dir", own);
    around.push(own);
  }
}

/** The words of the block that opens at an index. */
function textOf(tokens: readonly Token[], start: number): string {
  const words: string[] = [];
  for (let index = start + 1; (tokens[index]?.level ?? 0) > (tokens[start]?.level ?? 0); index += 1) {
    for (const child of tokens[index]?.children ?? []) if (child.type === "text") words.push(child.content);
  }
  return words.join(" ");
}

function newParser(html: boolean): Parser {
  // An indented paragraph is prose in a pasted form. Code has fences.
  const parser = new MarkdownIt({ html, linkify: true, breaks: true }).disable("code");
  parser.linkify.set({ fuzzyLink: true });
  parser.inline.ruler.before("html_inline", "line_break_tag", lineBreakTag);
  for (const rule of [drawTickBoxes, completeLinks, markDirections]) parser.core.ruler.push(rule.name, rule);
  return parser;
}

// Raw HTML is escaped, and markdown-it drops `javascript:` links by itself.
const markdown = newParser(false);
const { rules } = markdown.renderer;

// Following a link must not take a worker off the waiting page.
rules.link_open = (tokens, index, options, _env, renderer): string => {
  tokens[index]?.attrSet("target", "_blank");
  tokens[index]?.attrSet("rel", "noopener noreferrer");
  return renderer.renderToken(tokens, index, options);
};

// A wide table scrolls in a box of its own, which the keyboard can reach. The box starts at the table's first column.
rules.table_open = (tokens, index): string =>
  `<div role="group" aria-label="Table" tabindex="0" dir="${tokens[index]?.attrGet("dir") ?? "ltr"}"><table>\n`;
rules.table_close = (): string => "</table></div>\n";

export function renderMarkdown(source: string): string {
  return markdown.render(source);
}

const inspector = newParser(true);

/** The text's blocks and what is in them, with HTML told apart from words. They are for checks, and never drawn. */
export function inspectMarkdown(source: string): Token[] {
  return inspector.parse(source, {}).flatMap((token) => token.children ?? token);
}
