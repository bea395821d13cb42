import { once } from "node:events";
import { createServer } from "node:http";
import { ADMIN_TOKEN, TASK_URL } from "../../support/site.ts";
import { expect, expectAccessible, test } from "../fixtures.ts";
import { button, field, figure, problem } from "./console.ts";

async function signIn(page, token) {
  await field(page, "Admin token or API key").fill(token);
  await button(page, "Sign in").click();
}

test("a visitor signs in with the token, reaches the page they asked for, and signs out", async ({ server, visit }) => {
  await server.api.createTask({ name: "a&b" });
  const page = await visit("/trigger?task=a%26b");

  await signIn(page, "a guess");
  await expect(problem(page)).toContainText("This token is wrong");
  await expectAccessible(page);

  await signIn(page, ` ${ADMIN_TOKEN} `);
  await expect(page.getByRole("heading", { name: "a&b" })).toBeVisible();
  expect(await page.evaluate(() => document.cookie)).toBe("");

  await button(page, "Sign out").click();
  await expect(field(page, "Admin token or API key")).toBeVisible();
  await page.goto("/");
  await expect(page).toHaveURL("/sign-in");
});

test("a stale sign-in link says so, and a whole link can be pasted as the token", async ({ server, visit }) => {
  const page = await visit("/sign-in?token=stale");
  await expect(problem(page)).toContainText("wrong or out of date");

  await signIn(page, `${server.url}/sign-in?token=${ADMIN_TOKEN}`);
  await expect(page.getByRole("heading", { name: "Tasks" })).toBeVisible();
});

test("a session that ends leads to sign-in, and back", async ({ server, visitConsole }) => {
  await server.api.createTask({ name: "default" });
  const page = await visitConsole("/people?task=default");
  await expect(page.getByText("Nobody is banned.")).toBeVisible();

  await page.context().clearCookies();
  await signIn(page, ADMIN_TOKEN);
  await expect(page).toHaveURL("/people?task=default");
});

test.describe("another site", () => {
  let site, origin;

  // Another port of the same host is the hard case: SameSite lets the cookie through.
  test.beforeAll(async () => {
    site = createServer((_request, response) => response.setHeader("content-type", "text/html").end("<p>Elsewhere"));
    await once(site.listen(0, "127.0.0.1"), "listening");
    origin = `http://127.0.0.1:${site.address().port}`;
  });
  test.afterAll(() => site.close().closeAllConnections());

  test("is never where signing in leads", async ({ visit }) => {
    const page = await visit("/sign-in");
    for (const next of [origin, origin.replace("http:", ""), origin.replace("http://", "/\\"), "javascript:alert(1)"]) {
      await page.goto(`/sign-in?${new URLSearchParams({ next })}`);
      await signIn(page, ADMIN_TOKEN);
      await expect(page).toHaveURL("/");
    }
  });

  test("cannot fire or watch with the console's cookie", async ({ server, visitConsole }) => {
    await server.worker("w1");
    const page = await visitConsole("/trigger");
    await expect(figure(page, "Online")).toHaveText("1");
    const post = () =>
      Promise.all([
        page.waitForResponse("**/fires"),
        page.evaluate(
          ([url, body]) => fetch(url, { method: "POST", mode: "no-cors", credentials: "include", body }).then(() => {}),
          [`${server.url}/api/tasks/default/fires`, JSON.stringify({ url: TASK_URL, count: 1 })],
        ),
      ]).then(([response]) => response.status());
    const watch = () =>
      page.evaluate(
        (url) =>
          new Promise((resolve) => {
            const socket = new WebSocket(`${url.replace("http", "ws")}/socket.io/?EIO=4&transport=websocket`);
            socket.onmessage = ({ data }) => {
              if (data.startsWith("0")) socket.send("40/console,");
              else if (data.includes("/console")) resolve(data);
            };
          }),
        server.url,
      );
    expect(await post()).toBe(201);
    expect(await watch()).toContain("sid");

    await page.goto(origin);
    expect(await post()).toBe(403);
    expect(await watch()).toContain("cross_site");
    expect((await server.api.listFires({ task: "default" })).total).toBe(1);
  });

  test("can frame a worker's page, but not the console", async ({ server, visitConsole }) => {
    await server.api.createTask({ name: "default" });
    const page = await visitConsole();
    await page.goto(origin);
    await page.setContent(
      ["/join?workerId=w1&asWorker=1", "/trigger", "/sign-in"]
        .map((path) => `<iframe src="${server.url}${path}"></iframe>`)
        .join(""),
    );

    await expect
      .poll(() =>
        page
          .mainFrame()
          .childFrames()
          .map((frame) => frame.url().split("#")[0]),
      )
      .toEqual([`${server.url}/wait`, "chrome-error://chromewebdata/", "chrome-error://chromewebdata/"]);
  });
});
