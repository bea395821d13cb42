import { existsSync, readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { recipesFor } from "../../app/(console)/_shared/tools/recipes.ts";
import { LAYERS } from "../../eslint.config.js";
import { DEFAULT_SETTINGS } from "../../lib/contract/settings.ts";
import { CONFIG_NAMES } from "../../lib/support/config.ts";

const read = (file) => readFileSync(file, "utf8");
const PAGES = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

/** The first two cells of each table row that starts with something in code type. */
const rowsOf = (file) =>
  [...read(file).matchAll(/^\| `([^`]+)` +\| (.*?) *\|/gm)].map(([, name, second]) => [name, second]);

test("settings.md lists every variable, and every task setting with its default", () => {
  const rows = rowsOf("docs/settings.md");
  const isVariable = ([name]) => name === name.toUpperCase();
  expect(rows.filter(isVariable).map(([name]) => name)).toEqual(CONFIG_NAMES);
  const defaults = rows
    .filter((row) => !isVariable(row))
    .map(([name, value]) => [name, JSON.parse(value.slice(1, -1))]);
  expect(Object.fromEntries(defaults)).toEqual(DEFAULT_SETTINGS);
});

test("architecture.md lists the folders that exist, in the order that the linter enforces", () => {
  const listed = rowsOf("docs/architecture.md").flatMap(([name]) => /^lib\/([\w/]+)$/.exec(name)?.[1] ?? []);
  expect(listed).toEqual(LAYERS);
  const inside = (top) => readdirSync(`lib/${top}`).flatMap((name) => (name.endsWith(".ts") ? [] : `${top}/${name}`));
  const folders = [...readdirSync("lib"), ...inside("rules"), ...inside("services"), ...inside("server")];
  expect(listed.toSorted()).toEqual(folders.filter((folder) => folder !== "services" && folder !== "rules").sort());
});

test("task-tools.md has every URL and snippet that the console gives", () => {
  const snippets = Object.values(recipesFor("https://retainer.example.org")).flatMap(({ address, urlFor, steps }) => [
    urlFor(address.example),
    ...steps.flatMap(({ code, download }) => code ?? download ?? []),
  ]);
  expect(snippets.filter((code) => !read("docs/task-tools.md").includes(code))).toEqual([]);
});

test("the README leads to every page", () => {
  expect(PAGES.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

test.each(["README.md", ...PAGES])("every link in %s leads to a file and a heading that exist", (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, target, anchor]) => {
    const file = target ? path.join(path.dirname(page), target) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
