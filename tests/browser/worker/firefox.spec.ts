import puppeteer from "puppeteer-core";
import { needProgram } from "../../support/programs.ts";
import { entryLink, expect, seatsOf, staysOf, test as base } from "./fixtures.ts";

/** All but this machine's addresses go to a proxy that is not there, whatever Firefox would like to look up. */
const OFFLINE = {
  "network.proxy.type": 1,
  "network.proxy.socks": "127.0.0.1",
  "network.proxy.socks_port": 9,
  "network.proxy.socks_remote_dns": true,
};

const test = base.extend({
  /** Playwright drives only a Firefox of its own making. Puppeteer drives the one that people have. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  firefox: async ({}, use) => {
    const executablePath = needProgram("firefox-esr", test.skip);
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath,
      extraPrefsFirefox: OFFLINE,
      timeout: 90_000,
    });
    await use(await browser.newPage());
    await browser.close();
  },
});

test("in Firefox a worker consents, waits, reloads, takes a task and reaches the platform", async ({
  firefox: page,
  server,
  site,
  settings,
  fire,
}) => {
  await settings({
    onboarding: { consent: "We record your clicks." },
    platform: { kind: "link", completionUrl: `${site.url}/done` },
  });
  site.pages["/task"] = `${site.script}<button data-retainer-finish>Done</button>`;
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const click = (name) => page.locator(`button::-p-text(${name})`).click();

  await page.goto(server.url + entryLink("w1"));
  await click("I agree");
  await page.waitForSelector("::-p-text(Turn on alerts)");
  await page.reload();
  await click("Turn on alerts");
  const fired = await fire({ track: true });
  await Promise.all([page.waitForNavigation(), click("Accept")]);
  await click("Done");

  await expect.poll(() => site.visits).toContain("/done");
  expect(await seatsOf(server, fired)).toMatchObject([{ workerId: "w1", state: "completed" }]);
  expect(await staysOf(server, "w1")).toHaveLength(1);
  expect(faults).toEqual([]);
});
