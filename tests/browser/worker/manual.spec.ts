import { codeBlocks } from "../../support/docs.ts";
import { paramsOf } from "../../support/site.ts";
import { accept, button, expect, expectHeading, seatsOf, test } from "./fixtures.ts";

function examples(language, { server }) {
  return codeBlocks("docs/task-pages.md", language).map((block) =>
    block.replaceAll("https://retainer.example.org", server.url),
  );
}

test("the manual's task page reports both of its outcomes", async ({ server, site, join, fire }) => {
  [site.pages["/task"]] = examples("html", { server });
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

test("the manual's finish link completes a seat", async ({ server, join, fire }) => {
  const page = await join("w1");
  const sent = await fire({ track: true });
  await accept(page);
  await expectHeading(page, "The task");
  await page.goto(examples("text", { server })[0].trim().replace("SEAT_TOKEN", paramsOf(page.url()).seatToken));
  await expectHeading(page, "Thank you, the task is done");
  expect(await seatsOf(server, sent)).toMatchObject([{ state: "completed" }]);
});
