import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DATABASE_KIND } from "../../support/database.ts";
import { startTestServer } from "../../support/server.ts";
import { RATE, task } from "./setup.ts";

const MIGRATION = `prisma/${DATABASE_KIND}/migrations/20261226000000_payment_parts/migration.sql`;

/** Forgets how much of each payment is adjustments, and lets the migration work that out. */
function migrateAgain({ core }) {
  const sql = readFileSync(MIGRATION, "utf8");
  return core.db.write(async (tx) => {
    await tx.payment.updateMany({ data: { adjustmentCents: 0 } });
    await tx.$executeRawUnsafe(sql.slice(sql.indexOf("UPDATE")));
  });
}

describe.each([
  ["as they are recorded", () => {}],
  ["from before the upgrade", migrateAgain],
])("with payments %s", (_, upgrade) => {
  /** `w1` has earned 60 cents. */
  async function start() {
    const server = await startTestServer({ settings: RATE });
    const earn = async (cents) => {
      await server.worker("w1");
      await server.advance(cents * 1_000);
      await server.api.dismiss({ task });
    };
    const adjust = async (cents) => {
      await server.advance(1);
      return server.api.adjustPay({ task, workerId: "w1", cents, reason: "A test" });
    };
    const setAside = (upTo) => server.api.createPayout({ task, method: "hand", upTo });
    const expectRevocable = (cents) => expect(adjust(-cents - 1)).rejects.toThrow(`come to ${cents} cents`);
    await earn(60);
    return { server, earn, adjust, setAside, expectRevocable };
  }

  test("an adjustment that was paid is not taken out of later earnings", async () => {
    const { server, earn, adjust, expectRevocable } = await start();
    await adjust(600);
    await adjust(-100);
    await server.api.markPaid({ task });
    await earn(300);
    await upgrade(server);
    await expectRevocable(0);
    await adjust(40);
    await expectRevocable(40);
    expect(await adjust(-40)).toMatchObject({ owedCents: 300 });
  });

  test("an adjustment made after the preview can still be taken back", async () => {
    const { server, adjust, expectRevocable } = await start();
    const { upTo } = await server.api.previewPayout({ task, method: "hand" });
    await adjust(500);
    await server.api.markPaid({ task, upTo });
    await upgrade(server);
    await expectRevocable(500);
  });

  test("an adjustment can be taken back again once its payment has failed", async () => {
    const { server, earn, adjust, setAside, expectRevocable } = await start();
    await adjust(500);
    const { id } = await setAside();
    await earn(300);
    await upgrade(server);
    await expectRevocable(0);
    await server.api.resolvePayout({ id, paid: false });
    expect(await adjust(-500)).toMatchObject({ owedCents: 360 });
  });

  test("earned pay that is owed again does not free an adjustment that was paid", async () => {
    const { server, adjust, setAside, expectRevocable } = await start();
    const { id } = await setAside();
    await adjust(500);
    await server.api.markPaid({ task });
    await upgrade(server);
    await server.api.resolvePayout({ id, paid: false });
    await expectRevocable(0);
  });
});
