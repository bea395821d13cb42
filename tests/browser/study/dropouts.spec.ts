import {
  expect,
  expectAccessible,
  test,
  accept,
  button,
  entryLink,
  expectHeading,
  expectText,
  figure,
  link,
} from "../worker/fixtures.ts";

const GAME = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Game</title>
  <main><h1>The game</h1><label>Offer <input></label><a href="/next">Next</a>
  <button data-retainer-finish="completed" data-retainer-payoff-cents="120">Done</button></main>`;
const RELEASED = "Your group could not go on";
const bar = (page) => page.getByRole("region", { name: "Retainer" });
const group = (page) => page.getByRole("list", { name: "Groups" }).getByRole("listitem", { name: /^group/ });

/** A pair of a lobby is on the game's page. */
async function pair({ server, site, settings, join }, rule, attributes = "data-every-page") {
  site.pages["/game"] = site.pages["/next"] =
    GAME + (attributes === null ? "" : site.script.replace("src", `${attributes} src`));
  await settings({
    purpose: "lobby",
    seatPayCents: 50,
    basePayCents: 100,
    maxPayoffCents: 300,
    standingRule: { url: `${site.url}/game`, groupSize: 2, maxGroups: 1, track: true, noticeWhenSafe: true, ...rule },
  });
  const pages = [await join("ann"), await join("ben")];
  for (const page of pages) await accept(page);
  for (const page of pages) await expectHeading(page, "The game");
  const members = async () => (await server.api.listGroups({ task: "default" })).items[0].members;
  const presence = async () => (await members()).map((seat) => seat.presence).sort();
  if (attributes !== null) await expect.poll(presence).toEqual(["here", "here"]);
  /** Closes a tab, and lets the time pass in which its next page could have opened. */
  const quit = async (page) => {
    await page.goto("about:blank");
    await expect.poll(presence).not.toEqual(["here", "here"]);
    await server.advance(8_000);
  };
  const states = async () => Object.fromEntries((await members()).map((seat) => [seat.workerId, seat.state]));
  return { pages, quit, states };
}

test("with dissolve, one who loses a partner reads why and is led to their pay", async ({
  server,
  site,
  settings,
  join,
  visitConsole,
}) => {
  const {
    pages: [ann, ben],
    quit,
    states,
  } = await pair({ server, site, settings, join }, { onDropout: "dissolve" });
  const lobby = await visitConsole("/lobby");
  await expect(group(lobby)).toContainText(/Playing.*Playing.*Playing/);
  await expectAccessible(lobby);
  await quit(ann);
  await expect(bar(ben)).toContainText("not your fault");
  await expectHeading(ben, RELEASED);
  await expect(figure(ben, "Task pay and bonus")).toHaveText("$0.50");
  expect(await states()).toEqual({ ann: "left", ben: "released" });

  await expect(group(lobby)).toContainText(/Broken.*ann.*Left.*last heard/);
  await expectAccessible(lobby);
  await button(lobby, "Not the fault of ann").click();
  await button(lobby, "Pay them in full").click();
  await expect.poll(states).toEqual({ ann: "released", ben: "released" });
});

test("with continue, they choose by keyboard, and keep a way out while they go on", async ({
  server,
  site,
  settings,
  join,
}) => {
  const {
    pages: [ann, ben],
    quit,
    states,
  } = await pair({ server, site, settings, join }, { onDropout: "continue" });
  const offer = ben.getByLabel("Offer");
  await offer.fill("4");
  const before = await offer.boundingBox();
  await quit(ann);
  await expect(bar(ben)).toContainText("Someone has left your group");
  await expect(offer).toBeFocused();
  expect(await offer.boundingBox()).toEqual(before);
  await expectAccessible(ben);

  for (let presses = 0; presses < 4; presses += 1) await ben.keyboard.press("Tab");
  await expect(button(ben, "Go on")).toBeFocused();
  await ben.keyboard.press("Enter");
  await link(ben, "Next").click();
  await expect(bar(ben)).toHaveText("Leave with my pay");
  await expectAccessible(ben);
  await button(ben, "Leave with my pay").click();
  await expectHeading(ben, RELEASED);
  expect(await states()).toEqual({ ann: "left", ben: "released" });
});

test("with replace, the bar goes when the newcomer comes, and both finish with their claims", async ({
  server,
  site,
  settings,
  join,
}) => {
  const {
    pages: [ann, ben],
    quit,
    states,
  } = await pair({ server, site, settings, join }, { onDropout: "replace" });
  await quit(ann);
  await expect(bar(ben)).toContainText("looking for another person");
  const cat = await join("cat");
  await accept(cat);
  await expect(bar(ben)).toHaveCount(0);
  for (const page of [ben, cat]) await button(page, "Done").click();
  await expect(figure(cat, "Winnings to come")).toContainText("$1.20");
  await expectAccessible(cat);
  await expect.poll(states).toEqual({ ann: "left", ben: "completed", cat: "completed" });
  expect((await server.task()).lobby).toMatchObject({ finished: 1, broken: 0 });
});

test("a message shows as text until it is closed, and not where the bar is off", async ({
  server,
  site,
  settings,
  join,
  visitConsole,
}) => {
  const {
    pages: [ann, ben],
  } = await pair({ server, site, settings, join }, { onDropout: "continue" });
  site.pages["/next"] = `${GAME}${site.script.replace("src", 'data-bar="off" src')}
    <script>addEventListener("retainer:message", ({ detail }) => (document.title = detail.text))</script>`;
  await link(ben, "Next").click();
  const lobby = await visitConsole("/lobby");
  await button(lobby, "Message everyone at the task").click();
  await lobby.getByRole("dialog").getByLabel("Message").fill("<b>Two</b> minutes left");
  await button(lobby, "Send").click();
  await expectText(lobby, "Sent to 2 seats.");
  await expectAccessible(lobby);
  await expect(bar(ann)).toContainText("<b>Two</b> minutes left");
  await expect(ben).toHaveTitle("<b>Two</b> minutes left");
  await expect(bar(ben)).toHaveCount(0);
  await expectAccessible(ann);
  await button(ann, "OK").click();
  await expect(bar(ann)).toHaveCount(0);
});

test("with no script, the entry link leads a stranded partner out", async ({ server, site, settings, join }) => {
  const {
    pages: [, ben],
    states,
  } = await pair({ server, site, settings, join }, { onDropout: "continue" }, null);
  const { seatId } = await server.api.getParticipant({ task: "default", workerId: "ann" });
  await server.api.endSeat({ id: seatId });
  await ben.goto(server.url + entryLink("ben"));
  await expectHeading(ben, "Your task is still open");
  await expectAccessible(ben);
  await link(ben, "Leave with my pay").click();
  await expectHeading(ben, RELEASED);
  expect(await states()).toEqual({ ann: "failed", ben: "released" });
});

test("a page without the script is named to the requester, and costs nobody their seat", async ({
  server,
  site,
  settings,
  join,
  visitConsole,
}) => {
  const {
    pages: [ann],
    states,
  } = await pair({ server, site, settings, join }, { onDropout: "dissolve" }, "");
  site.pages["/last"] = site.pages["/next"];
  site.pages["/next"] = '<a href="/last">Last</a>';
  await link(ann, "Next").click();
  await server.advance(30_000);
  await link(ann, "Last").click();
  await expectText(await visitConsole("/lobby"), `The page ${site.url}/next does not load seat.js`);
  expect(await states()).toEqual({ ann: "working", ben: "working" });
});

test("one who is led out of a broken group claims what they had won so far", async ({
  server,
  site,
  settings,
  join,
}) => {
  const attributes = 'data-every-page data-payoff-cents="70"';
  const { pages, quit } = await pair({ server, site, settings, join }, { onDropout: "dissolve" }, attributes);
  await quit(pages[0]);
  await expect(figure(pages[1], "Winnings to come")).toContainText("$0.70");
});

test("after a broken page, both read so, and the lobby says why and can go on", async ({
  server,
  site,
  settings,
  join,
  visitConsole,
}) => {
  const { pages } = await pair({ server, site, settings, join }, { onDropout: "dissolve" });
  await pages[0].evaluate(() => void Retainer.fatal({ reason: "The <b>session</b> is full." }));
  for (const page of pages) {
    await expectText(page, "Its page had a problem, which is not your fault. You are paid as if you had finished.");
    await expect(figure(page, "Task pay and bonus")).toHaveText("$0.50");
  }
  await expectAccessible(pages[0]);
  const lobby = await visitConsole("/lobby");
  await expectText(lobby, "The <b>session</b> is full.");
  await expectAccessible(lobby);
  await button(lobby, "Send groups again").click();
  await expect(lobby.getByText("The queue is paused.")).toBeHidden();
});

test("a page that opens while the server is away still has the script", async ({ server, site, settings, join }) => {
  const [ann] = (await pair({ server, site, settings, join }, { onDropout: "dissolve" })).pages;
  await server.stop();
  await link(ann, "Next").click();
  await ann.waitForURL(/next/);
  expect(await ann.evaluate(() => typeof Retainer)).toBe("object");
});
