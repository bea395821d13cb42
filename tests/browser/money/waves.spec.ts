import { button, card, field, fill, unfold } from "../console/console.ts";
import { expect, expectAccessible, expectText, link } from "../worker/fixtures.ts";
import { SCREENING, test } from "./fixtures.ts";

const task = "default";
const choice = (page, name) => page.getByRole("radio", { name: new RegExp(`^${name}`) });

async function describeStudy(page) {
  await fill(page, { "Workers to keep waiting": "1", "Study title": "Wait", Description: "Stay.", Reward: "1.50" });
}

async function start(page) {
  await button(page, "Start recruiting").click();
  await button(page, "Open the study").click();
}

test("a change of study asks what it is, once people have entered", async ({
  server,
  prolific,
  settings,
  visitConsole,
}) => {
  const [first, second] = [prolific.addStudy(), prolific.addStudy()];
  const kept = { screenOutCode: "OUT", screenOutCents: 20, returnCode: "BACK" };
  await settings({ platform: { kind: "prolific", studyId: first.id, completionCode: "A", ...kept } });
  const page = await visitConsole("/recruit?task=default");
  const save = async (values) => {
    await fill(page, values);
    await button(page, "Save platform").click();
  };
  const confirm = async () => {
    await button(page, "Save").click();
    await expectText(page, "Saved.");
    return server.task();
  };
  await save({ "Completion code": "TYPO" });
  await expectText(page, "Saved.");
  await server.worker("p1", { params: prolific.start(first, "p1").params });
  await page.reload();

  await unfold(page, "Other codes and the time limit");
  await save({ "Time to keep for the task": "5" });
  await expectText(page, "Saved.");
  await save({ "Completion code": "DONE42" });
  await expect(choice(page, "A correction")).toBeChecked();
  await expect(choice(page, "A new wave")).toBeDisabled();
  expect(await confirm()).toMatchObject({ wave: 1, platform: { completionCode: "DONE42", taskMinutes: 5, ...kept } });

  await save({ "Study id": second.id });
  await expect(choice(page, "A new wave")).toBeChecked();
  await expectText(page, "still has codes of the old study: DONE42, BACK, OUT");
  await expectAccessible(page);
  expect(await confirm()).toMatchObject({ wave: 2 });
  await expect(page.getByRole("list", { name: "Earlier waves" })).toContainText(`Wave 1: Prolific, study ${first.id}`);
  await expectAccessible(page);
});

test("the requester's answer counts, and not the suggestion", async ({ server, settings, visitConsole }) => {
  await settings({ platform: { kind: "connect", completionUrl: "https://connect.example/a" } });
  await server.worker("w1");
  const page = await visitConsole("/recruit?task=default");
  await fill(page, { "URL for those who do not finish": "https://connect.example/partial" });
  await button(page, "Save platform").click();
  await choice(page, "A new wave").check();
  await button(page, "Save").click();
  await expectText(page, "Saved.");
  expect(await server.task()).toMatchObject({ wave: 2, platform: { partialUrl: "https://connect.example/partial" } });
});

test("another address on SONA is not saved until the requester says what it is", async ({
  server,
  settings,
  visitConsole,
}) => {
  await settings({ platform: { kind: "sona", completionUrl: "https://sona.example/credit?experiment_id=1" } });
  await server.worker("4711");
  const page = await visitConsole("/recruit?task=default");
  await fill(page, { "Completion URL": "https://sona.example/credit?experiment_id=2" });
  await button(page, "Save platform").click();
  await expect(choice(page, "A correction")).not.toBeChecked();
  await button(page, "Save").click();
  await choice(page, "A new wave").check();
  await button(page, "Save").click();
  await expectText(page, "Saved.");
  expect(await server.task()).toMatchObject({ wave: 2 });
});

test("the requester pays a plain link's reward, until a platform takes over", async ({ server, visitConsole }) => {
  const page = await visitConsole("/");
  await fill(page, { "Task name": task });
  await button(page, "Create task").click();
  await link(page, "Settings").click();
  await expect(field(page, "Base pay")).toBeVisible();
  await expect(field(page, "Who pays the reward")).toBeHidden();
  await fill(page, { "Base pay": "2" });
  await expect(field(page, "Who pays the reward")).toHaveValue("requester");
  await button(page, "Save").click();
  await expectText(page, "Saved.");

  await link(page, "Recruit").click();
  await field(page, "Workers come from").selectOption("Prolific");
  await expect(field(page, "Who pays the reward")).toBeHidden();
  await expect(field(page, "Screen-out code")).toBeHidden();
  await field(page, "Workers come from").selectOption("CloudResearch Connect");
  await expectAccessible(page);
  await button(page, "Save platform").click();
  await expect.poll(() => server.task()).toMatchObject({ rewardPaidBy: "platform", platform: { kind: "connect" } });
});

test("Prolific's rules are said once on a page, before the start and after it", async ({
  prolific,
  settings,
  visitConsole,
}) => {
  const platform = { kind: "prolific", studyId: prolific.addStudy({ total_available_places: 2 }).id };
  await settings({ purpose: "lobby", budgetCents: 5_000, onboarding: SCREENING, platform });
  const page = await visitConsole("/lobby?task=default");
  const expectSaidOnce = async () => {
    await expectText(page, "See the warning above.");
    await expect(page.getByText("the task has no paid screen-out")).toHaveCount(1);
  };
  await expectSaidOnce();
  await link(page, "Recruit").click();
  await expect(card(page, "Recruiter")).toContainText("the task has no paid screen-out");
  await expectSaidOnce();
  await expectAccessible(page);
  await fill(page, { "Workers to keep waiting": "1" });
  await start(page);
  await expect(button(page, "Stop recruiting")).toBeVisible();
  await expectSaidOnce();
});

test("the recruiter says why it published nothing", async ({ prolific, settings, visitConsole }) => {
  prolific.hasScreenOuts = false;
  await settings({ budgetCents: 5_000, onboarding: SCREENING, platform: { kind: "prolific" } });
  const page = await visitConsole("/recruit?task=default");
  await describeStudy(page);
  await start(page);
  await expectText(page, "Nothing was published");
  await expectAccessible(page);
});

test("a study that Prolific will not reopen is followed by a new wave", async ({
  server,
  prolific,
  settings,
  visitConsole,
}) => {
  prolific.stopIsFinal = "refuses";
  await settings({ budgetCents: 5_000, platform: { kind: "prolific" } });
  const page = await visitConsole("/recruit?task=default");
  await describeStudy(page);
  await start(page);
  await expect(page.getByText("Recruiting", { exact: true })).toBeVisible();
  await button(page, "Stop recruiting").click();
  await button(page, "Stop the study").click();
  await expect(button(page, "Start a new wave, with a new study")).toBeVisible();

  await start(page);
  await expect(page.getByRole("heading", { name: "A new wave" })).toBeVisible();
  await expectAccessible(page);
  await describeStudy(page);
  await start(page);
  await expect.poll(() => prolific.studies.map(({ status }) => status)).toEqual(["COMPLETED", "ACTIVE"]);
  expect(await server.task()).toMatchObject({ wave: 2 });
});
