import { expect, expectAccessible, test } from "../fixtures.ts";
import { button, field, figure, rows, unfold } from "./console.ts";

const task = "default";

test("the pool shows who waits, and sets apart those who cannot be fired", async ({ server, visitConsole }) => {
  const [, resting, dropped] = await server.workers(3);
  const page = await visitConsole("/trigger", { permissions: ["clipboard-read", "clipboard-write"] });
  await expect(figure(page, "Online")).toHaveText("3");
  await expect(figure(page, "Cost per hour")).toHaveText("$24.00");
  await expect(figure(page, "Owed so far")).toHaveText(/^\$0\.(?!00)\d\d$/);

  await resting.send("break", { on: true });
  dropped.close();
  await server.api.updateTask({ task, onboarding: { consent: "May we?" } });
  await server.worker("w4");
  await expect(rows(page, "Workers")).toHaveText([/^w1\d+:\d\d/, /^w2On a break/, /^w3Away/, /^w4In tutorial/]);
  await expect(figure(page, "Online")).toHaveText("1");
  await expect(page.getByText("1 eligible now. Not eligible: 1 away, 1 in the tutorial, 1 on a break.")).toBeVisible();
  await expectAccessible(page);

  await button(page, "Copy").click();
  await expect(button(page, "Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe((await server.task()).workerUrl);
});

test("a large pool is shown a page at a time, and the page follows when it shrinks", async ({
  server,
  visitConsole,
}) => {
  await server.workers(45);
  const page = await visitConsole("/trigger");
  await expect(page.getByText("1–10 of 45")).toBeVisible();
  await expect(rows(page, "Workers")).toHaveCount(10);
  await button(page, "Next").click();
  await expect(rows(page, "Workers").first().getByRole("link")).toHaveText("w11");

  await server.api.dismiss({ task, count: 43 });
  await expect(rows(page, "Workers").getByRole("link")).toHaveText(["w44", "w45"]);
});

test("pay and dismiss asks first, then lets go of a number or of all", async ({ server, visitConsole }) => {
  const [first] = await server.workers(3);
  const page = await visitConsole("/trigger");
  await button(page, "Pay and dismiss").click();
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await button(page, "Go back").click();
  await expect(button(page, "Pay and dismiss")).toBeFocused();
  expect((await server.task()).online).toBe(3);

  await button(page, "Pay and dismiss").click();
  await field(page, "How many").fill("1");
  await button(page, "Dismiss 1").click();
  expect((await first.ended()).receipt.reason).toBe("dismissed");
  await expect(figure(page, "Online")).toHaveText("2");

  await button(page, "Pay and dismiss").click();
  await button(page, "Dismiss all").click();
  await expect(page.getByText("Dismissed 2 workers.")).toBeVisible();
  await expect(page.getByText("Nobody is waiting")).toBeVisible();
});

test("money that has been paid out is no longer owed", async ({ server, visitConsole }) => {
  await server.workers(2);
  const page = await visitConsole("/trigger");
  await server.api.dismiss({ task });
  await expect(figure(page, "Owed so far")).toHaveText(/^\$0\.(?!00)\d\d$/);

  await server.api.markPaid({ task });
  await page.reload();
  await expect(figure(page, "Owed so far")).toHaveText("$0.00");
});

test("one worker can be dismissed, or banned, from the list", async ({ server, visitConsole }) => {
  const [, second] = await server.workers(2);
  const odd = await server.worker("A1, B2");
  const page = await visitConsole("/trigger");

  await button(page, "Remove w2").click();
  await button(page, "Dismiss").click();
  expect((await second.ended()).receipt.reason).toBe("dismissed");

  await button(page, "Remove A1, B2").click();
  await field(page, "Also ban them from this task").check();
  await button(page, "Dismiss and ban").click();
  expect((await odd.ended()).receipt.reason).toBe("banned");
  expect((await server.api.listBans({ task })).items).toEqual(["A1, B2"]);
  await expect(rows(page, "Workers").getByRole("link")).toHaveText(["w1"]);
});

test("instructions and announcements reach those who wait", async ({ server, visitConsole }) => {
  const worker = await server.worker("w1");
  const page = await visitConsole("/trigger");

  await unfold(page, "Instructions");
  await field(page, "What workers read while they wait").fill("Get **headphones**.");
  await button(page, "Save instructions").click();
  await worker.next("task", (brief) => brief.instructionsHtml.includes("<strong>headphones</strong>"));
  await expect(page.getByText("Saved.")).toBeVisible();

  await unfold(page, "Announcement");
  await field(page, "Message to all who wait").fill("Five more minutes");
  await button(page, "Announce").click();
  await worker.next("task", (brief) => brief.announcement === "Five more minutes");
  await button(page, "Take it down").click();
  await expect.poll(async () => (await server.task()).announcement).toBeNull();
});

test("a budget shows its time left, and a closed task says how to open it", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task, budgetCents: 2_000 });
  await server.worker("w1");
  const page = await visitConsole("/trigger");
  await expect(page.getByRole("group", { name: "Budget left" })).toContainText(/\$19\.\d\d2 h 2\d min at this rate/);

  await server.api.updateTask({ task, budgetCents: 0 });
  await expect(page.getByText("Its budget has run out.")).toBeVisible();
  await page.getByRole("link", { name: "Raise the budget" }).click();
  await expect(field(page, "Budget")).toHaveValue("0.00");
});

test.describe(() => {
  test.use({ ownProcess: true });

  test("the page says when the server is away, and carries on with what was typed", async ({
    server,
    visitConsole,
  }) => {
    await server.api.createTask({ name: task });
    const page = await visitConsole("/trigger");
    await field(page, "Task URL").fill("task.example/typed");

    await server.signal("SIGKILL");
    await expect(page.getByText("Reconnecting to the server…")).toBeVisible();
    await server.restart();
    await server.worker("w1");
    await expect(figure(page, "Online")).toHaveText("1");
    await expect(page.getByText("Reconnecting to the server…")).toBeHidden();
    await expect(field(page, "Task URL")).toHaveValue("task.example/typed");
  });
});

test("a chart that cannot be downloaded leaves the rest of the page working", async ({ server, visitConsole }) => {
  await server.worker("w1");
  const before = (page) =>
    page.route("**/_next/static/**/*.js", async (route) => {
      const response = await route.fetch();
      return (await response.text()).includes("recharts-wrapper") ? route.abort() : route.fulfill({ response });
    });
  const page = await visitConsole("/trigger", { before });
  await expect(page.getByText("The chart could not be loaded.").first()).toBeVisible();
  await expect(figure(page, "Online")).toHaveText("1");
});

test("the page is live where WebSockets are blocked", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task });
  const before = (page) => page.routeWebSocket(/socket\.io/, (socket) => socket.close());
  const page = await visitConsole("/trigger", { before });
  await expect(figure(page, "Online")).toHaveText("0");
  await server.worker("w1");
  await expect(figure(page, "Online")).toHaveText("1");
});
