import {
  button,
  expect,
  expectAccessible,
  expectConnected,
  expectHeading,
  expectText,
  figure,
  link,
  staysOf,
  stopClock,
  test,
} from "./fixtures.ts";

test("a dismissed worker is forwarded to their platform, once", async ({ server, site, settings, join }) => {
  await settings({ platform: { kind: "link", completionUrl: `${site.url}/done` } });
  const page = await join("w1", { before: stopClock });
  expect(await page.content()).not.toContain(site.url);
  await server.api.dismiss({ task: "default" });
  await expectText(page, "Taking you there in");
  await page.clock.fastForward(8_000);
  await expect(page).toHaveURL(`${site.url}/done`);

  await page.goBack();
  await expect(link(page, "Return to the study")).toBeVisible();
  await expect(page.getByRole("timer")).toBeHidden();
  await page.clock.resume();
  await expectAccessible(page);
});

test("a worker can stay on the receipt, and return to the platform later", async ({ server, site, settings, join }) => {
  await settings({ platform: { kind: "link", completionUrl: `${site.url}/done` } });
  const page = await join("w1", { before: stopClock });
  await server.api.dismiss({ task: "default" });
  await button(page, "Stay on this page").click();
  await page.clock.fastForward(60_000);
  await page.reload();
  await expectText(page, "only once you return");
  expect(site.visits).toEqual([]);
  await link(page, "Return to the study").click();
  await expect(page).toHaveURL(`${site.url}/done`);
});

test("the receipt says why a stay ended", async ({ server, join }) => {
  const endings = {
    dismissed: [(task) => server.api.dismiss({ task }), "does not need you to wait any longer"],
    banned: [(task) => server.api.ban({ task, file: task }), "has taken you off this task"],
    notAllowed: [(task) => server.api.allow({ task, file: "someone" }), "a list of workers that you are not on"],
    closingTime: [(task) => server.api.updateTask({ task, closesAt: "2020-01-01T00:00:00Z" }), "its closing time"],
    budget: [(task) => server.api.updateTask({ task, budgetCents: 0 }), "no budget for more waiting"],
  };
  for (const [reason, [end, words]] of Object.entries(endings)) {
    const page = await join(reason, { task: reason });
    await end(reason);
    await expectText(page, words);
    await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
    expect(await staysOf(server, reason)).toMatchObject([{ endReason: reason }]);
    await page.close();
  }
});

test("the receipt page leads back to an open stay, and waits out an absent server", async ({ server, visit }) => {
  const { token } = await server.api.join({ workerId: "w1" });
  const page = await visit(`/receipt#${token}`);
  await expectHeading(page, "Your wait has not ended");
  await expectAccessible(page);
  await link(page, "Go to the waiting page").click();
  await expectConnected(page);
  await server.api.dismiss({ task: "default" });

  await page.route("/api/stay", (route) => route.abort());
  await page.goto(`/receipt#${token}`);
  await expectHeading(page, "Reconnecting…");
  await page.unroute("/api/stay");
  await expect(figure(page, "Receipt code")).toHaveText((await staysOf(server, "w1"))[0].code);
});

test("the longest wait ends in a receipt for exactly that time", async ({ server, settings, join }) => {
  await settings({ maxWaitSeconds: 600 });
  const page = await join("w1");
  await server.advance(3_600_000);
  await expect(figure(page, "Receipt code")).toBeVisible();
  await expect(figure(page, "Time waited")).toHaveText("10:00");
});
