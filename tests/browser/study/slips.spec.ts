import { field, figure, fill, fire, problem, rows, unfold } from "../console/console.ts";
import {
  button,
  expect,
  expectAccessible,
  expectConnected,
  expectHeading,
  expectText,
  link,
  test,
} from "../worker/fixtures.ts";

const dialog = (page) => page.getByRole("dialog");

test("pounds are refused in a task that pays dollars, and no word of an earlier success stays", async ({
  server,
  settings,
  visitConsole,
}) => {
  await settings({});
  const page = await visitConsole("/settings");
  await fill(page, { "Wait pay per hour": "10" });
  await button(page, "Save").click();
  await expectText(page, "Saved.");
  await fill(page, { "Wait pay per hour": "£9" });
  await button(page, "Save").click();
  await expectText(page, "This task pays in USD, not in £.");
  await expect(page.getByText("Saved.")).toHaveCount(0);
  expect((await server.task()).payCentsPerHour).toBe(1_000);

  await fill(page, { Currency: "GBP", "Wait pay per hour": "£9.00" });
  await button(page, "Save").click();
  await expect.poll(() => server.task()).toMatchObject({ currency: "GBP", payCentsPerHour: 900 });
});

test("a huge wage and a closing time in the past are asked about first, and only once", async ({
  server,
  settings,
  visitConsole,
}) => {
  await settings({});
  await server.worker("w1");
  const page = await visitConsole("/settings");
  await fill(page, { "Wait pay per hour": "900", "Closing time": "2020-01-01T10:00" });
  await button(page, "Save").click();
  await expect(dialog(page)).toContainText(/\$900\.00\. Did you mean \$9\.00\?.*in the past, so the task closes/);
  await expectAccessible(page);
  await button(page, "Change it").click();
  expect(await server.task()).toMatchObject({ online: 1, payCentsPerHour: 800 });

  await fill(page, { "Closing time": "" });
  await button(page, "Save").click();
  await button(page, "Yes, go ahead").click();
  await expectText(page, "Saved.");
  await fill(page, { Title: "Experts" });
  await button(page, "Save").click();
  await expect.poll(() => server.task()).toMatchObject({ payCentsPerHour: 90_000, title: "Experts", online: 1 });
});

test("a URL with a sentence after it is asked about, and a refusal is in the form's words", async ({
  server,
  settings,
  visitConsole,
}) => {
  await settings({});
  const page = await visitConsole("/trigger");
  await fire(page, "https://task.example/a Please start now", 1);
  await expect(dialog(page)).toContainText("looks like more than an address");
  await button(page, "Change it").click();
  await fire(page, "https://task.example/a", 1);
  await expect(page.getByText("Fired.")).toHaveCount(1);
  expect((await server.api.listFires({ task: "default" })).items).toMatchObject([{ url: "https://task.example/a" }]);

  await unfold(page, "Options");
  await field(page, "Mode").selectOption("Together");
  await fill(page, { "Smallest group": "5", "Start at": "2020-01-01T10:00" });
  await button(page, "Fire").click();
  await expect(dialog(page)).toContainText("in the past, so the fire goes out at once");
  await button(page, "Yes, go ahead").click();
  await expect(problem(page)).toHaveText("Smallest group: cannot be more than count.");
  await expect(page.getByText("Fired.")).toHaveCount(0);
});

test("a task that a typo made says so, and one click refuses unknown names", async ({
  server,
  visit,
  visitConsole,
}) => {
  await server.worker("w1", { task: "defualt" });
  const page = await visitConsole();
  await expect(rows(page, "Tasks")).toContainText("Made by a link");
  await link(page, "defualt").click();
  await expectText(page, "It pays $8.00 an hour, with no budget and no consent form.");
  await expectAccessible(page);
  await button(page, "Refuse unknown names").click();
  await expect(button(page, "Refuse unknown names")).toHaveCount(0);
  await expectHeading(await visit("/join?task=deafult&workerId=w2"), "This link leads nowhere");
});

test("the requester who opens the worker link gets a preview, with its sound check", async ({
  server,
  settings,
  visitConsole,
}) => {
  await settings({ basePayCents: 300, onboarding: { soundCheck: true } });
  const page = await visitConsole("/trigger");
  await page.addInitScript(() => {
    const { start } = OscillatorNode.prototype;
    globalThis.notes = 0;
    OscillatorNode.prototype.start = function (at) {
      globalThis.notes += 1;
      start.call(this, at);
    };
  });
  await page.goto(await field(page, "Worker link").inputValue());
  await expectAccessible(page);
  await link(page, "Preview as a worker").click();
  await expectConnected(page);

  const listen = async () => {
    await page.evaluate(() => (globalThis.notes = 0));
    await button(page, "Play the chimes").click();
    await expectText(page, "How many chimes");
    return (await page.evaluate(() => globalThis.notes)) / 3;
  };
  await button(page, String(((await listen()) % 4) + 1)).click();
  await expectText(page, "That was not the number.");
  const count = await listen();
  await expectAccessible(page);
  await button(page, String(count)).click();
  await expect(button(page, "Call me to the task")).toBeVisible();
  expect((await server.task()).spend.committedCents).toBe(0);
});

test("a task is closed, reopened, duplicated and archived, and its empty copy deleted", async ({
  server,
  settings,
  visitConsole,
}) => {
  await settings({});
  await server.worker("w1");
  const page = await visitConsole("/trigger");
  await button(page, "Pay and dismiss").click();
  await field(page, "Close the task too").check();
  await button(page, "Dismiss all").click();
  await button(page, "Reopen").click();
  await button(page, "Reopen the task").click();
  await expect(page.getByText("This task is closed.")).toHaveCount(0);

  await link(page, "Settings").click();
  await expect(button(page, "Archive")).toBeVisible();
  await expect(button(page, "Delete")).toHaveCount(0);
  await button(page, "Duplicate").click();
  await expectAccessible(page);
  await button(page, "Create the copy").click();
  await expect(figure(page, "Online")).toHaveText("0");
  await expectHeading(page, "default 2");
  await link(page, "Settings").click();
  await button(page, "Delete").click();
  await button(page, "Delete it for good").click();
  await expect(rows(page, "Tasks")).toHaveCount(1);

  await page.goto("/settings");
  await button(page, "Archive").click();
  await expect(dialog(page)).toContainText("still owed");
  await button(page, "Archive the task").click();
  await expectText(page, "No tasks yet");
  await field(page, "Show the archive (1)").check();
  await expect(rows(page, "Tasks")).toContainText("default");
});

test("the planner sizes a lobby", async ({ settings, visitConsole }) => {
  const standingRule = { url: "https://game.example/", groupSize: 2, maxGroups: 40 };
  await settings({ purpose: "lobby", standingRule, basePayCents: 300, payCentsPerHour: 0 });
  const page = await visitConsole("/plan");
  await fill(page, { "Members who drop out": "20", "Lost before a group": "0" });
  await expect(figure(page, "People who enter")).toHaveText("125");
  await expect(figure(page, "Likely cost")).toHaveText("$375.00");
  await expectAccessible(page);
});
