import { expect, expectAccessible, test } from "../fixtures.ts";
import { button, field, figure, fire, latestFires, problem, rows } from "./console.ts";

test("the home page creates tasks, and counts who waits for each", async ({ server, visitConsole }) => {
  const page = await visitConsole();
  await expect(page.getByText("No tasks yet")).toBeVisible();
  await expectAccessible(page);

  await field(page, "Task name").fill("  Café study ");
  await button(page, "Create task").click();
  await expect(page.getByText("Nobody is waiting")).toBeVisible();
  await expect(page).toHaveURL("/trigger?task=Caf%C3%A9%20study");

  await page.getByRole("link", { name: "Tasks" }).click();
  await server.workers(2, { task: "Café study" });
  await expect(rows(page, "Tasks").getByRole("cell").nth(1)).toHaveText("2");

  await field(page, "Task name").fill("Café study");
  await button(page, "Create task").click();
  await expect(problem(page)).toContainText("exists already");
  await expectAccessible(page);
});

test("a newcomer sees a fire in two clicks, and can be sent as a real worker", async ({ visitConsole }) => {
  const page = await visitConsole();
  await button(page, "Try it with simulated workers").click();
  await expect(rows(page, "Workers").getByText("Simulated", { exact: true })).toHaveCount(5);
  await button(page, "Fire").click();
  await expect(latestFires(page)).toContainText("3 of 3 sent");
  await expect(figure(page, "Online")).toHaveText("2");
  await expect(figure(page, "Owed so far")).toHaveText("$0.00");
  await expectAccessible(page);

  const [worker] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Join as a worker" }).click(),
  ]);
  await expect(figure(page, "Online")).toHaveText("3");
  await field(page, "Count").fill("all");
  await button(page, "Fire").click();
  await button(worker, "Accept").click();
  await expect(worker).toHaveURL("/sample-task?workerId=you");
});

test("a missing task can be created from its page, or by a worker's link", async ({ server, visitConsole }) => {
  const page = await visitConsole("/trigger");
  await expect(page.getByText("There is no task with this name yet")).toBeVisible();
  await expectAccessible(page);
  await server.worker("w1");
  await expect(figure(page, "Online")).toHaveText("1");

  await page.goto("/trigger?task=second");
  await button(page, "Create this task").click();
  await expect(figure(page, "Online")).toHaveText("0");
});

test("quotes and markup in names stay text on every page", async ({ server, visitConsole }) => {
  const task = `O'Neil <img src=x onerror=alert(1)> & "50%" #1/?`;
  const workerId = `<b>Zoë</b>, "x" <img src=x onerror=alert(2)>`;
  const worker = await server.worker(workerId, { task });
  const page = await visitConsole();
  const expectText = async (locator, text) => {
    await expect(locator).toContainText(text);
    await expect(page.getByRole("main").locator("img, b")).toHaveCount(0);
  };

  await expectText(rows(page, "Tasks"), task);
  await page.getByRole("link", { name: task }).click();
  await expectText(rows(page, "Workers"), workerId);
  await fire(page, "task.example", 1);
  await worker.accept();

  await page.getByRole("link", { name: "History" }).click();
  await button(page, "Seats").click();
  await expectText(rows(page, "Seats"), workerId);
  await page.getByRole("link", { name: workerId }).click();
  await expectText(rows(page, "Stays"), task);

  await server.api.ban({ task, file: JSON.stringify([workerId]) });
  await page.goto(`/people?${new URLSearchParams({ task })}`);
  await expectText(rows(page, "Bans from this task"), workerId);
  await button(page, `Remove ${workerId}`).click();
  await expect(page.getByText("Nobody is banned.")).toBeVisible();
});
