import { recipesFor } from "../../../app/(console)/_shared/task/recipes.ts";

/** A tool's snippets as the console gives them, and its URL with the test's site for the example host. */
export function recipe(name, { server, site }) {
  const { url, steps } = recipesFor(server.url).find((each) => each.name === name);
  return { url: url.replace(/^https:\/\/[^/]+/, site.url), snippets: steps.flatMap(({ code }) => code ?? []) };
}

/** Stands in for an oTree server: the recipe's own first page, and a room that is the last page too. */
export function serveOTree({ server, site }) {
  const { url, snippets } = recipe("oTree", { server, site });
  site.pages["/static/retainer.html"] = snippets[0];
  site.pages["/room/study"] = `<h1>The game</h1>${snippets[2]}<button data-retainer-finish="failed">Quit</button>`;
  return url;
}
