import { DEFAULT_SETTINGS } from "../../../lib/contract/settings.ts";
import { TASK_URL } from "../../support/site.ts";
import { expect, expectAccessible, test } from "../fixtures.ts";
import { bodySentBy, button, field, fill, problem } from "./console.ts";

const task = "default";

test("every setting but the platform and the tool can be set, in natural units", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task });
  const page = await visitConsole("/settings", { timezoneId: "America/New_York" });
  for (const label of [
    "Return to the pool",
    "Each worker only once",
    "Start with consent, questions or a tutorial",
    "Send a group whenever enough workers are waiting",
  ]) {
    await field(page, label).check();
  }
  await button(page, "Add a quiz question").click();
  await button(page, "Add a choice").click();
  await button(page, "Add a cap").click();
  await field(page, "What the task is for").selectOption("A lobby for groups");
  await fill(page, {
    Tag: "Buyer",
    Instructions: "Hello",
    Currency: "gbp",
    "Wait pay per hour": "£9",
    Title: "A short game",
    "Base pay": "1,50",
    "Leavers earn the reward after": "4",
    "Pay per completed seat": ".35",
    "Largest payoff": "2",
    "Bonus for a quick answer": "0.07 GBP",
    "Quick means within": "2",
    Budget: "1,200",
    "Platform fee": "33.3",
    "Closing time": "2099-07-01T17:30",
    "Longest wait": "45",
    "Time to reconnect": "0",
    "Longest break": "2.5",
    "Time to answer an alert": "20",
    "Ask “Still there?” every": "5",
    "Dismiss after": "2",
    "Forget a miss after": "120",
    "Largest pool": "1 000",
    "Pool is low below": "4",
    "Consent form": "May we?",
    Tutorial: "Press the red key.",
    Prompt: "Which key?",
    "Choice 1": "Blue",
    "Choice 2": "Green",
    "Choice 3": "Red",
    "Tries at the quiz": "2",
    "Send groups to": TASK_URL,
  });
  await field(page, "Who pays the reward").selectOption("I do");
  await field(page, "Choice 3 is right").check();
  await button(page, "Remove choice 1").click();
  await expectAccessible(page);
  await button(page, "Save").click();
  await expect(page.getByText("Saved.")).toBeVisible();

  const expected = {
    instructions: "Hello",
    title: "A short game",
    payCentsPerHour: 900,
    currency: "GBP",
    basePayCents: 150,
    rewardPaidBy: "requester",
    rewardAfterSeconds: 240,
    seatPayCents: 35,
    maxPayoffCents: 200,
    quickBonusCents: 7,
    quickBonusSeconds: 2,
    budgetCents: 120_000,
    feePercent: 33.3,
    closesAt: "2099-07-01T21:30:00.000Z",
    maxWaitSeconds: 2_700,
    graceSeconds: 0,
    maxBreakSeconds: 150,
    alertSeconds: 20,
    checkEverySeconds: 300,
    maxMisses: 2,
    missExpirySeconds: 7_200,
    maxPoolSize: 1_000,
    lowPoolBelow: 4,
    purpose: "lobby",
    tagCaps: [{ tag: "buyer", max: 4 }],
    returnToPool: true,
    oncePerWorker: true,
    onboarding: {
      consent: "May we?",
      tutorial: "Press the red key.",
      questions: [{ prompt: "Which key?", choices: ["Green", "Red"], answer: 1 }],
      maxTries: 2,
    },
    standingRule: { url: TASK_URL, groupSize: 2, maxGroups: 10 },
  };
  expect(await server.task()).toMatchObject(expected);
  expect([...Object.keys(expected), "platform", "tool"].sort()).toEqual(Object.keys(DEFAULT_SETTINGS).sort());

  await page.reload();
  await expect(field(page, "Closing time")).toHaveValue("2099-07-01T17:30");
  await expect(field(page, "Base pay")).toHaveValue("1.50");
  await expect(field(page, "Longest break")).toHaveValue("2.5");
});

test("saving sends only what changed, and so keeps a change made elsewhere", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task, budgetCents: 500, maxWaitSeconds: 100 });
  const page = await visitConsole("/settings");
  await fill(page, { "Wait pay per hour": "$8", "Time to answer an alert": "15", Budget: "" });
  await field(page, "Longest wait").focus();
  await server.api.updateTask({ task, maxMisses: 9 });
  await expect(field(page, "Dismiss after")).toHaveValue("9");
  await expect(page.getByText("2 unsaved changes")).toBeVisible();

  expect(await bodySentBy(page, "Save", "PATCH")).toEqual({ alertSeconds: 15, budgetCents: null });
  await expect(page.getByText("Saved.")).toBeVisible();
});

test("a list of tags can be typed on, a key at a time", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task, standingRule: { url: TASK_URL, groupSize: 2, maxGroups: 1, tags: ["a"] } });
  const page = await visitConsole("/settings");
  await field(page, "Tags that members need").press("End");
  await page.keyboard.type(", b");
  expect((await bodySentBy(page, "Save", "PATCH")).standingRule.tags).toEqual(["a", "b"]);
});

test("a value that is unclear or refused is explained, and nothing typed is lost", async ({ server, visitConsole }) => {
  await server.worker("w1");
  const page = await visitConsole("/settings");
  await fill(page, { Instructions: "Kept", Budget: "50¢" });
  await button(page, "Save").click();
  await expect(field(page, "Budget")).toHaveAccessibleDescription(/Budget must be an amount such as 8 or 8\.50/);

  await fill(page, { Budget: "", Currency: "EUR" });
  await button(page, "Save").click();
  await expect(problem(page)).toContainText("cannot change once workers have earned money");
  await page.getByRole("link", { name: "History" }).click();
  await expect(page.getByText("No fires yet")).toBeVisible();
  await page.getByRole("link", { name: "Settings" }).click();
  await expect(field(page, "Instructions")).toHaveValue("Kept");
  expect((await server.task()).instructions).toBe("");

  await button(page, "Discard").click();
  await expect(field(page, "Currency")).toHaveValue("USD");
});
