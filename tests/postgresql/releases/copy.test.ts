import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { backUp } from "../../../lib/store/transfer/backup.ts";
import { copyToPostgres } from "../../../lib/store/transfer/copy.ts";
import { restored, upgrade, withEveryTableFilled } from "../../integration/releases/setup.ts";
import { FORMATS } from "../../releases/records.ts";
import { contentsOf } from "../../releases/tables.ts";
import { testFolder } from "../../support/cli.ts";
import { tablesOfModels } from "../../support/prisma-models.ts";
import { testDatabase } from "../../support/server.ts";

const quietly = () => {};

test("a copy holds every row of every model", async () => {
  const source = await withEveryTableFilled(FORMATS[0], "sqlite");
  const target = testDatabase();

  const counts = await copyToPostgres(source.file, target.url, quietly);

  const unfilled = tablesOfModels("sqlite").filter(({ name }) => !counts[name]);
  expect(
    unfilled.map(({ name }) => name),
    "Give these rows in withEveryTableFilled",
  ).toEqual([]);
  expect(await contentsOf(target)).toEqual(await contentsOf(source));
});

test.each(FORMATS.flatMap((format) => ["sqlite", "postgresql"].map((kind) => [format, kind])))(
  "a backup of %s on %s is upgraded as it is copied, stays as it was, and leaves no copy behind",
  async (format, kind) => {
    const study = await restored(format, kind);
    const [file, scratch, database] = [path.join(testFolder(), "backup.db"), testFolder(), testDatabase()];
    await backUp(study.database.url, file, quietly);
    const bytes = readFileSync(file);
    vi.stubEnv("TMPDIR", scratch);
    onTestFinished(() => vi.unstubAllEnvs());

    await copyToPostgres(file, database.url, quietly);

    expect(readFileSync(file).equals(bytes)).toBe(true);
    expect(readdirSync(scratch)).toEqual([]);
    const { api, reconnect } = await upgrade({ ...study, database });
    expect(await api.listPay()).toMatchObject(study.recorded.answers["/api/pay"]);
    expect((await reconnect("misser")).state).toMatchObject(study.recorded.answers["stay of misser"]);
  },
);

test("an empty file is not taken for an older format", async () => {
  const file = path.join(testFolder(), "backup.db");
  writeFileSync(file, "");

  await expect(copyToPostgres(file, testDatabase().url, quietly)).rejects.toThrow("is empty. Check the path.");
});
