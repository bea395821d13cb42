import { readdirSync, readFileSync } from "node:fs";
import { parse } from "acorn";
import {
  accept,
  button,
  entryLink,
  expect,
  expectAccessible,
  expectOnline,
  expectText,
  figure,
  staysOf,
  test,
} from "./fixtures.ts";

/** As Chrome's translator does: each text node, now and later, gives way to two <font> elements. */
function translate() {
  const rewrite = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const text of nodes.filter((node) => !node.parentElement.closest("font, script, [translate=no]"))) {
      const outer = document.createElement("font");
      outer.appendChild(document.createElement("font")).textContent = text.data;
      text.replaceWith(outer);
    }
  };
  rewrite();
  new MutationObserver(rewrite).observe(document.body, { childList: true, subtree: true });
}

test("a translated page goes on waiting, stays up to date, and takes a task", async ({
  server,
  site,
  settings,
  join,
  fire,
}) => {
  await settings({ payCentsPerHour: 36_000 });
  const page = await join("w1");
  await page.evaluate(translate);
  await expect(page.locator("h1 font font")).toBeVisible();

  await button(page, "Turn on alerts").click();
  await expectText(page, "Sound is on.");
  for (const message of ["We start at noon.", "We start at one."]) {
    await server.api.announce({ task: "default", message });
    await expectText(page, message);
  }
  await button(page, "Take a break").click();
  await button(page, "End my break").click();
  await fire();
  await accept(page);
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
  expect(await staysOf(server, "w1")).toHaveLength(1);
});

test("a page that crashes draws itself anew on the same connection", async ({ server, site, join, fire }) => {
  const page = await join("w1");
  const connection = () => server.core.db.read.stay.findFirst({ select: { id: true, connectionId: true } });
  const before = await connection();
  await page.evaluate(() => {
    const create = document.createElement.bind(document);
    // The announcement is the next thing to be drawn in bold.
    document.createElement = (name) => {
      if (name === "strong" && document.getElementById("old")) throw new Error("An extension broke this");
      return create(name);
    };
    document.querySelector("h1").id = "old";
  });

  await server.api.announce({ task: "default", message: "Soon." });
  await expectText(page, "Soon.");
  await expect(page.locator("#old")).toHaveCount(0);
  await expect(figure(page, "Earned")).toBeVisible();
  expect(await connection()).toEqual(before);
  await fire();
  await accept(page);
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
});

test("a double click is one click: it neither confirms leaving, nor ends the break that it began", async ({
  server,
  site,
  join,
  fire,
}) => {
  const page = await join("w1");
  await button(page, "Take a break").dblclick({ delay: 80 });
  await expect.poll(() => staysOf(server, "w1")).toMatchObject([{ phase: "break" }]);
  await button(page, "End my break").dblclick({ delay: 80 });
  await button(page, "Leave and get paid").dblclick({ delay: 80 });
  await expect(button(page, "Yes, leave")).toBeVisible();
  expect(await staysOf(server, "w1")).toMatchObject([{ phase: "waiting" }]);

  await fire();
  await button(page, "Accept").dblclick();
  await expect(page).toHaveURL(`${site.url}/task?workerId=w1`);
});

test("the pages' scripts have no syntax that Safari 15 cannot parse", () => {
  const scriptsOf = (page) => readFileSync(`dist/pages/${page}`, "utf8").match(/_next\/static\/[\w./~-]+\.js/g);
  const pages = readdirSync("dist/pages").filter((name) => /^(wait|join|receipt|sample-task)\.html$/.test(name));
  const scripts = [...new Set(pages.flatMap(scriptsOf)), "seat.js", "notify.js"];
  expect(pages).toHaveLength(4);

  const tooNew = scripts.flatMap((script) => {
    const found = [];
    JSON.stringify(parse(readFileSync(`dist/pages/${script}`, "utf8"), { ecmaVersion: 2022 }), (_key, node) => {
      if (node?.type === "StaticBlock" || /\(\?<[=!]/.test(node?.regex?.pattern ?? "")) found.push(script);
      return typeof node === "bigint" ? null : node;
    });
    return found;
  });
  expect(tooNew).toEqual([]);
});

for (const [what, before] of Object.entries({
  "lacks a feature": (page) => page.addInitScript(() => delete globalThis.CSSLayerBlockRule),
  "cannot parse a script": (page) => {
    page.removeAllListeners("pageerror");
    return page.route(/_next.*\.js/, (route) => route.fulfill({ contentType: "text/javascript", body: "class { (" }));
  },
})) {
  test(`a browser that ${what} is told that it is too old, and takes no place`, async ({
    server,
    settings,
    visit,
    join,
  }) => {
    await settings({ maxPoolSize: 1 });
    const page = await visit(entryLink("old"), { before });
    await expect(page.getByRole("heading", { name: "This browser is too old" })).toBeVisible();

    await join("new");
    await expectOnline(server, 1);
    expect(await staysOf(server, "old")).toMatchObject([{ online: false, payCents: 0 }]);
  });
}

test("a phone's screen is kept on, and where that fails the page warns", async ({ join }) => {
  const phone = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } };
  const awake = await join("w1", { ...phone, permissions: ["screen-wake-lock"] });
  await expectText(awake, "This page keeps your screen on.");

  const before = (page) => page.addInitScript(() => delete Navigator.prototype.wakeLock);
  const warned = await join("w2", { ...phone, before });
  await expectText(warned, "Keep your screen on, and this page in front.");
  await expectAccessible(warned);
  await expect((await join("w3")).getByText(/your screen on/)).toBeHidden();
});

test("an instant seat in a hidden tab leaves a notification that outlives the page, and marks the task's tab", async ({
  server,
  site,
  join,
  fire,
}) => {
  site.pages["/task"] = `<title>Game</title>${site.script}`;
  const before = (page) => page.addInitScript(() => Object.defineProperty(document, "hidden", { value: true }));
  const page = await join("w1", { before, permissions: ["notifications"] });
  await page.evaluate(() => navigator.serviceWorker.ready);
  await fire({ mode: "instant", track: true });
  await expect(page).toHaveTitle("🔔 Your task has started. Game");

  const other = await page.context().newPage();
  await other.goto(`${server.url}/privacy.txt`);
  const shown = async () => (await (await navigator.serviceWorker.ready).getNotifications()).map(({ title }) => title);
  expect(await other.evaluate(shown)).toEqual(["Your task has started"]);
});
