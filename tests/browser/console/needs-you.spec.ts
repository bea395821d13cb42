import { expect, expectAccessible } from "../fixtures.ts";
import { expectText, link, test } from "../worker/fixtures.ts";
import { field } from "./console.ts";

test("the home page leads with what needs the requester, and notifies them of what is new", async ({
  server,
  settings,
  visitConsole,
}) => {
  await settings({ basePayCents: 300, rewardPaidBy: "requester" });
  await server.worker("w1");
  await server.api.dismiss({ task: "default" });
  const page = await visitConsole("/", { permissions: ["notifications"] });
  await page.evaluate(() => {
    window.notified = [];
    window.Notification = new Proxy(Notification, {
      construct: (_target, [title, { body }]) => ({ at: window.notified.push(`${title}: ${body}`) }),
    });
  });
  await expect(page.getByRole("list", { name: "Needs you" })).toContainText("default: 1 participant still to pay.");
  await field(page, "Notify me when a task needs me").click();
  await expect(field(page, "Notify me when a task needs me")).toBeChecked();
  await expectAccessible(page);

  await server.worker("w2");
  await server.api.pause({ task: "default" });
  await expect
    .poll(() => page.evaluate(() => window.notified), { timeout: 40_000 })
    .toEqual([expect.stringMatching(/^default needs you: The task is paused, with 1 waiting/)]);
  await link(page, "Open the task").click();
  await expectText(page, "The queue is paused.");
});
