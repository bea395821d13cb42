import { readdirSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { FORMATS, readRecord } from "../../releases/records.ts";
import { surfaceBreaks } from "../../releases/surface/compare.ts";
import { declaredSurface } from "../../releases/surface/declared.ts";

let today;
beforeAll(async () => {
  today = await declaredSurface(process.cwd());
});

test("no release has been dropped from the record", () => {
  expect(FORMATS).toContain("format-2");
  expect(new Set(FORMATS)).toEqual(new Set(FORMATS.map((_, index) => `format-${index + 1}`)));
});

test.each(FORMATS)("the events, errors, settings, flags, exports and migrations of %s are all kept", (format) => {
  expect(surfaceBreaks(JSON.parse(readRecord(format, "surface.json")), today)).toEqual([]);
});

test.each(FORMATS)("no migration is put before one that %s released", (format) => {
  const released = Object.keys(JSON.parse(readRecord(format, "surface.json")).migrations);
  const earlier = (file) => released.some((each) => each.split("/")[2] > file.split("/")[2]);
  expect(Object.keys(today.migrations).filter((file) => !released.includes(file) && earlier(file))).toEqual([]);
});

test("both databases have the same migrations, since a backup of one is a database of the other", () => {
  expect(readdirSync("prisma/postgresql/migrations")).toEqual(readdirSync("prisma/sqlite/migrations"));
});
