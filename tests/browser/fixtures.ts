import { test as base, expect } from "@playwright/test";
import { RunningClock } from "../support/clock.ts";
import { newDatabase } from "../support/database.ts";
import { ServerProcess } from "../support/process.ts";
import { ADMIN_TOKEN } from "../support/site.ts";
import { leanLaunchOptions } from "./lean-chromium.ts";
import { PageServer } from "./page-server.ts";

export { expect };
export { expectAccessible } from "./accessibility.ts";

export const test = base.extend({
  launchOptions: [
    async ({ launchOptions }, use, { project }) =>
      use(await leanLaunchOptions({ channel: project.use.channel, ...launchOptions })),
    { scope: "worker" },
  ],

  /** More environment for the server. Override it with `test.use`, or with a fixture. */
  serverEnv: [{}, { option: true }],

  /** Runs the built command line in a process of its own, which can be killed. Its clock cannot be moved. */
  ownProcess: [false, { option: true }],

  /** Override it with a `ManualClock` for time that stands still. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  serverClock: ({}, use) => use(new RunningClock()),

  /** An SQLite `file` that does not exist yet. Override it to put data there before the server starts. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  database: async ({}, use) => {
    const database = newDatabase("sqlite");
    await use(database);
    database.remove();
  },

  /** The real server with its built pages, on a database of its own. */
  server: async ({ serverEnv, ownProcess, serverClock: clock, database }, use) => {
    const env = { DATABASE_URL: database.url, ...serverEnv };
    const server = await (ownProcess ? ServerProcess.start(env) : PageServer.start({ env, database, clock }));
    await use(server);
    server.closeSockets();
    await server.stop();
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
