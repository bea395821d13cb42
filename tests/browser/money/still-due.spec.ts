import { button, card, figure, rows } from "../console/console.ts";
import { expect, expectAccessible, expectText, link, test } from "../worker/fixtures.ts";
import { dueGroup, test as testWithToken } from "./fixtures.ts";

const task = "default";
const onStudy = (studyId) => ({ kind: "prolific", studyId, completionCode: `DONE${studyId}` });

async function dismiss(server, ...workerIds) {
  for (const workerId of workerIds) await server.worker(workerId);
  await server.api.dismiss({ task });
}

async function fail(server, workerId) {
  const worker = await server.worker(workerId);
  const { url } = await worker.claim((await server.fire({ track: true, maxAttempts: 1 })).id);
  await server.api.finishSeat({ seatToken: new URL(url).searchParams.get("seatToken"), outcome: "failed" });
}

test("rewards are decided and settled wave by wave, until nobody is due anything", async ({
  server,
  settings,
  visitConsole,
}) => {
  await settings({ payCentsPerHour: 0, basePayCents: 100, platform: onStudy("A") });
  await fail(server, "twice");
  await dismiss(server, "ann", "bob");
  await server.api.updateTask({ task, basePayCents: 150, platform: onStudy("B") });
  await fail(server, "twice");
  await dismiss(server, "ann", "cat");

  const page = await visitConsole("/pay?task=default", { permissions: ["clipboard-read", "clipboard-write"] });
  const copied = async (wave) => {
    await button(page, `Copy ids to approve in wave ${wave}`).click();
    await expect(button(page, "Copied")).toBeFocused();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const toConfirm = dueGroup(page, "Rewards to confirm").getByRole("listitem");
  await expect(toConfirm).toHaveCount(4);
  await expectAccessible(page);
  await button(page, "Grant the reward to twice in wave 1").click();
  await button(page, "Grant the reward").click();
  await button(page, "Withhold the reward from twice in wave 2").click();
  await button(page, "Withhold the reward").click();
  await expect(dueGroup(page, "Rewards for you to decide")).toBeHidden();

  await button(page, "Mark as paid: the reward of ann in wave 1").click();
  await button(page, "Yes, mark as paid").click();
  await button(page, "Make owed: the reward of cat in wave 2").click();
  await expectText(page, "Your next payout then includes $1.50");
  await button(page, "Yes, make owed").click();
  await expect(toConfirm).toHaveText([/^ann · wave 2/, /^bob · wave 1/, /^twice · wave 1/]);
  expect(await copied(1)).toBe("bob\ntwice");
  expect(await copied(2)).toBe("ann");

  // Someone who becomes due while the question is open is not part of the answer.
  await button(page, "Mark all 3 as paid").click();
  await dismiss(server, "late");
  await button(page, "Yes, mark as paid").click();
  await expect(toConfirm).toHaveText([/^late · wave 2/]);
  await button(page, "Mark as paid: the reward of late in wave 2").click();
  await button(page, "Yes, mark as paid").click();

  await expect(dueGroup(page, "Pay to send")).toContainText("cat$1.50");
  await link(page, "Participants").click();
  await expectText(page, "Earned, due with their pay");
  await link(page, "Pay").click();
  await button(page, "Pay by hand").click();
  await button(page, "Set aside $1.50").click();
  await link(dueGroup(page, "On a list to pay by hand"), "Go to the payout").click();
  await button(page, "Mark as paid").click();
  await button(page, "Yes, they are paid").click();
  await expectText(page, "Nobody is due anything");
  await expect(figure(page, "Paid")).toHaveText("$1.50");
  await expectAccessible(page);

  await link(page, "Participants").click();
  await expect(rows(page, "Participants")).toHaveText([
    /^ann.*Not needed.*1.*Earned, marked as paid/,
    /^ann.*2.*Earned, marked as paid/,
    /^bob/,
    /^cat.*Earned, paid with their pay/,
    /^late/,
    /^twice.*Did not finish ?1.*Earned, marked as paid/,
    /^twice.*Did not finish ?2.*None/,
  ]);
  await expectAccessible(page);
  await link(page, "cat").click();
  await expectText(page, "Reward in their pay");
  await page.goto("/lookup?q=twice");
  await expect(page.getByRole("heading", { name: /^default Wave/ })).toHaveText([/Wave 2/, /Wave 1/]);
  await expect(page.getByRole("button", { name: /^Grant/ })).toHaveAccessibleName(/twice in wave 2$/);
  await expectAccessible(page);
});

testWithToken(
  "a payout that leaves someone due is not shown as done",
  async ({ server, prolific, settings, visitConsole }) => {
    const study = prolific.addStudy();
    const platform = { kind: "prolific", studyId: study.id, completionCode: "DONE42" };
    await settings({ payCentsPerHour: 0, basePayCents: 100, platform });
    const [back, gone, stuck] = ["back", "gone", "stuck"].map((name) => prolific.start(study, name));
    for (const { participant, params } of [back, gone, stuck]) await server.worker(participant, { params });
    await server.api.dismiss({ task });
    for (const submission of [back, stuck]) prolific.complete(submission);

    prolific.outage = 503;
    const page = await visitConsole("/pay?task=default");
    await expectText(page, "This list may be behind.");
    prolific.outage = null;
    await button(page, "Check again").click();
    await expect(dueGroup(page, "Not back on Prolific")).toContainText("gone$1.00");
    await expectAccessible(page);
    stuck.status = "REJECTED";
    await button(page, "Pay through Prolific").click();
    await page.getByText("Pending (1)").click();
    await expectText(page, "If they never do, this payout completes their submission");
    await expectAccessible(page);
    await button(page, "Approve").click();

    const payouts = card(page, "Payouts");
    await expect(payouts).toContainText(/Partly paid.*2 workers still due/);
    await expect(dueGroup(page, "Rewards on their way")).toContainText("gone");
    await expect(dueGroup(page, "Rejected submissions")).toContainText("stuck");
    await expectAccessible(page);
  },
);

test("one who was sent to an untracked task can be given the code", async ({
  server,
  site,
  settings,
  visit,
  visitConsole,
}) => {
  await settings({ oncePerWorker: true, platform: { kind: "link", completionUrl: `${site.url}/done` } });
  await (await server.worker("w1")).claim((await server.fire()).id);
  const page = await visitConsole("/participants?task=default");
  await button(page, "Grant the reward to w1").click();
  await expect(page.getByRole("columnheader", { name: "Wave" })).toHaveCount(0);
  await button(page, "Grant the reward").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(link(await visit("/join?workerId=w1&task=default"), "Return to the study")).toBeVisible();
});

test("a finisher is told apart from one who lost a partner", async ({ server, settings, visitConsole }) => {
  await settings({});
  const workers = await server.workers(3);
  const { id } = await server.fire({ count: 3, mode: "together", track: true, onDropout: "dissolve" });
  for (const worker of workers) await worker.claim(id);
  const seats = (await server.api.listSeats({ id })).items;
  const end = (workerId, outcome) =>
    server.api.endSeat({ id: seats.find((seat) => seat.workerId === workerId).id, outcome });
  await end("w1", "completed");
  await end("w2", "failed");
  const page = await visitConsole("/participants?task=default");
  await expect(rows(page, "Participants")).toHaveText([/^w1Completed/, /^w2Did not finish/, /^w3Lost a partner/]);
});

test("the flow shows who was not asked for consent", async ({ server, settings, visitConsole }) => {
  await settings({});
  await dismiss(server, "pilot");
  await server.api.updateTask({ task, onboarding: { consent: "May we?" } });
  await (await server.worker("w1")).send("onboard", { consent: true });
  const page = await visitConsole("/participants?task=default");
  await button(page, "Show the flow of participants").click();
  const picture = page.getByRole("dialog").getByRole("img");
  await expect(picture).toHaveAccessibleName(/Consented: 1\. Not asked: 1\./);
  expect(decodeURIComponent(await picture.getAttribute("src"))).toContain("Not asked (n = 1)");
  await expectAccessible(page);
});
