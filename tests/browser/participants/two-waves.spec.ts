import { restoreStudy } from "../../releases/restore.ts";
import { card, field, fill, fire, rows, unfold } from "../console/console.ts";
import { dueGroup, SCREEN_OUT_CODE } from "../money/fixtures.ts";
import {
  accept,
  test as base,
  button,
  expect,
  expectAccessible,
  expectHeading,
  expectText,
  figure,
  link,
  stopClock,
} from "../worker/fixtures.ts";

const task = "waves";

/** The second release stopped in the middle of this task's second wave. Today's server opens it. */
const test = base.extend({
  study: async ({ serverClock: clock }, use) => {
    const study = await restoreStudy("format-2", { kind: "sqlite", now: () => clock.now() });
    clock.time = study.recorded.now;
    await use(study);
    await study.remove();
  },
  database: ({ study }, use) => use(study.database),
  serverEnv: ({ study }, use) => use(study.env),

  /** Opens a submission's link from Prolific. The fake stands in for Prolific's pages too. */
  open: ({ study: { prolific }, visit }, use) =>
    use((submission, prepare) => {
      const complete = (route) => {
        prolific.complete(submission, new URL(route.request().url()).searchParams.get("cc"));
        return route.fulfill({ contentType: "text/html", body: "<h1>Back on Prolific</h1>" });
      };
      const before = async (page) => {
        await page.route("https://app.prolific.com/**", complete);
        await prepare?.(page);
      };
      return visit(`/join?${new URLSearchParams({ task, ...submission.params })}`, { before });
    }),
});

async function addScreening(page) {
  await link(page, "Settings").click();
  await field(page, "Start with consent, questions or a tutorial").check();
  await button(page, "Add an entry question").click();
  await fill(page, { Question: "Do you drive?", "Name in the data": "drives" });
  const [yes, no] = [1, 2].map((number) => page.getByRole("group", { name: `choice ${number}` }));
  await fill(yes, { Text: "Yes" });
  await fill(no, { Text: "No" });
  await field(no, "Screens out").check();
  await button(page, "Save").click();
  await expectText(page, "Saved.");

  await link(page, "Recruit").click();
  await expectText(page, "The study has a paid screen-out. Enter its code");
  await fill(page, { "Screen-out code": SCREEN_OUT_CODE.code });
  await button(page, "Save platform").click();
  await page.getByRole("radio", { name: /^A correction/ }).check();
  await button(page, "Save").click();
  await expectText(page, "Saved.");
}

async function answer(page, choice) {
  await page.getByLabel(choice, { exact: true }).check();
  await button(page, "Go on").click();
  return page;
}

test("two waves, upgraded halfway, pay everyone what their receipts say", async ({
  server,
  study: { prolific, recorded },
  open,
  visitConsole,
}) => {
  test.slow();
  const waves = ["WAVE1", "WAVE2"].map((code) =>
    prolific.studies.find((each) => each.completion_codes[0].code === code),
  );
  // The study has had a paid screen-out all along, for which the second release had no use.
  waves[1].completion_codes.push(SCREEN_OUT_CODE);
  const enter = (participant) => open(prolific.start(waves[1], participant));
  await server.api.finishSeat({ seatToken: recorded.seatTokens["second-seated"], outcome: "completed" });

  const page = await visitConsole(`/trigger?task=${task}`);
  await addScreening(page);

  const screened = await enter("screened");
  await expectText(screened, "you get $0.20 in place of the reward");
  await answer(screened, "No");
  await link(screened, "Return to Prolific").click();
  await expectHeading(screened, "Back on Prolific");

  // They finished the first wave, and were paid for it, before the upgrade.
  const finisher = await answer(await enter("first-only-approved"), "Yes");
  await expectHeading(finisher, "Waiting for a task");
  await link(page, "Trigger").click();
  await unfold(page, "Options");
  await field(page, "Track each seat").check();
  await fire(page, "/sample-task", 1);
  await accept(finisher);
  await finisher.getByLabel("Cheerful").check();
  await button(finisher, "Finish the task").click();
  await expectHeading(finisher, "Back on Prolific");

  const closer = await answer(await enter("closer"), "Yes");
  await expectHeading(closer, "Waiting for a task");
  await server.advance(301_000);
  await button(closer, "Leave and get paid").click();
  await expectText(closer, "You also get the $1.50 reward.");
  await closer.context().close();
  await expect.poll(async () => (await server.task(task)).online).toBe(0);
  await server.advance(120_000);

  await link(page, "Settings").click();
  await button(page, "Close task").click();
  await button(page, "Close the task").click();
  await link(page, "Pay").click();
  await expect(dueGroup(page, "Not back on Prolific")).toContainText("closer");
  await expectAccessible(page);
  await button(page, "Grant the reward to failed-first-entered-second in wave 1").click();
  await button(page, "Grant the reward").click();
  await expect(dueGroup(page, "Rewards for you to decide")).toBeHidden();

  // Each submission's link leads to its own receipt, from which nobody goes on.
  const promised = {};
  for (const submission of waves.flatMap((study) => prolific.submissionsOf(study))) {
    const receipt = await open(submission, stopClock);
    const cents = Math.round(100 * Number((await figure(receipt, "Total").textContent()).slice(1)));
    promised[submission.participant] = (promised[submission.participant] ?? 0) + cents;
    await receipt.context().close();
  }
  expect(promised["first-only-approved"]).toBeGreaterThan(100 + 50 + 150 + 50);
  expect(promised.screened).toBeGreaterThanOrEqual(20);
  expect(promised.closer).toBeGreaterThan(150 + 83);

  await button(page, "Pay through Prolific").click();
  await page.getByRole("button", { name: /^Send / }).click();
  await expect(card(page, "Payouts")).toContainText("Not finished yet");
  await expectAccessible(page);
  prolific.timesOut = true;
  const received = () => Object.fromEntries(Object.keys(promised).map((id) => [id, prolific.receivedBy(id)]));
  await expect
    .poll(() => server.advance(120_000).then(received), { intervals: [100], timeout: 60_000 })
    .toEqual(promised);
  await expect.poll(() => server.advance(60_000).then(() => server.api.listDue({ task }))).toMatchObject({ total: 0 });
  expect(received()).toEqual(promised);
  await button(page, "Check again").click();
  await expectText(page, "Nobody is due anything");
  await expect(card(page, "Payouts").getByRole("listitem").first()).toContainText("Done");
  await expectAccessible(page);

  await link(page, "Participants").click();
  await expect(rows(page, "Participants").filter({ hasText: "first-only-approved" })).toHaveText([
    /Completed ?1.*Earned, paid/,
    /Completed ?2.*Earned, paid/,
  ]);
  await expect(rows(page, "Participants").filter({ hasText: "Screen-out, paid" })).toHaveText([/^screened/]);
  await expectAccessible(page);
});
