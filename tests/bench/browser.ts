import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "../../scripts/chromium.js";
import { median, percentile } from "./statistics.ts";

const ROUNDS = 21;

/** In Chromium: from a fire request until a worker at attention asks for the task page. */
export async function measureBrowser(target) {
  const taskSite = createServer((request, response) => {
    if (request.url.startsWith("/task")) taskSite.emit("arrived", performance.now());
    response.end("The task");
  });
  await once(taskSite.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${taskSite.address().port}/task`;
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  const times = [];

  for (let round = 0; round <= ROUNDS; round += 1) {
    const page = await browser.newPage();
    await page.goto(`${target.url}/join?workerId=browser-${round}`);
    await target.call("POST", "/api/tasks/default/ready", { count: 1 });
    await page.getByRole("dialog").waitFor();
    await page.keyboard.press("Enter");
    await page.waitForTimeout(700);

    const started = performance.now();
    const [[arrivedAt]] = await Promise.all([
      once(taskSite, "arrived"),
      target.call("POST", "/api/tasks/default/fires", { url, count: 1 }),
    ]);
    if (round > 0) times.push(arrivedAt - started);
    // Closing a page in the middle of a navigation can hang.
    await page.waitForURL(`${url}?*`);
    await page.close();
  }
  await browser.close();
  taskSite.close();
  return { readyP50Ms: median(times), readyP90Ms: percentile(times, 0.9) };
}
