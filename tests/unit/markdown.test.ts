import { expect, test } from "vitest";
import { directionOf } from "../../lib/contract/direction.ts";
import { DEFAULT_SETTINGS } from "../../lib/contract/settings.ts";
import { markdownWarnings } from "../../lib/services/views/markdown-warnings.ts";
import { renderMarkdown } from "../../lib/services/views/markdown.ts";

const linksIn = (source) => [...renderMarkdown(source).matchAll(/(?:href|src)="([^"]*)"/g)].map(([, link]) => link);
const warningsOf = (consent) => markdownWarnings({ ...DEFAULT_SETTINGS, onboarding: { consent } });

test.each([
  ["- [ ] I am 18\n- [x] I agree", "<ul>\n<li>☐ I am 18</li>\n<li>☑ I agree</li>\n</ul>\n"],
  ["[] Yes [ ] No", "<p>☐ Yes ☐ No</p>\n"],
  ["a[x] and `[ ]`", "<p>a[x] and <code>[ ]</code></p>\n"],
  ["one<br>two<BR />three", "<p>one<br>\ntwo<br>\nthree</p>\n"],
  ["\tAn indented **clause**", "<p>An indented <strong>clause</strong></p>\n"],
  ["Open notes.md, or stop.It is fine", "<p>Open notes.md, or stop.It is fine</p>\n"],
])("%j is drawn as its author meant", (source, html) => {
  expect(renderMarkdown(source)).toBe(html);
});

test.each([
  ["See www.example.de.", "https://www.example.de"],
  ["See example.edu/irb, please", "https://example.edu/irb"],
  ["(ethics.example.ac.uk)", "https://ethics.example.ac.uk"],
  ["http://example.org/a", "http://example.org/a"],
  ["Write to irb@example.edu.", "mailto:irb@example.edu"],
  ["[policy](www.example.org/privacy)", "https://www.example.org/privacy"],
  ["[the board](irb@example.edu)", "mailto:irb@example.edu"],
  ["![logo](example.org/logo.png)", "https://example.org/logo.png"],
])("%j leads to %s, with no warning", (source, address) => {
  expect([linksIn(source), warningsOf(source)]).toEqual([[address], []]);
});

test.each([
  "<script>alert(1)</script>",
  "<br onclick=alert(1)>",
  "<img src=x onerror=alert(1)>",
  "[a](javascript:alert(1))",
  "[ ] <b>x</b>",
])("%j makes no element but a paragraph", (source) => {
  expect(renderMarkdown(source).match(/<[^>]*>/g)).toEqual(["<p>", "</p>"]);
});

test.each([
  ["<p>We record answers.</p>", /^The consent form has HTML, such as "<p>We record/],
  ['Read <a href="https://example.org">this</a>', /HTML, such as "<a href/],
  ["- [ ] I am 18", /tick boxes/],
  ["☐ I am 18", /tick boxes/],
  ["[the form](consent.pdf)", /"consent.pdf", that workers cannot open/],
  ["![seal](media/image1.png)", /"media\/image1.png", that workers cannot open/],
  ["[the form](https://example.org/our form.pdf)", /link that shows with its brackets/],
  ["[the form] (https://example.org)", /link that shows with its brackets/],
  ["[the form](file:///C:/form.pdf)", /link that shows with its brackets/],
  ["| a | b |\n|---|\n| 1 | 2 |", /table that shows as plain text/],
  ["**Purpose: **to learn", /asterisks/],
])("the author of %j is told", (source, warning) => {
  expect(warningsOf(source)).toEqual([expect.stringMatching(warning)]);
});

test("sound Markdown has no warning, and each text is named in its own", () => {
  const sound =
    "# Form\n\nAge < 65, see [1] (below), `<b>`, <https://example.org>, notes.md\n\n| a |\n|---|\n| 1<br>2 |";
  expect(warningsOf(sound)).toEqual([]);
  const settings = { ...DEFAULT_SETTINGS, instructions: "[ ] <b>Hi</b>", onboarding: { tutorial: "<i>Hi</i>" } };
  expect(markdownWarnings(settings)).toEqual([
    expect.stringMatching(/^The tutorial has HTML/),
    expect.stringMatching(/^The instructions have HTML/),
  ]);
});

test.each([
  ["לחצו על Start the task now", "rtl"],
  ["Zoom ייפתח בעוד רגע", "rtl"],
  ["1. اضغط على Start للبدء", "rtl"],
  ["The word שלום means peace", "ltr"],
  ["12:30", undefined],
])("%j runs %s", (text, direction) => {
  expect(directionOf(text)).toBe(direction);
});

test("each block runs in its own direction", () => {
  const html = renderMarkdown("# שלום\n\nHello\n\n- Zoom ייפתח מיד\n- Hello\n- 12\n\n| שם | גיל |\n|-|-|\n| Dan | 3 |");
  expect(html.match(/<\w+[^>]* dir="\w+"/g).map((tag) => tag.replace(/ .*dir=/, " "))).toEqual([
    '<h1 "rtl"',
    '<ul "rtl"',
    '<li "ltr"',
    '<div "rtl"',
    '<td "ltr"',
  ]);
});
