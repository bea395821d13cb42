import {
  accept,
  button,
  entryLink,
  expect,
  expectAccessible,
  expectHeading,
  expectText,
  figure,
  link,
  test,
} from "../worker/fixtures.ts";

const rowOf = (page, workerId) => page.getByRole("row").filter({ hasText: workerId });

test("a requester ends a seat, and decides on rewards", async ({ server, site, settings, visit, visitConsole }) => {
  const platform = { kind: "link", completionUrl: `${site.url}/done` };
  await settings({
    platform,
    basePayCents: 100,
    seatPayCents: 50,
    rewardAfterSeconds: 600,
    oncePerWorker: true,
    budgetCents: 5_000,
  });
  const [gone, stuck, hasty] = [
    await server.worker("gone"),
    await server.worker("stuck"),
    await server.worker("hasty"),
  ];
  const fire = await server.fire({ count: 2, track: true });
  for (const worker of [gone, stuck]) await worker.claim(fire.id);
  await hasty.send("leave");

  const page = await visitConsole("/trigger?task=default");
  await expectText(page, "Nobody can earn the seat pay of $0.50 in this fire.");
  await expectAccessible(page);
  await link(page, "Participants").click();
  await button(page, "End seat of gone").click();
  await expectAccessible(page);
  await button(page.getByRole("dialog"), "End seat").click();
  await expect(rowOf(page, "gone")).toContainText("You decide");
  await expectAccessible(page);
  await link(page, "Pay").click();
  await expect(rowOf(page, "Rewards that await your decision")).toContainText("$1.00");
  await expectAccessible(page);

  await link(page, "Participants").click();
  await button(page, "Withhold the reward from gone").click();
  await button(page, "Withhold the reward").click();
  await expect(rowOf(page, "gone")).toContainText("None");
  await button(page, "Grant the reward to hasty").click();
  await button(page, "Grant the reward").click();
  await expect(rowOf(page, "hasty")).toContainText("Earned");
  await button(page, "End seat of stuck").click();
  await page.getByLabel("Outcome").selectOption("They finished");
  await button(page.getByRole("dialog"), "End seat").click();
  await expect(rowOf(page, "stuck")).toContainText("Completed");

  const receipt = await visit(entryLink("stuck"));
  await expectText(receipt, "This task can be done only once.");
  await expect(figure(receipt, "Task pay and bonus")).toHaveText("$0.50");
  await link(receipt, "Return to the study").click();
  await expect(receipt).toHaveURL(`${site.url}/done`);
});

test("a survey that lost the seat's token still leads to the code", async ({
  server,
  site,
  settings,
  join,
  fire,
  visit,
}) => {
  await settings({ platform: { kind: "link", completionUrl: `${site.url}/done` } });
  site.pages["/task"] = `<a href="${server.url}/finish?seatToken=">Submit</a>`;
  const page = await join("w1");
  await fire({ track: true });
  await accept(page);
  await link(page, "Submit").click();
  await expectHeading(page, "One more step");
  await expectAccessible(page);

  const otherTab = await visit("/finish?seatToken=");
  await expectText(otherTab, "ask them to mark your seat as completed");
  await expect(otherTab.getByRole("link")).toHaveCount(0);
  await link(page, "Record my part and continue").click();
  await expect(page).toHaveURL(`${site.url}/done`);
  expect(await server.api.getParticipant({ task: "default", workerId: "w1" })).toMatchObject({ ending: "completed" });
});
