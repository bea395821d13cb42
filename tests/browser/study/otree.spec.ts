import { readFileSync } from "node:fs";
import { paramsOf } from "../../support/site.ts";
import { card, field, fill, unfold } from "../console/console.ts";
import { accept, button, expect, expectAccessible, expectHeading, link, seatsOf, test } from "../worker/fixtures.ts";
import { serveOTree } from "./tools.ts";

const TOOL = "Your task is made with";
const ruleOf = async (server) => (await server.task()).standingRule;

async function connect(page, values) {
  const connecting = card(page, "Connect your task");
  await fill(connecting, values);
  await button(connecting, "Send groups there").click();
  await expect(connecting.getByText("Saved.")).toBeVisible();
}

test("choosing oTree gives the kit, sets up the groups from one address, and is remembered", async ({
  server,
  settings,
  visitConsole,
}) => {
  await settings({ purpose: "lobby" });
  const page = await visitConsole("/lobby?task=default");
  await field(page, TOOL).selectOption("oTree");
  const [kit] = await Promise.all([page.waitForEvent("download"), link(page, "Download retainer.py").click()]);
  expect(kit.suggestedFilename()).toBe("retainer.py");
  const source = readFileSync("kits/otree/retainer.py", "utf8");
  expect(readFileSync(await kit.path(), "utf8")).toBe(source.replace("https://retainer.example.org", server.url));
  await expectAccessible(page);

  await connect(page, { "Your oTree server": "https://lab.example/demo", "Group size": "3" });
  const url = "https://lab.example/retainer?seatId={seatId}";
  expect(await ruleOf(server)).toMatchObject({ url, groupSize: 3, onDropout: "dissolve", noticeWhenSafe: true });
  await page.reload();
  await expect(field(page, TOOL)).toHaveValue("otree");
  await expect(field(page, "Your oTree server")).toHaveValue(url);

  await field(page, TOOL).selectOption("Empirica");
  await expectAccessible(page);
});

test("a rule made for a page of one's own in oTree stays until it is saved anew, and keeps its design", async ({
  server,
  settings,
  visitConsole,
}) => {
  const url = "https://lab.example/static/retainer.html?label={groupId}.{seat}.{condition}.{workerId}";
  const design = { groupSize: 2, maxGroups: 4, conditions: [{ name: "tax 0.2" }, { name: "tax 0.5" }] };
  await settings({ purpose: "lobby", standingRule: { url, ...design, track: true, noticeClosedTab: true } });
  const before = await ruleOf(server);
  const page = await visitConsole("/lobby?task=default");
  await field(page, TOOL).selectOption("oTree");
  await expect.poll(() => server.task()).toMatchObject({ tool: "otree", standingRule: before });
  await expect(page.getByText(`Until you save this, groups go to ${url}`)).toBeVisible();

  await connect(page, { "Your oTree server": "https://lab.example" });
  const after = await ruleOf(server);
  expect(after).toMatchObject({ ...design, url: "https://lab.example/retainer?seatId={seatId}" });
  expect(after.noticeClosedTab).toBeUndefined();
});

test("a task that is fired by hand gets a URL to copy, and no rule", async ({ server, settings, visitConsole }) => {
  await settings({});
  const page = await visitConsole("/trigger?task=default");
  await unfold(page, "Connect your task tool");
  await field(page, TOOL).selectOption("oTree");
  await fill(page, { "Your oTree server": "https://lab.example/" });
  await expect(field(page, "URL to fire to")).toHaveValue("https://lab.example/retainer?seatId={seatId}");
  await expectAccessible(page);
  await expect.poll(() => server.task()).toMatchObject({ tool: "otree", standingRule: null });
});

test("the kit's last page gains a button, and reports the payoff for the seat in its link", async ({
  server,
  site,
  settings,
  join,
  fire,
}) => {
  await settings({ maxPayoffCents: 200 });
  const page = await join("w1");
  const sent = await fire({ url: serveOTree({ server, site }, { payoffCents: 130 }), track: true });
  await accept(page);
  await expectHeading(page, "The game");
  const { seatId } = paramsOf(page.url());
  await button(page, "Finish").click();
  await expect(page).toHaveURL(/\/receipt#/);
  expect(await seatsOf(server, sent)).toMatchObject([{ id: seatId, state: "completed", claimedCents: 130 }]);
});

test("a last page that has its own way on gains no button", async ({ server, site, visit }) => {
  for (const game of ["<button>Next</button>", '<p class="otree-timer">0:30</p>', '<p id="otree-live">Bid</p>']) {
    serveOTree({ server, site }, { game });
    const page = await visit(`${site.url}/retainer`);
    await expectHeading(page, "The game");
    await expect(button(page, "Finish")).toHaveCount(0);
  }
});
