import {
  accept,
  button,
  expect,
  expectConnected,
  expectHeading,
  expectText,
  figure,
  seatsOf,
  staysOf,
  test as base,
} from "./fixtures.ts";

const test = base.extend({
  /** Sends `w1` to a tracked seat on a page that loads the script. */
  seated: ({ site, join, fire }, use) =>
    use(async ({ html = "", before, ...request } = {}) => {
      site.pages["/task"] = `${site.script}<h1>The task</h1>${html}`;
      const page = await join("w1", { before });
      const sent = await fire({ track: true, ...request });
      await accept(page);
      await expectHeading(page, "The task");
      return { page, sent };
    }),
});

test("a worker who finishes returns to the pool for a new paid stay, and goes again", async ({
  server,
  settings,
  seated,
  fire,
}) => {
  await settings({ returnToPool: true });
  const { page, sent } = await seated({ html: `<button onclick="Retainer.complete({ words: 12 })">Done</button>` });
  await button(page, "Done").click();
  await expectConnected(page);
  expect(await seatsOf(server, sent)).toMatchObject([{ state: "completed", info: { words: 12 } }]);
  expect(await staysOf(server, "w1")).toMatchObject([{ number: 1, phase: "waiting" }, { phase: "sent" }]);
  await fire({ track: true });
  await accept(page);
  await expectHeading(page, "The task");
});

test("a report outlasts a lost request and a 503, and a fatal one stops the fire", async ({ server, seated }) => {
  const { page, sent } = await seated();
  const faults = [
    (route) => route.abort(),
    (route) => route.fulfill({ status: 503, headers: { "access-control-allow-origin": "*" } }),
  ];
  await page.route(/\/finish$/, (route) => (faults.length > 0 ? faults.shift()(route) : route.continue()));
  await page.evaluate(() => void Retainer.fatal("No video"));
  await expect(page).toHaveURL(/\/receipt#/);
  expect(faults).toEqual([]);
  expect(await server.api.getFire(sent)).toMatchObject({ state: "failed" });
  expect(await seatsOf(server, sent)).toMatchObject([{ state: "fatal", info: "No video" }]);
});

test("a refused report says why, and can be made again", async ({ server, seated }) => {
  const { page, sent } = await seated({ html: "<button data-retainer-finish='done'>Done</button>" });
  await page.getByText("Done").click();
  await expect(page.getByRole("alert")).toContainText('outcome: must be "completed"');
  await page.evaluate(() => void Retainer.fail());
  await expect(page).toHaveURL(/\/receipt#/);
  expect(await seatsOf(server, sent)).toMatchObject([{ state: "failed" }]);
});

for (const [what, report, info] of [
  ["larger than any request", () => void Retainer.complete("x".repeat(1e6)), { tooLarge: 1_000_002 }],
  ["not JSON", () => void Retainer.complete(window), { notJson: expect.stringContaining("circular") }],
]) {
  test(`info that is ${what} does not cost the outcome`, async ({ server, seated }) => {
    const { page, sent } = await seated();
    await page.evaluate(report);
    await expect(page).toHaveURL(/\/receipt#/);
    expect(await seatsOf(server, sent)).toMatchObject([{ state: "completed", info }]);
  });
}

test("a worker whose seat ran out of time still reaches their receipt", async ({ server, settings, seated }) => {
  await settings({ seatPayCents: 50 });
  const { page, sent } = await seated({ html: "<a href='#' data-retainer-finish>Done</a>", timeLimitSeconds: 0.1 });
  await expect.poll(() => seatsOf(server, sent)).toMatchObject([{ state: "timedOut" }]);
  await page.getByText("Done").click();
  await expect(page.getByRole("heading", { name: "The task's time ran out" })).toBeVisible();
  await expect(figure(page, "Wait pay")).toBeVisible();
  await expect(figure(page, "Task pay and bonus")).toBeHidden();
});

test("the token can come from an attribute, and a page without one says so", async ({
  server,
  site,
  visit,
  seated,
}) => {
  const { page, sent } = await seated();
  const seatToken = await page.evaluate(() => Retainer.seatToken);
  const form = `<form data-retainer-finish>
    <input type="checkbox" name="pet" value="cat" checked><input type="checkbox" name="pet" value="dog" checked>
    <button name="sure" value="yes">Done</button></form>`;
  site.pages["/bare"] = site.script + form;
  site.pages["/given"] = site.script.replace("src", `data-seat-token="${seatToken}" src`) + form;

  const other = await visit(`${site.url}/bare`);
  await button(other, "Done").click();
  await expectText(other, "This page has no seatToken");
  await other.goto(`${site.url}/given`);
  await button(other, "Done").click();
  await expect(other).toHaveURL(/\/receipt#/);
  expect(await seatsOf(server, sent)).toMatchObject([{ info: { pet: ["cat", "dog"], sure: "yes" } }]);
});

test("on a continuous task, one who leaves is replaced, and one who turns a page is not", async ({
  server,
  site,
  join,
  fire,
}) => {
  site.pages["/task"] = `${site.script}<a href="/next">Next</a>`;
  site.pages["/next"] = site.script;
  const [turning, leaving, spare] = [await join("turning"), await join("leaving"), await join("spare")];
  const watching = Promise.all([turning, leaving].map((page) => page.waitForResponse(/heartbeat$/)));
  const sent = await fire({ mode: "instant", count: 2, track: true, keepFilledSeconds: 600 });
  await watching;
  await turning.getByText("Next").click();
  await turning.waitForURL(/next$/);
  await leaving.goto(`${site.url}/elsewhere`);

  await expect(spare).toHaveURL(/\/task\?workerId=spare/, { timeout: 60_000 });
  const states = (await seatsOf(server, sent)).map(({ workerId, state }) => [workerId, state]);
  expect(Object.fromEntries(states)).toEqual({ turning: "working", leaving: "left", spare: "working" });
});

test("a continuous task's page leaves for the receipt once its seat has gone", async ({ server, seated }) => {
  const { page } = await seated({ keepFilledSeconds: 600, before: (page) => page.clock.install() });
  await page.waitForResponse(/heartbeat$/);
  await server.api.finishSeat({ seatToken: await page.evaluate(() => Retainer.seatToken), outcome: "failed" });
  await expect(async () => {
    await page.clock.fastForward(20_000);
    expect(page.url()).toMatch(/\/receipt#/);
  }).toPass();
});
