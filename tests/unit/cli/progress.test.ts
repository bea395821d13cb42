import { expect, test } from "vitest";
import { withProgress } from "../../../lib/cli/progress.ts";

async function shown(isTTY, steps) {
  const written = [];
  let time = 0;
  const work = async (report) => {
    for (const [at, ...progress] of steps) {
      time = at;
      report(...progress);
    }
  };
  await withProgress("Copying", work, { isTTY, write: (text) => written.push(text) }, () => time);
  return written;
}

test("quick work shows no progress in a log", async () => {
  expect(await shown(false, [[500, 1, 2]])).toEqual([]);
});

test("long work adds a line to a log now and then", async () => {
  const steps = [
    [2_000, 1, 4],
    [2_500, 2, 4],
    [4_000, 3, 4],
    [6_000, 2_500_000],
  ];
  expect(await shown(false, steps)).toEqual(["Copying: 25%\n", "Copying: 75%\n", "Copying: 2.5 MB\n"]);
});

test("a terminal's line is redrawn, and wiped at the end", async () => {
  expect(await shown(true, [[300, 1, 2]])).toEqual(["\r\x1b[KCopying: 50%", "\r\x1b[K"]);
});
