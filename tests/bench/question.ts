import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "../../scripts/chromium.js";
import { median } from "./statistics.ts";

const ROUNDS = 21;
const PROMPT = "Is this a cat?";

/** Runs in each page: notes a click, and the time from it to the first frame that has the question. */
function stopwatch(prompt) {
  const { timeOrigin } = performance;
  addEventListener("click", () => (sessionStorage.clickedAt = timeOrigin + performance.now()), { capture: true });
  const observer = new MutationObserver(() => {
    if (document.querySelector("h1")?.textContent !== prompt) return;
    observer.disconnect();
    requestAnimationFrame(() => (globalThis.shownAfterMs = timeOrigin + performance.now() - sessionStorage.clickedAt));
  });
  observer.observe(document, { childList: true, subtree: true, characterData: true });
}

/** In Chromium: from a click on Accept to the question, against a click on a link to a page that is only the question. */
export async function measureQuestion(target) {
  const bare = createServer(({ url }, response) => {
    response.setHeader("content-type", "text/html");
    response.end(url === "/question" ? `<h1>${PROMPT}</h1>` : '<a href="/question">Accept</a>');
  });
  await once(bare.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  const time = async (url, prepare) => {
    const page = await browser.newPage();
    await page.addInitScript(stopwatch, PROMPT);
    await page.goto(url);
    await prepare?.(page);
    await page.waitForTimeout(700);
    await page.getByText("Accept", { exact: true }).click();
    const ms = await (await page.waitForFunction(() => globalThis.shownAfterMs, null, { polling: 200 })).jsonValue();
    await page.close();
    return ms;
  };
  const ask = async (page) => {
    await page.getByText("Connected", { exact: true }).waitFor();
    await target.call("POST", "/api/tasks/default/asks", {
      prompt: PROMPT,
      choices: ["Yes", "No"],
      count: 1,
      deadlineSeconds: 5,
    });
  };
  const [ours, floor] = [[], []];
  for (let round = 0; round < ROUNDS; round += 1) {
    ours.push(await time(`${target.url}/join?workerId=asked-${round}`, ask));
    floor.push(await time(`http://127.0.0.1:${bare.address().port}/`));
  }
  await browser.close();
  bare.close();
  return { questionMs: median(ours), barePageMs: median(floor) };
}
