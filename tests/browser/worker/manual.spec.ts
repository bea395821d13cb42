import { codeBlocks } from "../../support/docs.ts";
import { paramsOf } from "../../support/site.ts";
import { accept, button, expect, expectHeading, seatsOf, test } from "./fixtures.ts";

function examples(language, { server, site }) {
  return codeBlocks("docs/task-pages.md", language).map((block) =>
    block.replaceAll("https://retainer.example.org", server.url).replaceAll("https://experiment.example.org", site.url),
  );
}

test("the manual's task page reports both of its outcomes", async ({ server, site, join, fire }) => {
  [site.pages["/task"]] = examples("html", { server, site });
  const [first, second] = [await join("w1"), await join("w2")];
  const sent = await fire({ track: true });
  await accept(first);
  await button(first, "I cannot answer").click();
  await expect(first).toHaveURL(/\/receipt#/);
  await accept(second);
  await second.getByLabel("What colour").fill("Yellow");
  await button(second, "Send").click();
  await expect(second).toHaveURL(/\/receipt#/);
  expect(await seatsOf(server, sent)).toMatchObject([
    { state: "failed" },
    { state: "completed", info: { colour: "Yellow" } },
  ]);
});

test("the manual's finish links complete a seat", async ({ server, site, join, fire }) => {
  for (const [index, example] of examples("text", { server, site }).entries()) {
    const page = await join(`w${index}`);
    const sent = await fire({ track: true });
    await accept(page);
    await expectHeading(page, "The task");
    await page.goto(example.trim().replace(/SEAT_TOKEN|\$\{e:\/\/Field\/seatToken\}/, paramsOf(page.url()).seatToken));
    await expectHeading(page, "Thank you, the task is done");
    expect(await seatsOf(server, sent)).toMatchObject([{ state: "completed" }]);
  }
});

test("the manual's lobby sends a group through its oTree pages", async ({ server, site, settings, join }) => {
  [, site.pages["/static/retainer.html"], site.pages["/room/study/"]] = examples("html", { server, site });
  await settings({});
  await server.api.updateTask({ task: "default", ...JSON.parse(examples("json", { server, site })[0]) });
  const pages = [await join("w1"), await join("w2")];
  for (const page of pages) await accept(page);
  for (const [index, page] of pages.entries()) {
    await expect(page).toHaveURL(`${site.url}/room/study/?participant_label=w${index + 1}`);
    await button(page, "Finish").click();
    await expect(page).toHaveURL(/\/receipt#/);
  }
  expect((await server.api.listFires({ task: "default" })).items).toMatchObject([{ completed: 2, finished: true }]);
});
