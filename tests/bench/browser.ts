import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "../../scripts/chromium.js";
import { median, percentile } from "./statistics.ts";

const ROUNDS = 21;
const gzipKb = (files) => files.reduce((sum, bytes) => sum + gzipSync(bytes).length, 0) / 1_000;

/** The scripts that a current browser loads for a Next.js app with one empty page. */
function emptyPageKb() {
  const folder = path.resolve("test-results/empty-app");
  mkdirSync(`${folder}/app`, { recursive: true });
  const files = {
    "next.config.js": `export default { turbopack: { root: ${JSON.stringify(process.cwd())} } };`,
    "postcss.config.js": "export default { plugins: {} };",
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.js": "export default () => null;",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  execFileSync(process.execPath, ["node_modules/next/dist/bin/next", "build", folder], {
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" },
  });
  const tags = readFileSync(`${folder}/.next/server/app/index.html`, "utf8").match(/<script src=[^>]*>/g);
  const sources = tags.filter((tag) => !/nomodule/i.test(tag)).map((tag) => /src="\/_next\/([^"?]+)/.exec(tag)[1]);
  const kb = gzipKb(sources.map((source) => readFileSync(`${folder}/.next/${source}`)));
  rmSync(folder, { recursive: true });
  return kb;
}

/** In Chromium: from a fire request until a worker at attention asks for the task page, and the waiting page's weight. */
export async function measureBrowser(target) {
  const taskSite = createServer((request, response) => {
    if (request.url.startsWith("/task")) taskSite.emit("arrived", performance.now());
    response.end("The task");
  });
  await once(taskSite.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${taskSite.address().port}/task`;
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  const [times, scripts] = [[], []];

  for (let round = 0; round <= ROUNDS; round += 1) {
    const page = await browser.newPage();
    if (round === 0)
      page.on(
        "response",
        (response) => response.request().resourceType() === "script" && scripts.push(response.body()),
      );
    await page.goto(`${target.url}/join?workerId=browser-${round}`);
    await target.call("POST", "/api/tasks/default/ready", { count: 1 });
    await page.getByRole("dialog").waitFor();
    await page.keyboard.press("Enter");
    await page.waitForTimeout(700);
    await Promise.all(scripts);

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
  return {
    readyP50Ms: median(times),
    readyP90Ms: percentile(times, 0.9),
    waitPageKb: gzipKb(await Promise.all(scripts)),
    emptyPageKb: emptyPageKb(),
  };
}
