import path from "node:path";
import { expect, test } from "vitest";
import { backUp } from "../../../lib/store/transfer/backup.ts";
import { FORMATS } from "../../releases/records.ts";
import { restoreStudy } from "../../releases/restore.ts";
import { testFolder } from "../../support/cli.ts";
import { postgresQuery } from "../../support/database.ts";

test("a newer format, whose tables would be left behind, is not backed up", async ({ onTestFinished }) => {
  const { database, remove } = await restoreStudy(FORMATS[0], { now: Date.now });
  onTestFinished(remove);
  await postgresQuery(`INSERT INTO ${database.schema}._prisma_migrations (id, checksum, migration_name, finished_at)
    VALUES ('1', '1', '99990101000000_future', now())`);

  const backup = backUp(database.url, path.join(testFolder(), "backup.db"), () => {});

  await expect(backup).rejects.toThrow("from a newer Retainer");
});
