import { readFileSync } from "node:fs";
import { field, fill, unfold } from "../console/console.ts";
import {
  accept,
  button,
  entryLink,
  expect,
  expectAccessible,
  expectHeading,
  expectText,
  test,
} from "../worker/fixtures.ts";

test("one who is too early reads the time in their own zone, and gets a calendar file with their link", async ({
  server,
  settings,
  visit,
}) => {
  const standingRule = { url: "/sample-task", groupSize: 2, maxGroups: 1, startAt: "2099-07-01T17:00:00Z" };
  await settings({ title: "A game; of chance", standingRule });
  const page = await visit(entryLink("w1"), { timezoneId: "Asia/Tokyo", locale: "en-GB" });
  await expectHeading(page, "You are early");
  await expectText(page, /starts at Thursday,? 2 July at 0?2:00/);
  await expectAccessible(page);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Add to my calendar").click()]);
  const lines = readFileSync(await download.path(), "utf8")
    .replaceAll("\r\n ", "")
    .split("\r\n");
  expect(lines).toEqual(expect.arrayContaining(["DTSTART:20990701T165700Z", "SUMMARY:A game\\; of chance"]));
  expect(lines.find((line) => line.startsWith("DESCRIPTION:It"))).toContain(server.url + entryLink("w1"));
});

test("a start time and a short group are set in the console, and a waiting page says what will happen", async ({
  server,
  site,
  settings,
  join,
  visitConsole,
}) => {
  await settings({ purpose: "lobby", standingRule: { url: `${site.url}/game`, groupSize: 4, maxGroups: 1 } });
  const page = await visitConsole("/settings", { timezoneId: "UTC" });
  await unfold(page, "A start time, short groups and a fallback");
  const startAt = new Date(Date.now() + 600_000).toISOString().slice(0, 16);
  await fill(page, { "Start at": startAt, "Fewest who can play": "2", "Send the ungrouped to": `${site.url}/solo` });
  await field(page, "Wait for a full group for").fill("2");
  await expectAccessible(page);
  await button(page, "Save").click();
  await expectText(page, "Saved.");

  const first = await join("w1");
  await expectHeading(first, "Waiting for the start");
  await expectAccessible(first);
  await server.advance(Date.parse(`${startAt}Z`) - server.clock.now());
  await first.reload();
  await expectText(first, /3 more people are needed.*start with as few as 2, or else get a task to do alone/);
  const second = await join("w2");
  await expectText(first, "2 more people are needed.");
  await expectAccessible(first);
  await page.goto("/lobby");
  await expectText(page, "Have 2 places open on your platform.");
  await server.advance(120_000);
  for (const each of [first, second]) await accept(each);
  await expect(first).toHaveURL(/\/game\?.*groupSize=2/);
  await expectText(page, "started with 2 of 4");
  await page.goto("/plan");
  await expectText(page, "Enough 19 times in 20");
  await expectAccessible(page);
});
