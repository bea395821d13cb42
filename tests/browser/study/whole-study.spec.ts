import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { paramsOf } from "../../support/site.ts";
import { card, field, figure, fill, rows } from "../console/console.ts";
import { accept, button, expect, expectAccessible, expectHeading, expectText, link, test } from "../worker/fixtures.ts";
import { serveOTree } from "./tools.ts";

const group = (within, name) => within.getByRole("group", { name });
const todo = (page) => page.getByRole("list", { name: "Still to do" }).getByRole("listitem");
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}

async function firstSteps(page, choice) {
  await button(page, "I agree").click();
  await page.getByLabel(choice).check();
  await button(page, "Go on").click();
}

async function setUp(page, gameUrl) {
  await fill(page, { "Task name": "market" });
  await field(page, "What it is for").selectOption("A lobby for groups");
  await field(page, "Workers come from").selectOption("Prolific");
  await field(page, "Currency").selectOption("GBP");
  await expectAccessible(page);
  await button(page, "Create task").click();
  await expect(todo(page)).toHaveText([/^Groups/, /^Pay/, /^Budget/, /^Consent/, /^The way back/, /^Address/]);
  await expectText(page, "The link for Prolific shows once");
  await field(page, "Your task is made with").selectOption("oTree");
  await expectAccessible(page);

  await link(page, "Connect your task").click();
  await expect(field(page, "Your task is made with")).toBeInViewport();
  await fill(page, { "Your oTree server": gameUrl, "Most groups": "2" });
  await button(page, "Send groups there").click();
  await expectText(page, "closed tabs are noticed from the first seat");
  await link(page, "Set the pay").click();
  await fill(page, { "Base pay": "£3", Budget: "£15" });
  await fill(page, { "Pay per completed seat": "0.50" });
  await field(page, "If a member drops out").selectOption("The others go on");
  for (const [noun, number, values] of [
    ["role", 1, { Name: "buyer", "Tags needed": "buyer" }],
    ["role", 2, { Name: "seller", "Tags needed": "seller" }],
    ["condition", 1, { Name: "control" }],
    ["condition", 2, { Name: "taxed" }],
  ]) {
    await button(page, `Add a ${noun}`).click();
    await fill(group(page, `${noun} ${number}`), values);
  }
  await field(page, "Start with consent, questions or a tutorial").check();
  await fill(page, { "Consent form": "You will trade with another participant for about ten minutes." });
  await button(page, "Add an entry question").click();
  await fill(page, { Question: "What did you last do on a second-hand site?", "Name in the data": "side" });
  await button(page, "Add a choice").click();
  await fill(group(page, "choice 1"), { Text: "I bought", "Gives the tag": "buyer" });
  await fill(group(page, "choice 2"), { Text: "I sold", "Gives the tag": "seller" });
  await fill(group(page, "choice 3"), { Text: "I have never used one" });
  await field(group(page, "choice 3"), "Screens out").check();
  await button(page, "Save").click();
  await expectText(page, "Saved.");
  await expectAccessible(page);

  await link(page, "Back to the lobby").click();
  await expect(todo(page)).toHaveText([/^Budget.*£19\.99 before any waiting/, /^The way back/, /^Address/]);
  await link(page, "Set the budget").click();
  await fill(page, { Budget: "£80" });
  await button(page, "Save").click();
  await link(page, "Back to the lobby").click();
  await link(page, "Enter it").click();
  await fill(page, { "Completion code": "DONE42" });
  await button(page, "Save platform").click();
  await expect(todo(page)).toHaveText([/^Prolific’s rules/, /^Address/]);
  await fill(page, { "Screen-out code": "OUT42" });
  await button(page, "Save platform").click();
  await expect(todo(page)).toHaveText([/^Address/]);
  await expectAccessible(page);
  return field(page, "Study URL for Prolific").inputValue();
}

async function rehearse(page) {
  await button(page, "Preview as a worker").click();
  await field(page, "Condition").selectOption("taxed");
  await button(page, "Start a rehearsal").click();
  await expect(link(page, "Open the preview")).toBeVisible();
  await expectAccessible(page);
  const [preview] = await Promise.all([page.context().waitForEvent("page"), link(page, "Open the preview").click()]);
  await firstSteps(preview, "I sold");
  await expect(button(preview, "Call me to the task")).toBeVisible();
  await expectAccessible(preview);
  await button(preview, "Call me to the task").click();
  await accept(preview);
  await expectHeading(preview, "The game");
  expect(paramsOf(preview.url())).toMatchObject({ seat: "2", condition: "taxed", rehearsal: "1", simulated: "1" });
  await button(preview, "Finish").click();
  await expectText(preview, "cc=DONE42");
  await expectAccessible(preview);
  await preview.close();
  await button(page, "Close").click();
}

test("a study of pairs, from an empty server to both files and a payout", async ({
  server,
  site,
  visit,
  visitConsole,
}) => {
  test.slow();
  const page = await visitConsole("/", { permissions: ["clipboard-read", "clipboard-write"] });
  const studyUrl = await setUp(page, serveOTree({ server, site }));
  await link(page, "Lobby").click();
  await expect(card(page, "Connect your task")).toBeVisible();
  await rehearse(page);
  await expect(figure(page, "Cost so far")).toHaveText("£0.00");

  const submitted = (route) => route.fulfill({ contentType: "text/html", body: "<h1>Submitted</h1>" });
  const before = (tab) => tab.route("https://app.prolific.com/submissions/complete?cc=*", submitted);
  const arrive = async (id, choice) => {
    const url = studyUrl.replace("{{%PROLIFIC_PID%}}", id).replace(/{{%\w+%}}/g, `of-${id}`);
    const worker = await visit(url, { before });
    await firstSteps(worker, choice);
    return worker;
  };
  const play = async (...pair) => {
    for (const player of pair) await accept(player);
    for (const player of pair) await expectHeading(player, "The game");
    return pair;
  };
  const finish = async (player) => {
    await button(player, "Finish").click();
    await expectHeading(player, "Submitted");
    await player.close();
  };

  await expectHeading(await arrive("none", "I have never used one"), "This task is not a match");
  const b1 = await arrive("b1", "I bought");
  await expectText(b1, "Task: Group study");
  await expect(page.getByRole("list", { name: "Waiting by role" })).toContainText("seller Short 0 waiting");
  await server.advance(40_000);
  for (const player of await play(b1, await arrive("s1", "I sold"))) await finish(player);
  const [quitter, partner] = await play(await arrive("b2", "I bought"), await arrive("s2", "I sold"));
  await button(quitter, "Quit").click();
  await expectHeading(quitter, "Submitted");
  await finish(partner);
  const b3 = await arrive("b3", "I bought");
  await expect(figure(page, "Whole groups")).toHaveText("1 of 2");
  await expect(figure(page, "Waiting")).toHaveText("1");
  await expectText(page, "1 more broke");
  await expectAccessible(page);
  for (const player of await play(b3, await arrive("s3", "I sold"))) await finish(player);
  await expect(page.getByRole("list", { name: "Whole groups by condition" })).toHaveText("control 1 of 1taxed 1 of 1");
  await expectText(page, "This task is closed.");
  await expectAccessible(page);

  await link(page, "Get the data").click();
  await expect(rows(page, "Participants")).toHaveCount(7);
  await expectAccessible(page);
  const read = async (name) =>
    parse(await download(page, link(page, `Download ${name}`)), { columns: true, bom: true });
  const seats = await read("seats.csv");
  const pairs = [...new Set(seats.map((seat) => seat.groupId))].map((id) =>
    seats.filter((seat) => seat.groupId === id),
  );
  expect(pairs.map((pair) => pair.map((seat) => `${seat.workerId} ${seat.state}`).join(", "))).toEqual([
    "b1 completed, s1 completed",
    "b2 failed, s2 completed",
    "b3 completed, s3 completed",
  ]);
  expect([pairs[0][0].condition, pairs[2][0].condition].sort()).toEqual(["control", "taxed"]);
  const people = await read("participants.csv");
  expect(people.map((row) => row.workerId)).toEqual(["b1", "b2", "b3", "none", "s1", "s2", "s3"]);
  expect(people[3]).toMatchObject({
    ending: "screenedOut",
    answer_side: "I have never used one",
    param_SESSION_ID: "of-none",
  });

  await button(page, "Show the flow of participants").click();
  await expect(page.getByRole("dialog").getByRole("img")).toHaveAccessibleName(
    /Entered: 7.*Did not finish: 1. Completed: 5/,
  );
  await expectAccessible(page);
  expect(String(await download(page, button(page, "Download SVG")))).toContain("Screened out by a question (n = 1)");
  expect(String((await download(page, button(page, "Download PNG"))).subarray(1, 4))).toBe("PNG");
  await button(page, "Close").click();

  await link(page, "Pay").click();
  await button(page, "Copy ids to approve").click();
  await expect.poll(() => clipboard(page)).toBe("b1\nb3\ns1\ns2\ns3");
  await expect(button(page, "Pay through Prolific")).toHaveCount(0);
  await button(page, "Pay by hand").click();
  await page.getByRole("button", { name: /^Set aside/ }).click();
  await button(page, "Copy list").click();
  const owed = people.map((row) => `${row.workerId},${(row.payCents / 100).toFixed(2)}\n`).join("");
  await expect.poll(() => clipboard(page)).toBe(owed);
  await expectAccessible(page);
  await button(page, "Mark as paid").click();
  await button(page, "Yes, they are paid").click();
  await expect(button(page, "Copy list")).toHaveCount(0);

  await link(page, "Participants").click();
  await fill(page, { "Search by part of an id": "1" });
  await expect(rows(page, "Participants")).toHaveCount(2);
  await link(page, "b1").click();
  await expectText(page, `£${(people[0].payCents / 100).toFixed(2)} Paid and a reward of £3.00, still due`);
  await expectAccessible(page);
});
