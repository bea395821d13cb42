import { chromium } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "../../scripts/chromium.js";
import { openSlowLink } from "./slow-link.ts";
import { median } from "./statistics.ts";

const ROUNDS = 11;
/** It has the framework and the styles, and no script of its own. */
export const BARE_PAGE = "/404.html";

/** Runs in the waiting page. */
export function noteConnected() {
  const observer = new MutationObserver(() => {
    if (!document.body?.textContent.includes("Connected")) return;
    observer.disconnect();
    globalThis.connectedAtMs = performance.now();
  });
  observer.observe(document, { childList: true, subtree: true, characterData: true });
}

/** Runs in the bare page. It is connected at the server's first word, with no client library and no sign-in. */
function openOneSocket() {
  addEventListener("load", () => {
    const socket = new WebSocket(`ws://${location.host}/socket.io/?EIO=4&transport=websocket`);
    socket.addEventListener("message", () => (globalThis.connectedAtMs ??= performance.now()));
  });
}

/** In Chromium with an empty cache, on a slow link: from the entry link to "Connected", against the bare page. */
export async function measureConnecting(target) {
  const link = await openSlowLink(target.url);
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS });
  const time = async (path, script) => {
    const page = await browser.newPage();
    await page.addInitScript(script);
    await page.goto(link.url + path);
    if (!page.url().startsWith(link.url)) throw new Error(`${path} led around the slow link`);
    const ms = await (await page.waitForFunction(() => globalThis.connectedAtMs, null, { polling: 200 })).jsonValue();
    await page.close();
    return ms;
  };
  const [ours, bare] = [[], []];
  try {
    for (let round = 0; round < ROUNDS; round += 1) {
      ours.push(await time(`/join?workerId=slow-${round}`, noteConnected));
      bare.push(await time(BARE_PAGE, openOneSocket));
    }
  } finally {
    await browser.close();
    link.close();
  }
  return { connectedMs: median(ours), bareSocketMs: median(bare) };
}
