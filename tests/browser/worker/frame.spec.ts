import { mkdirSync, writeFileSync } from "node:fs";
import {
  accept,
  button,
  entryLink,
  expect,
  expectConnected,
  expectHeading,
  expectText,
  link,
  test as base,
} from "./fixtures.ts";

const BLOCK_THIRD_PARTY_COOKIES = { profile: { cookie_controls_mode: 1 } };

const test = base.extend({
  /** Opens the entry link in another site's frame. Chromium's cookie setting lives in a profile, so this makes one. */
  visitFramed: async ({ playwright, channel, launchOptions, server, site }, use, testInfo) => {
    const profile = testInfo.outputPath("profile");
    mkdirSync(`${profile}/Default`, { recursive: true });
    writeFileSync(`${profile}/Default/Preferences`, JSON.stringify(BLOCK_THIRD_PARTY_COOKIES));
    const context = await playwright.chromium.launchPersistentContext(profile, { ...launchOptions, channel });
    const faults = [];
    context.on("weberror", (fault) => faults.push(fault.error().message));
    site.pages["/platform"] = `<iframe src="${server.url}${entryLink("w1")}" width="800" height="700"></iframe>`;
    await use(async () => {
      const page = await context.newPage();
      await page.goto(`${site.url}/platform`);
      const frame = page.frameLocator("iframe");
      await expectConnected(frame);
      return { page, frame };
    });
    await context.close();
    expect(faults).toEqual([]);
  },
});

test("a framed worker with no cookies or storage waits, reloads, goes and returns", async ({
  site,
  visitFramed,
  settings,
  fire,
}) => {
  await settings({ returnToPool: true });
  site.pages["/task"] = `${site.script}<button data-retainer-finish>Done</button>`;
  const { page, frame } = await visitFramed();
  await expect(page.frames()[1].evaluate(() => sessionStorage.length)).rejects.toThrow("Access is denied");
  await page.reload();
  await button(frame, "Turn on alerts").click();
  await expectText(frame, "Sound is on.");
  await fire({ track: true });
  await accept(frame);
  await button(frame, "Done").click();
  await expectConnected(frame);
  await expect(page).toHaveURL(`${site.url}/platform`);
});

test("a framed receipt leaves for the platform on a click, with the whole tab", async ({
  server,
  site,
  visitFramed,
  settings,
}) => {
  await settings({ platform: { kind: "link", completionUrl: `${site.url}/done` } });
  const { page, frame } = await visitFramed();
  await server.api.dismiss({ task: "default" });
  await expectHeading(frame, "Thank you for waiting");
  await expect(frame.getByRole("timer")).toBeHidden();
  await link(frame, "Return to the study").click();
  await expect(page).toHaveURL(`${site.url}/done`);
});

test("a framed task page sends the whole tab to the platform", async ({ site, visitFramed, settings, fire }) => {
  await settings({ platform: { kind: "link", completionUrl: `${site.url}/done` } });
  site.pages["/task"] = `${site.script}<button data-retainer-finish>Done</button>`;
  const { page, frame } = await visitFramed();
  await fire({ track: true });
  await accept(frame);
  await button(frame, "Done").click();
  await expect(page).toHaveURL(`${site.url}/done`);
});

test("a finish link in a frame ends at a link that leaves it, and never loads the platform there", async ({
  server,
  site,
  visitFramed,
  settings,
  fire,
}) => {
  await settings({ platform: { kind: "link", completionUrl: `${site.url}/done` } });
  site.pages["/task"] = `<a onclick="this.href += location.search" href="${server.url}/finish">Done</a>`;
  const { page, frame } = await visitFramed();
  await fire({ track: true });
  await accept(frame);
  await link(frame, "Done").click();

  await expectText(frame, `${site.url}/done`);
  expect(site.visits).not.toContain("/done");
  await link(frame, "Return to the study").click();
  await expect(page).toHaveURL(`${site.url}/done`);
});

test("a frame that may not lead its tab away still offers a new tab", async ({ site, visitFramed, settings, fire }) => {
  await settings({ platform: { kind: "link", completionUrl: `${site.url}/done` } });
  site.pages["/task"] = `${site.script}<button data-retainer-finish>Done</button>`;
  const sandbox = 'sandbox="allow-scripts allow-same-origin allow-popups"';
  site.pages["/platform"] = site.pages["/platform"].replace("<iframe", `<iframe ${sandbox}`);
  const { page, frame } = await visitFramed();
  await fire({ track: true });
  await accept(frame);
  await button(frame, "Done").click();

  const [tab] = await Promise.all([page.waitForEvent("popup"), link(frame, "open it in a new tab").click()]);
  await expect(tab).toHaveURL(`${site.url}/done`);
});
