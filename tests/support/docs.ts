import { readFileSync } from "node:fs";
import MarkdownIt from "markdown-it";

/**
 * The text of each fenced code block in one language, in order, so that tests can run what the manual shows.
 * `file` is relative to the project's root. A page with no such block is an error, lest its tests pass on nothing.
 */
export function codeBlocks(file: string, language: string): string[] {
  const blocks = new MarkdownIt()
    .parse(readFileSync(new URL(`../../${file}`, import.meta.url), "utf8"), {})
    .filter((token) => token.type === "fence" && token.info.trim().split(/\s+/)[0] === language)
    .map((token) => token.content);
  if (blocks.length === 0) throw new Error(`${file} has no ${language} code block.`);
  return blocks;
}
