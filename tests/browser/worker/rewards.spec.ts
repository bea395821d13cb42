import { SCREENING } from "../money/fixtures.ts";
import { accept, button, expect, expectAccessible, expectHeading, expectText, figure, link, test } from "./fixtures.ts";

const task = "default";
const REWARD = { payCentsPerHour: 0, basePayCents: 100 };
const PROLIFIC = { kind: "prolific", completionCode: "DONE" };

test("a paid screen-out is in the terms and in the receipt's total", async ({ settings, join }) => {
  const platform = { ...PROLIFIC, screenOutCode: "OUT", screenOutCents: 20 };
  await settings({ ...REWARD, onboarding: SCREENING, platform });
  const page = await join("w1");
  await expectText(page, "you get $0.20 in place of the reward");
  await expectAccessible(page);
  await page.getByLabel("No", { exact: true }).check();
  await button(page, "Go on").click();
  await button(page, "Stay on this page").click();
  await expect(figure(page, "Screen-out pay")).toHaveText("$0.20");
  await expect(figure(page, "Total")).toHaveText("$0.20");
  await expect(link(page, "Return to Prolific")).toHaveAttribute("href", /cc=OUT$/);
  await expect(page.getByRole("main")).not.toContainText(/return your submission|again/);
  await expectAccessible(page);
});

test("running out of time in the first steps earns no reward, and being let go does", async ({
  server,
  settings,
  join,
}) => {
  await settings({ ...REWARD, rewardPaidBy: "requester", maxWaitSeconds: 600, onboarding: { consent: "May we?" } });
  const idle = await join("idle");
  await expectText(idle, "or run out of time in them, you do not get it. If the requester lets you go during them");
  await expectText(idle, "The requester pays you the reward");
  await server.advance(600_000);
  await expectHeading(idle, "Time ran out");
  await expect(figure(idle, "Total")).toHaveText("$0.00");

  const dismissed = await join("dismissed");
  await server.api.dismiss({ task });
  await expect(figure(dismissed, "Total")).toHaveText("$1.00");
});

test("a reward that the platform will not pay is said to come with the other pay", async ({
  server,
  settings,
  join,
}) => {
  await settings({ ...REWARD, platform: { kind: "prolific" } });
  const page = await join("w1");
  await server.api.dismiss({ task });
  await expectText(page, "Prolific pays the reward");
  await server.api.settleRewards({ task, as: "owed" });
  await page.reload();
  await expectText(page, "What your platform will not pay of the $1.00");
  await expect(page.getByText("Prolific pays the reward")).toBeHidden();
  await expect(figure(page, "Total")).toHaveText("$1.00");
  await expectAccessible(page);
});

test("a second wait says that the reward is earned already", async ({ server, settings, join }) => {
  await settings({ ...REWARD, platform: PROLIFIC });
  await expectText(await join("w1"), "Otherwise you are asked to return your submission");
  await server.api.dismiss({ task });
  const again = await join("w1");
  await expectText(again, "You have earned the $1.00 reward already");
  await expect(again.getByRole("main")).not.toContainText(/return your submission|without the/);
});

test("one who awaits a decision, with no way out, is told to come back", async ({
  server,
  site,
  settings,
  join,
  fire,
}) => {
  await settings({ ...REWARD, platform: { kind: "sona", completionUrl: `${site.url}/credit` } });
  const page = await join("w1");
  await fire({ track: true });
  await accept(page);
  await expectHeading(page, "The task");
  const seatToken = new URL(page.url()).searchParams.get("seatToken");
  await page.goto((await server.api.finishSeat({ seatToken, outcome: "failed" })).url);
  await expectText(page, "Open this page again later");
});

test("Connect's partial way out says what becomes of the reward", async ({ server, site, settings, join }) => {
  const platform = { kind: "connect", completionUrl: `${site.url}/done`, partialUrl: `${site.url}/partial` };
  await settings({ ...REWARD, rewardAfterSeconds: 600, platform });
  const leaver = await join("leaver");
  await button(leaver, "Leave and get paid").click();
  await button(leaver, "Yes, leave").click();
  await button(leaver, "Stay on this page").click();
  await expectText(leaver, "lists your part, you do not get the $1.00 reward.");
  await expect(leaver.getByText("Connect pays for the project")).toBeHidden();

  const unused = await join("unused");
  await server.api.dismiss({ task });
  await button(unused, "Stay on this page").click();
  await expectText(unused, "lists your part, you still get all of the $1.00 reward.");
  await expect(link(unused, "Return to Connect")).toHaveAttribute("href", platform.partialUrl);
  await expectAccessible(unused);
});
