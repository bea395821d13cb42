import type { TaskSettings } from "../../contract/settings.ts";
import { inspectMarkdown } from "./markdown.ts";

// What workers would not see as its author meant it.

/** Marks that are still in the text once it has been read as Markdown, and how to mend each. */
const LEFT_OVER: readonly (readonly [pattern: RegExp, warning: string])[] = [
  [
    /\] \($|\]\(/,
    "a link that shows with its brackets. Write [words](https://example.org), with no spaces in the address.",
  ],
  [
    /\| *:?-{3}|-{3}:? *\|/,
    "a table that shows as plain text. Give its headings and the row of dashes the same number of cells.",
  ],
  [
    /(?<!\*)\*\*(?!\*)/,
    "bold text that shows with its asterisks. Write **words**, with no space just inside the marks.",
  ],
];

function quoted(text: string): string {
  return `"${(text.trim().split("\n")[0] ?? "").slice(0, 40)}"`;
}

function warningsFor(name: string, source: string, { isForm = false } = {}): string[] {
  const tokens = inspectMarkdown(source);
  const texts = tokens.filter(({ type }) => type === "text").map(({ content }) => content);
  const html = tokens.find(({ type }) => type === "html_block" || type === "html_inline");
  const deadEnd = tokens
    .map((token) => (token.hidden ? null : (token.attrGet("href") ?? token.attrGet("src"))))
    .find((address) => address !== null && !/^(https?:|mailto:|tel:|data:|\/)/i.test(String(address)));
  const hasBoxes = isForm && texts.some((text) => /[☐□❑]/.test(text));
  return [
    html && `HTML, such as ${quoted(html.content)}, which workers see as typed. Use Markdown in its place.`,
    deadEnd !== undefined &&
      `a link or picture, ${quoted(String(deadEnd))}, that workers cannot open. Give its full address, with https://.`,
    hasBoxes &&
      'tick boxes, which workers cannot tick: "I agree" covers the whole form. Make them a list, or ask each as an entry question.',
    ...LEFT_OVER.map(([pattern, warning]) => texts.some((text) => pattern.test(text)) && warning),
  ].flatMap((warning) => (warning ? `${name} ${warning}` : []));
}

/** A task's view is made at each change to its pool, and its settings seldom change. */
const known = new WeakMap<TaskSettings, string[]>();

export function markdownWarnings(settings: TaskSettings): string[] {
  const warnings = known.get(settings) ?? [
    ...warningsFor("The consent form has", settings.onboarding?.consent ?? "", { isForm: true }),
    ...warningsFor("The tutorial has", settings.onboarding?.tutorial ?? ""),
    ...warningsFor("The instructions have", settings.instructions),
  ];
  known.set(settings, warnings);
  return warnings;
}
