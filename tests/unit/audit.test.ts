import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

/** The files, and all that they import, however indirectly. */
function reachedFrom(files) {
  const reached = new Set(files);
  for (const file of reached) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8"), true, true).importedFiles) {
      if (fileName.startsWith(".")) reached.add(path.join(path.dirname(file), fileName));
    }
  }
  return [...reached];
}

const judgedAmong = (files) => reachedFrom(files).filter((file) => /^lib[\\/](rules|services)[\\/]/.test(file));

test.each(["auditor", "people", "platforms", "requester"])(
  "tests/audit/%s shares no code with what is judged",
  (name) => {
    const folder = path.join("tests", "audit", name);
    expect(judgedAmong(readdirSync(folder).map((file) => path.join(folder, file)))).toEqual([]);
  },
);

test("an import of the rules is found also where it is indirect", () => {
  expect(judgedAmong(["tests/support/local-server.ts"])).not.toEqual([]);
});
