import { readFileSync } from "node:fs";
import { runSql } from "../../support/database.ts";
import { FakeProlific } from "../../support/fake-prolific/index.ts";
import { test as base, expect, expectAccessible } from "../fixtures.ts";
import { applyList } from "../console/console.ts";

const task = "default";

const test = base.extend({
  // Playwright needs the first parameter to name a fixture.
  prolific: async ({ browserName: _ }, use) => {
    const prolific = await FakeProlific.start();
    await use(prolific);
    await prolific.stop();
  },
  serverEnv: ({ prolific }, use) => use(prolific.env),
});

const click = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const figure = (page, name) => page.getByRole("group", { name, exact: true });

/** A participant takes a place and opens its link. The fake stands in for Prolific's completion page too. */
async function participate(visit, prolific, participant) {
  const [study] = prolific.studies;
  await expect.poll(() => prolific.isOpen(study), { timeout: 30_000 }).toBe(true);
  const submission = prolific.start(study, participant);
  const complete = (route) => {
    prolific.complete(submission, new URL(route.request().url()).searchParams.get("cc"));
    return route.fulfill({ contentType: "text/plain", body: "Submitted" });
  };
  const page = await visit(submission.url, { before: (tab) => tab.route("https://app.prolific.com/**", complete) });
  await expect(page.getByRole("button", { name: "Leave and get paid" })).toBeEnabled();
  return page;
}

/** Workers who have waited and been dismissed, each with a dollar on top. */
async function owe(server, workers) {
  for (const [workerId, params] of workers) await server.worker(workerId, { params });
  await server.api.dismiss({ task });
  for (const [workerId] of workers) await server.api.adjustPay({ task, workerId, cents: 100, reason: "Thanks" });
}

test("a whole study, from recruiting to payout", async ({ server, prolific, visit, visitConsole }) => {
  test.slow();
  await server.api.createTask({ name: task, payCentsPerHour: 1_200 });
  const page = await visitConsole("/recruit?task=default");
  await page.getByLabel("Workers come from").selectOption("Prolific");
  await click(page, "Save platform");
  await expect(page.getByLabel("Study URL for Prolific")).toHaveValue(/PROLIFIC_PID=\{\{%PROLIFIC_PID%\}\}/);
  await page.getByLabel("Workers to keep waiting").fill("2");
  await page.getByLabel("Budget", { exact: true }).fill("50");
  await page.getByLabel("Study title").fill("Wait, then judge a sentence");
  await page.getByLabel("Description").fill("Stay on call. The wait is paid.");
  await page.getByLabel("Reward", { exact: true }).fill("1.50");
  await expectAccessible(page);
  await click(page, "Start recruiting");
  await click(page, "Open the study");
  await expect(page.getByText("Recruiting", { exact: true })).toBeVisible();

  const first = await participate(visit, prolific, "p1");
  const second = await participate(visit, prolific, "p2");
  await expect(page.getByText("Nobody is needed")).toBeVisible();
  await expectAccessible(page);
  await server.fire({ url: "/sample-task", track: true });
  await click(first, "Accept");
  await first.getByLabel("Cheerful").check();
  await click(first, "Finish the task");
  await expect(first.getByText("Submitted")).toBeVisible();

  const third = await participate(visit, prolific, "p3");
  await click(page, "Stop recruiting");
  await click(page, "Stop the study");
  await expect(page.getByText("Off", { exact: true })).toBeVisible();
  await server.api.dismiss({ task });
  await second.getByRole("link", { name: "Return to Prolific" }).click();
  for (const worker of [second, third]) await expect(worker.getByText("Submitted")).toBeVisible({ timeout: 30_000 });

  await page.getByRole("link", { name: "Pay", exact: true }).click();
  const { items } = await server.api.listWorkerPay({ task });
  const total = `$${(items.reduce((sum, pay) => sum + pay.owedCents, 0) / 100).toFixed(2)}`;
  await expect(figure(page, "Owed")).toContainText(total);
  await click(page, "Pay through Prolific");
  await expect(page.getByLabel("Approve 3 submissions")).toBeChecked();
  await expectAccessible(page);
  prolific.slow = true;
  await page.getByRole("button", { name: `Send ${total}` }).dblclick();
  await expect(page.getByText("Waiting for Prolific")).toBeVisible();
  prolific.showBonuses();
  await expect(page.getByText("3 of 3 paid through Prolific · 3 submissions approved")).toBeVisible();
  await expect(figure(page, "Paid")).toContainText(total);
  await expectAccessible(page);

  expect(prolific.paid()).toEqual(Object.fromEntries(items.map((pay) => [pay.workerId, [pay.payCents]])));
  expect(prolific.submissions.map(({ status }) => status)).toEqual(Array(3).fill("APPROVED"));
  expect(prolific.studies).toMatchObject([{ status: "COMPLETED", total_available_places: 3 }]);
});

test("a requester grants a reward in the preview, and sees who is pending", async ({
  server,
  prolific,
  visitConsole,
}) => {
  const study = prolific.addStudy();
  const platform = { kind: "prolific", studyId: study.id, completionCode: "DONE42" };
  await server.api.createTask({ name: task, payCentsPerHour: 0, basePayCents: 100, platform });
  const [leaver, quick, slow, stranger] = ["leaver", "quick", "slow", "stranger"].map((name) =>
    prolific.start(study, name),
  );
  await (await server.worker("leaver", { params: leaver.params })).send("leave");
  await owe(
    server,
    [quick, slow].map(({ participant, params }) => [participant, params]),
  );
  for (const submission of [leaver, quick, stranger]) prolific.complete(submission);

  const page = await visitConsole("/pay?task=default");
  await click(page, "Pay through Prolific");
  await expect(page.getByRole("list", { name: "Left for review" }).getByRole("listitem")).toHaveText([
    /^leaverLeft before earning the reward/,
    /^strangerNever entered this task\.$/,
  ]);
  await expectAccessible(page);
  await click(page, "Grant reward to leaver");
  await click(page, "Grant the reward");
  await expect(page.getByLabel("Approve 2 submissions now, and 1 later")).toBeChecked();
  await click(page, "Send $2.00");
  await expect(page.getByText("2 submissions approved · 1 approval pending")).toBeVisible();
  await click(page, "Show approvals");
  await expect(page.getByRole("row", { name: "slow Pending" })).toBeVisible();
  prolific.complete(slow);
  await expectAccessible(page);
  await expect(page.getByRole("row", { name: "slow Approved" })).toBeVisible();
  expect([leaver.status, slow.status, stranger.status]).toEqual(["APPROVED", "APPROVED", "AWAITING REVIEW"]);
});

test("the Recruit tab warns, and shows a pause made on Prolific until it is resumed", async ({
  server,
  prolific,
  visitConsole,
}) => {
  prolific.honoursTimeLimit = false;
  await server.api.createTask({ name: task, budgetCents: 5_000, platform: { kind: "prolific" } });
  const page = await visitConsole("/recruit?task=default");
  await page.getByLabel("Reward", { exact: true }).fill("1");
  await expect(page.getByText("is $6.00 an hour, below Prolific's minimum of $8.00")).toBeVisible();
  await expect(page.getByRole("button", { name: "Start recruiting" })).toBeDisabled();

  await server.api.updateTask({ task, basePayCents: 100 });
  await server.api.startRecruiter({
    task,
    target: 1,
    study: { name: "Wait", description: "Stay.", estimatedMinutes: 5 },
  });
  await expect.poll(() => prolific.studies).toMatchObject([{ status: "ACTIVE" }]);
  const study = prolific.transition(prolific.studies[0], "PAUSE");
  // Any change makes the recruiter look at once.
  await server.api.setRecruiterTarget({ task, target: 2 });
  await expect(page.getByText("Paused on Prolific", { exact: true })).toBeVisible();
  await expect(page.getByText("time limit of 17 min ends a wait")).toBeVisible();
  await expectAccessible(page);
  await click(page, "Resume recruiting");
  await click(page, "Open the study");
  await expect.poll(() => study).toMatchObject({ status: "ACTIVE", total_available_places: 2 });
});

test("an admin decides what became of unclear payments", async ({ server, prolific, visitConsole }) => {
  const study = prolific.addStudy();
  await server.api.createTask({ name: task, payCentsPerHour: 0, platform: { kind: "prolific", studyId: study.id } });
  const participants = ["p1", "p2"].map((name) => [name, prolific.start(study, name).params]);
  await owe(server, participants);
  const lost = prolific.once("pay");
  await server.api.createPayout({ task });
  await lost;
  await server.stop();
  // A real process follows the real clock, so the quarter of an hour is taken off the payments instead.
  runSql(
    server.env.DATABASE_URL.slice("file:".length),
    `UPDATE "Payment" SET "sentAt" = 0, "checkAt" = 0; UPDATE "Payout" SET "nextRunAt" = NULL`,
  );
  await server.restart();

  const page = await visitConsole("/pay?task=default");
  await expect(figure(page, "Unclear")).toContainText("$2.00");
  await expectAccessible(page);
  await click(page, "Decide");
  await expect(page.getByText(`Submission ${prolific.submissions[0].id}`)).toBeVisible();
  await expectAccessible(page);
  await click(page, "p1 was paid");
  await click(page, "Yes, it was paid");
  await click(page, "p2 was not paid");
  await click(page, "Yes, it is owed");
  await click(page, "Close");
  await expect(figure(page, "Owed")).toContainText("$1.00");
  await expect(figure(page, "Paid")).toContainText("$1.00");
});

test("a requester tops up low pay, and pays by hand", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: task, payCentsPerHour: 0, budgetCents: 1_000 });
  const page = await visitConsole("/pay?task=default");
  await expect(page.getByText("Nobody has waited yet")).toBeVisible();
  await click(page, "Pay by hand");
  await expect(page.getByText("There is nothing to pay now.")).toBeVisible();
  await expectAccessible(page);

  await server.worker("<b>w1</b>.");
  await expect(page.getByText("Waiting", { exact: true })).toBeVisible();
  await server.advance(60_000);
  await server.api.dismiss({ task });
  await expect(page.getByText("less than Prolific’s minimum of $8.00 an hour")).toBeVisible();
  await click(page, "<b>w1</b>.");
  await page.getByLabel("Add to their pay").fill("2.50");
  await page.getByLabel("Reason").fill("Our page was slow");
  await click(page, "Add adjustment");
  await expect(page.getByText("Adjustment: Our page was slow")).toBeVisible();
  await expectAccessible(page);
  await click(page, "Close");

  await click(page, "Pay by hand");
  await click(page, "Set aside $2.50");
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the list" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toBe("<b>w1</b>.,2.50\n");
  await expectAccessible(page);
  await click(page, "Mark as paid");
  await click(page, "Yes, they are paid");
  await expect(figure(page, "Paid")).toContainText("$2.50");

  await page.getByRole("link", { name: "Pay in all tasks" }).click();
  await expect(page.getByRole("row", { name: "default $0.00 $0.00 $0.00 $2.50" })).toBeVisible();
  await expectAccessible(page);
});

test("the console gives each platform's link, and signs plain ones", async ({ server, visit, visitConsole }) => {
  await server.api.createTask({ name: task });
  const page = await visitConsole("/recruit?task=default");
  await page.getByLabel("Workers come from").selectOption("SONA");
  await click(page, "Save platform");
  await expect(page.getByLabel("Study URL for SONA")).toHaveValue(/workerId=%SURVEY_CODE%$/);
  await expectAccessible(page);

  await page.getByLabel("Workers come from").selectOption("A plain link");
  await page.getByLabel("Admit signed links only").check();
  await click(page, "Save platform");
  await page.getByText("Make signed links").click();
  await page.getByLabel("Paste worker ids").fill("w1");
  const download = page.waitForEvent("download");
  await applyList(page, "Download the links");
  const [link] = /http\S+/.exec(readFileSync(await (await download).path(), "utf8"));
  await expectAccessible(page);
  await expect((await visit(link)).getByRole("button", { name: "Leave and get paid" })).toBeEnabled();
});
