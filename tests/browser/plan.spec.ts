import { expect, expectAccessible, test } from "./fixtures.ts";

test("the planner gives a pool size and its cost, and one click makes it the recruiter's target", async ({
  server,
  visitConsole,
}) => {
  await server.api.createTask({ name: "default" });
  const page = await visitConsole("/plan");
  await page.getByLabel("Fires a minute").fill("0,5");
  await page.getByLabel("Fires that may have to wait").fill("10");
  await expect(page.getByRole("group", { name: "Pool size" })).toContainText("32.1 idle");
  await expect(page.getByRole("group", { name: "Cost an hour" })).toContainText("$16.50");
  await expect(page.getByRole("figure").locator("circle").first()).toBeVisible();

  await page.getByRole("button", { name: "Make 3 the recruiter’s target" }).click();
  await expect(page.getByText("The target is now 3 workers")).toBeVisible();
  expect(await server.api.getRecruiter({ task: "default" })).toMatchObject({ target: 3 });
  await expectAccessible(page);
});
