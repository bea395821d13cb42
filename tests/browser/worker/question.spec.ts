import { takeQuestion } from "../../support/answering.ts";
import {
  accept,
  button,
  expect,
  expectAccessible,
  expectConnected,
  expectHeading,
  expectText,
  figure,
  link,
  test,
} from "./fixtures.ts";

const ask = (server, request) =>
  server.api.ask({ task: "default", prompt: "What is it?", choices: ["Cat", "Dog", "Neither"], count: 1, ...request });
const choices = (page) => page.getByRole("group", { name: "Choices" }).getByRole("button");
const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300"><circle cx="200" cy="150" r="110" fill="teal"/></svg>';

test("a worker answers by click, key and text, and waits again each time with the sound still on", async ({
  server,
  settings,
  join,
  site,
}) => {
  await settings({ returnToPool: true, seatPayCents: 5 });
  const page = await join("w1");
  await page.route(`${site.url}/photo.svg`, (route) => route.fulfill({ contentType: "image/svg+xml", body: PICTURE }));
  await button(page, "Turn on alerts").click();
  await expectText(page, "Sound is on");
  let loads = 0;
  page.on("load", () => (loads += 1));

  const prompt = "Is <b>this</b> a **cat**?\n<img src=x onerror=alert(1)>";
  const first = await ask(server, { prompt, imageUrl: `${site.url}/photo.svg` });
  await accept(page);
  await expectHeading(page, prompt);
  await expect(page.getByRole("img")).toHaveJSProperty("naturalWidth", 400);
  await expectAccessible(page);
  await button(page, "Dog").click();
  expect((await server.api.waitForAsk(first)).tally).toEqual({ Cat: 0, Dog: 1, Neither: 0 });
  await expectText(page, "Thank you for your answer");
  await expectText(page, "Sound is on");
  await expectAccessible(page);

  const second = await ask(server);
  await expect(button(page, "Accept")).toBeFocused();
  await page.keyboard.press("Enter");
  const shown = await choices(page).nth(1).locator("span").textContent();
  await page.keyboard.press("Enter");
  await page.keyboard.press("2");
  expect((await server.api.waitForAsk(second)).answers).toMatchObject([{ answer: shown }]);

  const third = await ask(server, { choices: undefined });
  await accept(page);
  await expect(page.getByLabel("Your answer")).toBeFocused();
  await page.keyboard.press("Enter");
  await page.keyboard.type("2 dogs");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  expect((await server.api.waitForAsk(third)).answers).toMatchObject([{ answer: "2 dogs" }]);
  await expectText(page, "You earned $0.1");
  expect(loads).toBe(0);
});

test("a question outlasts a reload and a lost connection, and then leads to the way out", async ({
  server,
  settings,
  join,
}) => {
  await settings({ seatPayCents: 5, platform: { kind: "prolific", completionCode: "DONE" } });
  const page = await join("w1");
  const placed = await ask(server);
  await accept(page);
  await expect(choices(page)).toHaveCount(3);
  const order = await choices(page).allTextContents();
  await page.reload();
  await expect(choices(page)).toHaveText(order);

  await page.route("**/answer", (route) => route.abort());
  await button(page, "Cat").dblclick();
  await expectText(page, "it keeps trying");
  await page.unroute("**/answer");

  await expectHeading(page, "Thank you for your answer");
  await expect(figure(page, "Task pay and bonus")).toHaveText("$0.05");
  await expect(link(page, "Return to Prolific")).toHaveAttribute("href", /cc=DONE/);
  expect((await server.api.getAsk(placed)).tally.Cat).toBe(1);
});

test("one who reports a question waits on, and one who is cut short is told that they are paid", async ({
  server,
  settings,
  join,
  site,
}) => {
  await settings({ returnToPool: true, seatPayCents: 5 });
  const [reporter, slow] = [await join("reporter"), await join("slow")];
  const placed = await ask(server, { spare: 1, imageUrl: `${site.url}/no-picture` });
  for (const page of [reporter, slow]) await accept(page);
  await expectText(reporter, "The picture did not load");
  await button(reporter, "Report this question").click();
  await expectText(reporter, "That does not count against you");
  await expectConnected(reporter);

  await (await takeQuestion(server, await server.worker("quick"))).answer("Cat");

  await expectText(slow, "You are paid as if you had given one");
  await expectConnected(slow);
  expect(await server.api.getAsk(placed)).toMatchObject({ ending: "answered", reported: 1, costCents: 10 });
});

test("in the last call, what a worker has typed is sent for them, and they are paid and wait on", async ({
  server,
  settings,
  join,
}) => {
  await settings({ returnToPool: true, seatPayCents: 5 });
  const page = await join("w1");
  await ask(server, { choices: undefined, deadlineSeconds: 50 });
  await accept(page);
  await page.getByLabel("Your answer").fill("Half a thou");
  await server.advance(50_000);
  await expectText(page, "This question is closing");
  await expectAccessible(page);
  await expectText(page, "You are paid as if you had given one");
  await expectConnected(page);
});

test("one who is cut short while their page is away is waiting again when it loads", async ({
  server,
  settings,
  join,
}) => {
  await settings({ returnToPool: true, seatPayCents: 5 });
  const page = await join("w1");
  const quick = await server.worker("quick");
  await ask(server, { spare: 1 });
  await accept(page);
  await expect(choices(page)).toHaveCount(3);
  await page.route("**/heartbeat", (route) => route.abort());
  await (await takeQuestion(server, quick)).answer("Cat");
  await page.reload();
  await page.unroute("**/heartbeat");
  await expectConnected(page);
  expect((await server.task()).online).toBe(1);
});
