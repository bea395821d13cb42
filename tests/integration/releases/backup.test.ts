import path from "node:path";
import { expect, test } from "vitest";
import { backUp } from "../../../lib/store/transfer/backup.ts";
import { FORMATS } from "../../releases/records.ts";
import { contentsOf } from "../../releases/tables.ts";
import { testFolder } from "../../support/cli.ts";
import { tablesOfModels } from "../../support/prisma-models.ts";
import { restored, upgrade, withEveryTableFilled } from "./setup.ts";

async function backupOf(database) {
  const file = path.join(testFolder(), "backup.db");
  await backUp(database.url, file, () => {});
  return { file, url: `file:${file}` };
}

test("a backup holds every row of every model", async () => {
  const database = await withEveryTableFilled(FORMATS[0]);
  const source = await contentsOf(database);
  const unfilled = tablesOfModels("sqlite").filter(({ name }) => !source.tables[name]?.length);
  expect(
    unfilled.map(({ name }) => name),
    "Give these rows in withEveryTableFilled",
  ).toEqual([]);

  expect(await contentsOf(await backupOf(database))).toEqual(source);
});

test.each(FORMATS)("a backup of %s before the upgrade changes nothing, and keeps that format", async (format) => {
  const study = await restored(format);
  const before = await contentsOf(study.database);

  const backup = await backupOf(study.database);

  expect(await contentsOf(study.database)).toEqual(before);
  expect(await contentsOf(backup)).toEqual(before);
  const { api } = await upgrade({ ...study, database: backup });
  expect(await api.listPay()).toMatchObject(study.recorded.answers["/api/pay"]);
});
