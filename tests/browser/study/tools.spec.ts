import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { paramsOf } from "../../support/site.ts";
import { accept, button, expect, expectHeading, expectText, figure, seatsOf, test } from "../worker/fixtures.ts";
import { recipe } from "./tools.ts";

const DONE = "Thank you, the task is done";

/** Serves files of an npm package, and returns the tags that load them. */
function scripts(site, ...files) {
  for (const file of files) site.pages[`/${file}`] = readFileSync(`node_modules/${file}`, "utf8");
  return files.map((file) => `<script src="/${file}"></script>`).join("");
}

function serveJsPsych(site, script, setUp, trials) {
  const tags = scripts(
    site,
    "jspsych/dist/index.browser.js",
    "@jspsych/plugin-html-button-response/dist/index.browser.js",
  );
  site.pages["/experiment.html"] = `<!doctype html><body>${script}${tags}<script>
    const saveData = (json) => fetch("/save?" + new URLSearchParams({ workerId: JSON.parse(json)[0].workerId }));
    ${setUp}
    const trial = { type: jsPsychHtmlButtonResponse, stimulus: "Is this a word that you know?", choices: ["Next"], data: { payoffCents: 5 } };
    jsPsych.run([...Array(${trials - 1}).fill({ ...trial, choices: [], trial_duration: 1 }), trial]);
  </script>`;
}

test("real jsPsych saves its data, then reports, by the recipe", async ({ server, site, settings, join, fire }) => {
  await settings({ maxPayoffCents: 100 });
  const { url, snippets } = recipe("jspsych", { server, site });
  serveJsPsych(site, ...snippets, 3);
  const page = await join("w1");
  const sent = await fire({ url, track: true });
  await accept(page);
  await button(page, "Next").click();
  await expectHeading(page, DONE);
  expect(site.visits).toContain("/save?workerId=w1");
  expect(await seatsOf(server, sent)).toMatchObject([{ state: "completed", info: { trials: 3 }, claimedCents: 15 }]);
});

test("real jsPsych that reports all its trials is paid, and the requester sees what became of them", async ({
  server,
  site,
  settings,
  join,
  fire,
  visitConsole,
}) => {
  await settings({ seatPayCents: 50 });
  serveJsPsych(site, site.script, "const jsPsych = initJsPsych({ on_finish: (data) => Retainer.complete(data) });", 40);
  const page = await join("w1");
  await fire({ url: `${site.url}/experiment.html`, track: true });
  await accept(page);
  await button(page, "Next").click();
  await expect(figure(page, "Task pay and bonus")).toHaveText("$0.50");

  const history = await visitConsole("/history");
  await button(history, "Seats").click();
  await expectText(history, /Its info was not kept: [\d,]+ characters, where 4,000 fit/);
  expect((await server.api.listParticipants({ task: "default" })).items).toMatchObject([{ ending: "completed" }]);
});

test("real SurveyJS reports its answers, by the recipe", async ({ server, site, settings, join, fire }) => {
  await settings({ maxPayoffCents: 100 });
  const { url, snippets } = recipe("surveyjs", { server, site });
  const tags = scripts(site, "survey-core/survey.core.min.js", "survey-js-ui/survey-js-ui.min.js");
  site.pages["/survey.html"] = `<!doctype html><body>${snippets[0]}${tags}<div id="survey"></div><script>
    const survey = new Survey.Model({
      elements: [{ type: "text", name: "colour", title: "A colour" }],
      calculatedValues: [{ name: "payoffCents", expression: "iif({colour} = 'Teal', 40, 0)" }],
    });
    ${snippets[1]}
    survey.render(document.getElementById("survey"));
  </script>`;
  const page = await join("w1");
  const sent = await fire({ url, track: true });
  await accept(page);
  await page.getByRole("textbox").fill("Teal");
  await button(page, "Complete").click();
  await expectHeading(page, DONE);
  expect(await seatsOf(server, sent)).toMatchObject([
    { state: "completed", info: { colour: "Teal" }, claimedCents: 40 },
  ]);
});

for (const [name, tool, linkOf, seat] of [
  ["Qualtrics", "qualtrics", ([, end]) => end, { state: "completed", claimedCents: null }],
  ["Qualtrics, with a payoff,", "qualtrics", ([, end, more]) => end + more, { claimedCents: 25 }],
  ["Pavlovia", "pavlovia", ([completed]) => completed, { state: "completed" }],
  ["Pavlovia, left early,", "pavlovia", ([, incomplete]) => incomplete, { state: "failed" }],
]) {
  test(`the link from ${name} ends its seat`, async ({ server, site, settings, join, fire }) => {
    await settings({ maxPayoffCents: 100 });
    const { url, snippets } = recipe(tool, { server, site });
    const page = await join("w1");
    const sent = await fire({ url, track: true });
    await accept(page);
    await expectHeading(page, "The task");
    const { seatToken } = paramsOf(page.url());
    const link = linkOf(snippets)
      .replace("${e://Field/seatToken}", seatToken)
      .replace("${e://Field/payoffCents}", "25");
    await page.goto(link.replace(/^\$"(.*)" \+ expInfo\["seatToken"\]$/, `$1${seatToken}`));
    await expect(page).toHaveURL(/\/receipt#/);
    expect(await seatsOf(server, sent)).toMatchObject([seat]);
  });
}

test("Pavlovia's last routine claims a payoff", async ({ server, site, settings, join, fire }) => {
  await settings({ maxPayoffCents: 100 });
  const { url, snippets } = recipe("pavlovia", { server, site });
  site.pages["/you/experiment/"] = `<script>
    const expInfo = Object.fromEntries(new URLSearchParams(location.search));
    const psychoJS = { setRedirectUrls: (completed) => location.replace(completed) };
    const payoffCents = 35;
    ${snippets[2]}
  </script>`;
  const page = await join("w1");
  const sent = await fire({ url, track: true });
  await accept(page);
  await expectHeading(page, DONE);
  expect(await seatsOf(server, sent)).toMatchObject([{ state: "completed", claimedCents: 35 }]);
});

for (const [screen, ended, seat] of [
  ["Finished", "game ended", { state: "completed", claimedCents: 60 }],
  ["Finished", "no more games", { state: "fatal", info: { reason: "Empirica: no more games" } }],
  ["Finished", "game failed", { state: "fatal", info: { reason: "Empirica: game failed" } }],
  ["NoGames", "no open game", { state: "fatal", info: { reason: "Empirica has no open game." } }],
]) {
  test(`the Empirica recipe takes "${ended}" as ${seat.state}`, async ({ server, site, settings, join, fire }) => {
    await settings({ maxPayoffCents: 100 });
    const { url, snippets } = recipe("empirica", { server, site });
    site.pages["/"] = `<!doctype html><body>${snippets[0]}<script>
      const usePlayer = () => new Map([["ended", "${ended}"], ["payoffCents", 60]]);
      const React = { createElement() {}, useEffect: (effect) => effect() };
      ${transformSync(snippets[1].replace(/^import .*/, ""), { loader: "jsx" }).code}
      Enter({ onPlayerID: (id) => fetch("/player/" + id).then(${screen}) });
    </script>`;
    const page = await join("w1");
    const sent = await fire({ url, track: true });
    await accept(page);
    await expect(page).toHaveURL(/\/receipt#/);
    const seats = await seatsOf(server, sent);
    expect(seats).toMatchObject([seat]);
    expect(site.visits).toContain(`/player/${seats[0].id}`);
  });
}
