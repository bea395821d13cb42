import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "@playwright/test";

// axe is run directly, because its Playwright wrapper opens a tab and loads axe twice for every run.
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

async function violationsOn(page) {
  for (const frame of page.frames()) {
    if (!(await frame.evaluate(() => "axe" in globalThis))) await frame.evaluate(`${AXE};undefined`);
  }
  return page.evaluate(async () => {
    const { violations } = await axe.run({ resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`);
  });
}

let shots = 0;

/** With `SCREENSHOTS` set to a folder, keeps a picture of each page that is checked, to be looked at. */
async function keepPicture(page, look) {
  if (!process.env.SCREENSHOTS) return;
  const name = `${test.info().title.replace(/\W+/g, "-").slice(0, 30)}-${shots}-${look}.png`;
  await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}`, fullPage: true });
}

/** Checks the page as it is now with axe, in light and dark, and that nothing sticks out at phone width. */
export async function expectAccessible(page) {
  shots += 1;
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    expect(await violationsOn(page), `axe's findings in ${colorScheme} mode`).toEqual([]);
    await keepPicture(page, colorScheme);
  }
  const size = page.viewportSize();
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await keepPicture(page, "phone");
  await page.setViewportSize(size);
}
