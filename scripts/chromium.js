import { existsSync } from "node:fs";
import path from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Keeps the browser from calling home while it runs tests. */
export const CHROMIUM_ARGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];

/**
 * The browser that `CHROMIUM_PATH` names, or else one on the PATH. Without either, Playwright's own is used.
 * @returns {string | undefined}
 */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROMIUM_PATH || candidates.find((file) => existsSync(file));
}
