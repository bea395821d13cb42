import { readFileSync } from "node:fs";
import { recipesFor } from "../../../app/(console)/_shared/tools/recipes.ts";

/** A tool's snippets as the console gives them, and its URL with the test's site for the example host. */
export function recipe(tool, { server, site }) {
  const { address, urlFor, steps } = recipesFor(server.url)[tool];
  const url = urlFor(address.example.replace(/^https:\/\/[^/]+/, site.url));
  return { url, snippets: steps.flatMap(({ code }) => code ?? []) };
}

const KIT = readFileSync("kits/otree/retainer.py", "utf8");

/** A piece of HTML that the oTree kit puts in pages, filled in as Python would. */
export function kitHtml(name, values = {}) {
  const [, template] = new RegExp(`^${name} = (?:Template\\()?"""(.*?)"""`, "ms").exec(KIT);
  return template.replace(/\$(\w+)/g, (_, key) => values[key]);
}

/** Stands in for oTree with the kit: a game of one page. The script takes the token from the URL, and keeps it. */
export function serveOTree({ server, site }, { payoffCents = 0, game = "" } = {}) {
  const script = kitHtml("SCRIPT", { server: server.url, token: "", cents: "" });
  const args = JSON.stringify([{}, { payoffCents }]);
  site.pages["/retainer"] =
    `${script}${kitHtml("FINISH_BUTTON")}<h1>The game</h1><form id="form" action="/end">${game}</form>` +
    '<button data-retainer-finish="failed">Quit</button>';
  site.pages["/end"] = script + kitHtml("REPORT", { text: "Taking you back…", call: "complete", args });
  return recipe("otree", { server, site }).url;
}
