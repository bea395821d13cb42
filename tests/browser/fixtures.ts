import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { newDatabase } from "../support/database.ts";
import { ServerProcess } from "../support/process.ts";
import { ADMIN_TOKEN } from "../support/site.ts";

export { expect };

export const test = base.extend({
  /** More environment for the server. Override it with `test.use`, or with a fixture. */
  serverEnv: [{}, { option: true }],

  /** The production build, on a database of its own. */
  server: async ({ serverEnv }, use) => {
    const database = newDatabase("sqlite");
    const server = await ServerProcess.start({ DATABASE_URL: database.url, ...serverEnv });
    await use(server);
    await server.stop();
    database.remove();
  },

  /** Opens a path in a browser context of its own, as another person would. Script errors and dialogs fail the test. */
  visit: async ({ browser, server }, use) => {
    const contexts = [];
    const faults = [];
    await use(async (path, { before, ...options } = {}) => {
      const context = await browser.newContext({ baseURL: server.url, ...options });
      contexts.push(context);
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("dialog", (dialog) => {
        faults.push(`A native dialog: ${dialog.message()}`);
        return dialog.dismiss();
      });
      await before?.(page);
      await page.goto(path);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(faults).toEqual([]);
  },

  /** Opens a console page, signed in. */
  visitConsole: ({ visit }, use) =>
    use((next = "/", options) => visit(`/sign-in?${new URLSearchParams({ token: ADMIN_TOKEN, next })}`, options)),
});

/** Checks the page as it is now with axe, in light and dark, and that nothing sticks out at phone width. */
export async function expectAccessible(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id} (${colorScheme}): ${nodes.map((node) => node.html)}`)).toEqual([]);
  }
  const size = page.viewportSize();
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await page.setViewportSize(size);
}
