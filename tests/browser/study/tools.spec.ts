import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { paramsOf } from "../../support/site.ts";
import { accept, button, expect, expectHeading, expectText, figure, seatsOf, test } from "../worker/fixtures.ts";
import { recipe, serveOTree } from "./tools.ts";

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
    const trial = { type: jsPsychHtmlButtonResponse, stimulus: "Is this a word that you know?", choices: ["Next"] };
    jsPsych.run([...Array(${trials - 1}).fill({ ...trial, choices: [], trial_duration: 1 }), trial]);
  </script>`;
}

test("real jsPsych saves its data, then reports, by the recipe", async ({ server, site, join, fire }) => {
  const { url, snippets } = recipe("jsPsych", { server, site });
  serveJsPsych(site, ...snippets, 3);
  const page = await join("w1");
  const sent = await fire({ url, track: true });
  await accept(page);
  await button(page, "Next").click();
  await expectHeading(page, DONE);
  expect(site.visits).toContain("/save?workerId=w1");
  expect(await seatsOf(server, sent)).toMatchObject([{ state: "completed", info: { trials: 3 } }]);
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

test("real SurveyJS reports its answers, by the recipe", async ({ server, site, join, fire }) => {
  const { url, snippets } = recipe("SurveyJS", { server, site });
  const tags = scripts(site, "survey-core/survey.core.min.js", "survey-js-ui/survey-js-ui.min.js");
  site.pages["/survey.html"] = `<!doctype html><body>${snippets[0]}${tags}<div id="survey"></div><script>
    const survey = new Survey.Model({ elements: [{ type: "text", name: "colour", title: "A colour" }] });
    ${snippets[1]}
    survey.render(document.getElementById("survey"));
  </script>`;
  const page = await join("w1");
  const sent = await fire({ url, track: true });
  await accept(page);
  await page.getByRole("textbox").fill("Teal");
  await button(page, "Complete").click();
  await expectHeading(page, DONE);
  expect(await seatsOf(server, sent)).toMatchObject([{ state: "completed", info: { colour: "Teal" } }]);
});

test("the oTree recipe gives each seat a label of its own, which begins with its group", async ({
  server,
  site,
  settings,
  join,
  fire,
}) => {
  await settings({ returnToPool: true });
  const url = serveOTree({ server, site });
  const pages = [await join("w1"), await join("w2")];
  for (let round = 0; round < 2; round += 1) {
    const { id } = await fire({ url, mode: "together", count: 2, track: true });
    for (const page of pages) await accept(page);
    for (const [index, page] of pages.entries()) {
      await expectHeading(page, "The game");
      const label = expect.stringMatching(`^${id}\\.[12]\\.\\.w${index + 1}$`);
      expect(paramsOf(page.url())).toEqual({ welcome_page_ok: "1", participant_label: label });
      await button(page, "Finish").click();
    }
    await expect.poll(() => server.api.getFire({ id })).toMatchObject({ completed: 2 });
  }
});

for (const [tool, step, state] of [
  ["Qualtrics", 0, "completed"],
  ["Pavlovia", 0, "completed"],
  ["Pavlovia", 1, "failed"],
]) {
  test(`the ${tool} recipe's link ends a seat as ${state}`, async ({ server, site, join, fire }) => {
    const { url, snippets } = recipe(tool, { server, site });
    const page = await join("w1");
    const sent = await fire({ url, track: true });
    await accept(page);
    await expectHeading(page, "The task");
    const { seatToken } = paramsOf(page.url());
    const link = snippets[step].replace("${e://Field/seatToken}", seatToken);
    await page.goto(link.replace(/^\$"(.*)" \+ expInfo\["seatToken"\]$/, `$1${seatToken}`));
    await expect(page).toHaveURL(/\/receipt#/);
    expect(await seatsOf(server, sent)).toMatchObject([{ state }]);
  });
}

for (const [ended, seat] of [
  ["game ended", { state: "completed" }],
  ["no more games", { state: "failed", info: { ended: "no more games" } }],
  ["game failed", { state: "failed", info: { ended: "game failed" } }],
]) {
  test(`the Empirica recipe takes "${ended}" as ${seat.state}`, async ({ server, site, join, fire }) => {
    const { url, snippets } = recipe("Empirica", { server, site });
    site.pages["/"] = `<!doctype html><body>${snippets[0]}<script>
      const usePlayer = () => new Map([["ended", "${ended}"]]);
      const useEffect = (effect) => effect();
      const React = { createElement() {} };
      ${transformSync(snippets[1], { loader: "jsx" }).code}
      Finished();
    </script>`;
    const page = await join("w1");
    const sent = await fire({ url, track: true });
    await accept(page);
    await expect(page).toHaveURL(/\/receipt#/);
    expect(await seatsOf(server, sent)).toMatchObject([seat]);
  });
}
