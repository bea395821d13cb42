import { chromium } from "@playwright/test";

/**
 * Each person in a test gets a window, for which Chromium would load its address bar's menus and start a spare
 * process. No page can tell, and together they cost more than the page does.
 */
const UNUSED_FEATURES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"];
const SWITCH = "--disable-features=";

const LEAN_ARGS = [
  "--disable-gpu",
  "--in-process-gpu",
  // Of the windows, and not of the pages in them.
  "--wm-window-animations-disabled",
  "--animation-duration-scale=0",
  // A page is closed before optimising its scripts could pay.
  "--js-flags=--no-turbofan --no-maglev",
];

/** Chromium heeds only the last such switch, so Playwright's own is read from a trial launch, and added to. */
export async function leanLaunchOptions(options) {
  const trial = await chromium.launchServer({ ...options, host: "127.0.0.1" });
  const own = trial.process().spawnargs.findLast((arg) => arg.startsWith(SWITCH));
  await trial.kill();
  const features = [own?.slice(SWITCH.length) ?? [], UNUSED_FEATURES].flat();
  return { ...options, args: [...(options.args ?? []), ...LEAN_ARGS, SWITCH + features.join(",")] };
}
