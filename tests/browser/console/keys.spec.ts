import { expect, expectAccessible, test } from "../fixtures.ts";
import { button, field, figure, fill, fire, problem, rows, unfold } from "./console.ts";

const PAGES = ["trigger", "ask", "history", "participants", "people", "recruit", "pay", "plan", "settings"];

test("a colleague signs in with a limited key, and is shown only what it may do", async ({
  server,
  visit,
  visitConsole,
}) => {
  for (const name of ["captions", "someone else's"]) await server.api.createTask({ name, quickBonusCents: 30 });
  const worker = await server.worker("w1", { task: "captions" });
  const admin = await visitConsole("/programs");
  await unfold(admin, "Limits");
  await fill(admin, { "Key name": "Second-year project", "Only these tasks": "captoins", "Daily cap": "0,50" });
  await expect(admin.getByText("There is no task named captoins")).toBeVisible();
  await field(admin, "Only these tasks").fill("captions");
  await field(admin, "May pay").uncheck();
  await button(admin, "Create key").click();
  await expect(rows(admin, "API keys")).toContainText("captions · may not pay · 0.00 of 0.50 a day used");
  await expectAccessible(admin);

  const page = await visit("/");
  const refused = [];
  page.on("response", (response) => response.status() === 403 && refused.push(response.url()));
  await page.getByLabel("API key").fill(await field(admin, "New key").inputValue());
  await button(page, "Sign in").click();
  await expect(page.getByRole("banner")).toContainText("Second-year project");
  await expect(page.getByRole("navigation", { name: "Console" }).getByRole("link")).toHaveText(["Tasks", "Look up"]);
  await page.getByRole("link", { name: "captions" }).waitFor();
  await expect(page.getByRole("main")).not.toContainText(/someone else|New task|simulated/);
  await expectAccessible(page);

  await page.getByRole("link", { name: "captions" }).click();
  await expect(figure(page, "Online")).toHaveText("1");
  await fire(page, "https://task.example/", 2);
  await expect(problem(page)).toContainText("daily cap");
  await fire(page, "https://task.example/", 1);
  expect((await worker.accept()).outcome).toBe("sent");

  for (const name of PAGES) {
    await page.goto(`/${name}?task=captions`);
    await expect(page.getByRole("banner")).toContainText("Second-year project");
    await expect(page.getByText("Loading…")).toHaveCount(0);
    await expect(
      page.getByRole("button", { name: /^(Pay by hand|Delete|Duplicate|Make .* target|Start rule)/ }),
    ).toHaveCount(0);
    if (name === "pay" || name === "settings") await expectAccessible(page);
  }
  expect(refused).toEqual([]);
  await page.goto("/pay?task=someone else's");
  await expect(problem(page)).toContainText('limited to "captions"');

  await page.goto("/trigger?task=captions");
  await expect(figure(page, "Online")).toHaveText("0");
  await button(admin, "Revoke Second-year project").click();
  await button(admin, "Revoke key").click();
  await expect(page).toHaveURL(/\/sign-in/);
});
