import { restoreStudy } from "../../releases/restore.ts";
import {
  test as base,
  button,
  expect,
  expectAccessible,
  expectHeading,
  expectText,
  figure,
  link,
} from "../worker/fixtures.ts";

const task = "study";

/** The study that the first release was running when it stopped, opened by today's server. */
const test = base.extend({
  study: async ({ serverClock: clock }, use) => {
    const study = await restoreStudy("format-1", { kind: "sqlite", now: () => clock.now() });
    clock.time = study.recorded.now;
    await use(study);
    await study.remove();
  },
  database: ({ study }, use) => use(study.database),
  serverEnv: ({ study }, use) => use(study.env),

  /** Opens a participant's link from Prolific, taking a place if they have none. The fake stands in for its pages too. */
  participate: ({ study: { prolific }, visit }, use) =>
    use(async (participant) => {
      const [study] = prolific.studies;
      const own = prolific.submissions.find((each) => each.participant === participant);
      if (!own) await expect.poll(() => prolific.isOpen(study)).toBe(true);
      const submission = own ?? prolific.start(study, participant);
      const complete = (route) => {
        const code = new URL(route.request().url()).searchParams.get("cc");
        if (submission.status === "ACTIVE") prolific.complete(submission, code);
        return route.fulfill({ contentType: "text/html", body: "<h1>Back on Prolific</h1>" });
      };
      const before = async (page) => {
        await page.route("https://app.prolific.com/**", complete);
        await page.route("https://task.example/**", (route) =>
          route.fulfill({ contentType: "text/html", body: "<h1>The task</h1>" }),
        );
      };
      return visit(`/join?${new URLSearchParams({ task, ...submission.params })}`, { before });
    }),
});

const centsIn = async (locator) => Math.round(100 * Number(/\$(\d+\.\d\d)/.exec(await locator.textContent())[1]));

async function passTutorial(page) {
  await button(page, "I agree").click();
  await page.getByLabel("Caption", { exact: true }).check();
  await button(page, "Check my answers").click();
  await expectHeading(page, "Waiting for a task");
  return page;
}

async function doSampleTask(page) {
  await page.getByLabel("Cheerful").check();
  await button(page, "Finish the task").click();
  await expectHeading(page, "Back on Prolific");
}

test("a study that is upgraded halfway pays everyone what their page promised", async ({
  server,
  study,
  participate,
}) => {
  test.slow();
  const { prolific, recorded } = study;
  const { api } = server;
  await api.clearFires({ task });
  await api.setRecruiterTarget({ task, target: 30 });
  const totals = {};
  const readReceipt = async (workerId, page) => (totals[workerId] = await centsIn(figure(page, "Total")));
  const goBackToProlific = async (page) => {
    await link(page, "Return to Prolific").click();
    await expectHeading(page, "Back on Prolific");
  };

  // From before the upgrade: one was promised the reward for any wait, and one is at their task.
  const waiter = await participate("waiter");
  await expectText(waiter, "You also get the $1.00 reward, unless you decline to take part.");
  await button(waiter, "Leave and get paid").click();
  await button(waiter, "Yes, leave").click();
  await readReceipt("waiter", waiter);
  await goBackToProlific(waiter);
  const seated = await participate("seated");
  await expectHeading(seated, "The task");
  // A redirect cannot be intercepted, and must not reach the real site.
  const { url } = await api.finishSeat({ seatToken: recorded.seatTokens.seated, outcome: "completed" });
  await seated.goto(url);

  const decliner = await participate("new-decliner");
  for (const line of [
    "Waiting pays $10.00 an hour.",
    "You get the $1.00 reward if you finish a task, or wait until you are no longer needed.",
    "once you have passed the first steps and waited 5 min.",
    "Missing 2 alerts ends your wait, without the $1.00 reward.",
    "Some tasks may pay $0.50",
    "Prolific pays the reward when your submission is approved",
  ]) {
    await expectText(decliner, line);
  }
  await expectAccessible(decliner);
  await button(decliner, "I do not agree").click();
  await expectText(decliner, "Please return your submission on Prolific.");
  await readReceipt("new-decliner", decliner);
  await expectAccessible(decliner);
  await link(decliner, "Return my submission on Prolific").click();
  await expectHeading(decliner, "Back on Prolific");

  const [leaver, finisher, unused, clumsy] = await Promise.all(
    ["new-leaver", "new-finisher", "new-unused", "new-clumsy"].map((id) => participate(id).then(passTutorial)),
  );
  await button(leaver, "Leave and get paid").click();
  await expectText(
    leaver,
    /You do not get the \$1\.00 reward, and are asked to return your submission\. Wait \d:\d\d more/,
  );
  await expectAccessible(leaver);
  const keptCents = await centsIn(leaver.getByText("You keep the"));
  await button(leaver, "Yes, leave").click();
  await expect(figure(leaver, "Reward")).toHaveText("Not earned");
  expect(await readReceipt("new-leaver", leaver)).toBeGreaterThanOrEqual(keptCents);
  await expect(leaver.getByRole("link")).toHaveText(["The form that you agreed to"]);

  // Those who are here keep their terms.
  await api.updateTask({ task, payCentsPerHour: 100, seatPayCents: 1, quickBonusCents: 0, oncePerWorker: true });
  await server.advance(60_000);
  await server.fire({ task, url: "/sample-task", track: true, count: 2, workerIds: ["new-finisher", "new-clumsy"] });
  await expectText(finisher, "Completing it pays $0.50.");
  await Promise.all([finisher, clumsy].map((page) => button(page, "Accept").click()));
  await doSampleTask(finisher);
  await expectHeading(clumsy, "Sample task");
  await clumsy.context().close();
  await api.dismiss({ task });
  await readReceipt("new-unused", unused);
  await expectAccessible(unused);
  await doSampleTask(await participate("new-clumsy"));
  for (const workerId of ["new-finisher", "new-clumsy", "seated"]) {
    const page = await participate(workerId);
    await expectHeading(page, "Thank you, the task is done");
    await readReceipt(workerId, page);
    expect(await centsIn(figure(page, "Task pay and bonus"))).toBeGreaterThanOrEqual(50);
  }

  // The payout is confirmed before the last of them has reached Prolific.
  const payout = await api.createPayout({ task });
  await expect.poll(async () => (await api.getPayout(payout)).payments.queued).toBe(0);
  if (!unused.url().includes("prolific")) await goBackToProlific(unused);

  const paidOnProlific = () =>
    Object.keys(totals).map((workerId) => {
      const { status } = prolific.submissions.find(({ participant }) => participant === workerId);
      const bonuses = prolific.paid()[workerId] ?? [];
      return [workerId, bonuses.reduce((sum, cents) => sum + cents, status === "APPROVED" ? 100 : 0)];
    });
  await expect
    .poll(() => server.advance(10_000).then(paidOnProlific), { intervals: [100] })
    .toEqual(Object.entries(totals));
  for (const workerId of Object.keys(totals)) {
    const { waitedMs, waitCents, baseCents } = await api.getParticipant({ task, workerId });
    const isRewarded = !["new-decliner", "new-leaver"].includes(workerId);
    expect([workerId, waitCents, baseCents]).toEqual([workerId, Math.ceil(waitedMs / 3_600), isRewarded ? 100 : 0]);
  }
});
