import {
  accept,
  button,
  expect,
  expectAccessible,
  expectHeading,
  expectOnline,
  expectText,
  figure,
  link,
  seatsOf,
  staysOf,
  test,
} from "./fixtures.ts";

test("Enter accepts, and those who were too late are told and wait on", async ({
  server,
  site,
  settings,
  join,
  fire,
}) => {
  await settings({ alertSeconds: 100 });
  const [winner, loser] = [await join("w1"), await join("w2")];
  await fire();
  await expect(loser.getByRole("dialog", { name: "A task is ready" }).getByRole("timer")).toHaveText(/^[01]:\d\d$/);
  await expectAccessible(loser);
  await expect(button(winner, "Accept")).toBeFocused();
  await winner.keyboard.press("Enter");
  await expect(winner).toHaveURL(`${site.url}/task?workerId=w1`);

  await expectText(loser, "Enough workers went this time. You keep your place");
  await expect(loser.getByRole("dialog")).toBeHidden();
  expect(await staysOf(server, "w2")).toMatchObject([{ phase: "waiting", online: true, misses: 0 }]);
  await fire();
  await accept(loser);
  await expect(loser).toHaveURL(`${site.url}/task?workerId=w2`);
});

test("Escape puts an alert aside, where it can still be accepted", async ({ site, join, fire }) => {
  const page = await join("w1");
  await fire();
  await page.getByRole("dialog").press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page).toHaveTitle("Waiting · Retainer");
  await expectAccessible(page);
  await accept(page);
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
});

test("Back from the task shows the receipt, and neither starts a stay nor forwards again", async ({
  server,
  site,
  settings,
  join,
  fire,
}) => {
  await settings({ quickBonusCents: 25, quickBonusSeconds: 100 });
  const page = await join("w1");
  await fire();
  await accept(page);
  await expectHeading(page, "The task");

  await page.goBack();
  await expect(figure(page, "Task pay and bonus")).toHaveText("$0.25");
  await expectAccessible(page);
  await page.reload();
  await expect(link(page, "Go to the task")).toBeVisible();
  expect(site.visits).toHaveLength(1);
  expect(await staysOf(server, "w1")).toMatchObject([{ phase: "sent" }]);
  await link(page, "Go to the task").click();
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
});

test("a group goes together, once all of it has accepted", async ({ site, join, fire }) => {
  const pages = [await join("w1"), await join("w2"), await join("w3")];
  const { id } = await fire({ mode: "together", count: 3, expiresInSeconds: 600 });
  await accept(pages[0]);
  await expectText(pages[0], "1 of 3 have accepted");
  await accept(pages[1]);
  await expectText(pages[0], "2 of 3 have accepted");
  expect(site.visits).toEqual([]);

  await accept(pages[2]);
  for (const [index, page] of pages.entries()) {
    const seat = index + 1;
    await expect(page).toHaveURL(`${site.url}/task?workerId=w${seat}&groupId=${id}&groupSize=3&seat=${seat}`);
  }
});

test("a held worker who closes the tab frees the place, and the rest wait on", async ({ server, site, join, fire }) => {
  const [staying, leaving] = [await join("w1"), await join("w2")];
  const group = await fire({ mode: "together", count: 3 });
  for (const page of [staying, leaving]) await accept(page);
  await expectText(staying, "2 of 3 have accepted");
  await leaving.close();
  await expectText(staying, "1 of 3 have accepted");
  await expectAccessible(staying);

  await server.api.cancelFire(group);
  await expectText(staying, "The requester called that task off.");
  await expectHeading(staying, "Waiting for a task");
  expect(site.visits).toEqual([]);
});

test("an instant fire sends the longest-waiting worker with no click", async ({ server, site, join, fire }) => {
  const [first, second] = [await join("w1"), await join("w2")];
  const sent = await fire({ mode: "instant" });
  await expect(first).toHaveURL(`${site.url}/task?workerId=w1`);
  await expectHeading(second, "Waiting for a task");
  expect(await seatsOf(server, sent)).toMatchObject([{ workerId: "w1", responseMs: null }]);
});

test("a worker who answered a get-ready call goes with no click", async ({ server, site, join, fire }) => {
  const page = await join("w1");
  await server.api.getReady({ task: "default", count: 1, holdSeconds: 100 });
  await expect(page.getByRole("dialog", { name: "Get ready" })).toBeVisible();
  await accept(page);
  await expectHeading(page, "Keep watching this page");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.getByText("You keep your place")).toBeHidden();
  await expectAccessible(page);
  await fire();
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
});

test("a missed alert is counted, and can be asked for again", async ({ server, site, settings, join, fire }) => {
  await settings({ alertSeconds: 0.5 });
  const page = await join("w1");
  await fire();
  await expectText(page, "You have missed 1 alert. At 3 your wait ends");
  await expectAccessible(page);
  await server.api.updateTask({ task: "default", alertSeconds: 100 });
  await button(page, "I'm here").click();
  await accept(page);
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
});

test('"Still there?" takes one key, and too many misses end the stay', async ({ server, settings, join }) => {
  await settings({ alertSeconds: 100, maxMisses: 1 });
  const page = await join("w1");
  const dialog = page.getByRole("dialog", { name: "Still there?" });
  await server.api.updateTask({ task: "default", checkEverySeconds: 0.1 });
  await expect(dialog).toBeVisible();
  // Or the next check would be up before the test saw this one go.
  await server.api.updateTask({ task: "default", checkEverySeconds: 1_000 });
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(dialog).toBeHidden();
  await expectOnline(server, 1);

  await server.api.updateTask({ task: "default", checkEverySeconds: 0.1, alertSeconds: 0.1 });
  await expectHeading(page, "You missed too many alerts");
});
