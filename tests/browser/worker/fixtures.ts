import { once } from "node:events";
import { createServer } from "node:http";
import { test as base, expect } from "../fixtures.ts";

export { expect, expectAccessible } from "../fixtures.ts";

export const test = base.extend({
  /**
   * A requester's site. Its host name differs from the server's, so it is another site as well as another origin.
   * Put HTML in `pages` by path; any other path is a plain task page.
   */
  site: async ({ server }, use) => {
    const site = { pages: {}, visits: [], script: `<script src="${server.url}/seat.js"></script>` };
    const http = createServer((request, response) => {
      const { pathname } = new URL(request.url, site.url);
      if (pathname !== "/favicon.ico") site.visits.push(request.url);
      response.setHeader("content-type", "text/html; charset=utf-8");
      response.end(site.pages[pathname] ?? "<h1>The task</h1>");
    });
    await once(http.listen(0, "127.0.0.1"), "listening");
    site.url = `http://localhost:${http.address().port}`;
    await use(site);
    http.close().closeAllConnections();
  },

  /** Follows an entry link in a browser of its own, and waits for the connection. */
  join: ({ visit }, use) =>
    use(async (workerId, { task = "default", ...options } = {}) => {
      const page = await visit(entryLink(workerId, task), options);
      await expectConnected(page);
      return page;
    }),

  /** Fires one worker to the site's `/task`, unless told otherwise. */
  fire: ({ server, site }, use) => use((request) => server.fire({ url: `${site.url}/task`, ...request })),

  /** Creates the task "default". */
  settings: ({ server }, use) => use((settings) => server.api.createTask({ name: "default", ...settings })),
});

export const entryLink = (workerId, task = "default") => `/join?${new URLSearchParams({ workerId, task })}`;
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const link = (page, name) => page.getByRole("link", { name, exact: true });
export const accept = (page) => button(page, "Accept").click();

/** The value beside a label, on the waiting page or a receipt. */
export const figure = (page, label) => page.locator(`dt:text-is("${label}") + dd`);

export const expectHeading = (page, text) => expect(page.getByRole("heading", { level: 1 })).toHaveText(text);
export const expectText = (page, text) => expect(page.getByText(text)).toBeVisible();
export const expectConnected = (page) => expect(page.getByText("Connected", { exact: true })).toBeVisible();
export const expectReconnecting = (page) => expectText(page, "this page is reconnecting");

export const expectOnline = (server, count) => expect.poll(async () => (await server.task()).online).toBe(count);
export const staysOf = async (server, workerId) => (await server.api.listStays({ workerId })).items;
export const seatsOf = async (server, fire) => (await server.api.listSeats(fire)).items;

/** The seconds on a stopwatch such as `4:07`. */
export async function secondsOn(locator) {
  return (await locator.textContent()).split(":").reduce((seconds, part) => seconds * 60 + Number(part), 0);
}

/** Pass as `before`: WebSockets fail, as behind a strict proxy. */
export const blockWebSockets = (page) => page.routeWebSocket(/socket\.io/, (socket) => socket.close());

/** Pass as `before`: the page's timers then run only when the test moves them. */
export async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}
