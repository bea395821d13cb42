import { describe, expect, test } from "vitest";
import { openDatabase } from "../../../lib/store/open.ts";
import { answersTo } from "../../releases/answers.ts";
import { correctedAnswers, correctedRows, isAdded } from "../../releases/corrections.ts";
import { FORMATS, PUBLIC_URL } from "../../releases/records.ts";
import { contentsOf } from "../../releases/tables.ts";
import { restored, upgraded } from "./setup.ts";

describe.each(FORMATS)("a database of %s", (format) => {
  test("keeps every row, and every value in the columns that remain", async () => {
    const { database } = await restored(format);
    const before = await contentsOf(database);

    await (await openDatabase(database.url)).close();

    // What a column held before it was moved elsewhere is checked through the API.
    const { tables } = await contentsOf(database);
    const remaining = (name, row) => Object.entries(row).filter(([column]) => column in (tables[name]?.[0] ?? row));
    for (const [name, rows] of Object.entries(before.tables)) {
      expect(rows, name).not.toEqual([]);
      const kept = tables[name].filter((row) => !isAdded(name, row));
      const expected = correctedRows(name, rows, before.tables);
      expect(kept, name).toMatchObject(expected.map((row) => Object.fromEntries(remaining(name, row))));
    }
  });

  test("still refuses to change pay that was earned", async () => {
    const db = await openDatabase((await restored(format)).database.url);
    const changes = [
      `DELETE FROM "LedgerEntry"`,
      `UPDATE "LedgerEntry" SET "cents" = 1`,
      `UPDATE "Stay" SET "payCents" = 1 WHERE "endedAt" IS NOT NULL`,
    ];
    try {
      for (const sql of changes) {
        await expect(db.write((tx) => tx.$executeRawUnsafe(sql))).rejects.toThrow("Earned pay cannot be changed");
      }
    } finally {
      await db.close();
    }
  });

  test("gives every answer and total that its release gave", async () => {
    const { server, recorded } = await upgraded(format);
    // A stopped recruiter's first reading changes what its budget holds.
    await expect.poll(() => server.core.db.read.recruiter.count({ where: { nextRunAt: 0 } })).toBe(0);

    const answers = await answersTo(server, Object.keys(recorded.answers), recorded);

    const expected = correctedAnswers(format, recorded.answers);
    for (const [question, answer] of Object.entries(expected)) {
      expect.soft({ [question]: answers[question] }).toMatchObject({ [question]: answer });
    }
  });

  test("honours the admin token, the console's cookie, the keys and the signed links that it handed out", async () => {
    const { server, recorded } = await upgraded(format, { env: { RETAINER_ADMIN_TOKEN: "" } });
    const statusOf = async (path, options) => (await server.request(path, { token: null, ...options })).status;

    expect(await statusOf("/api/keys", { token: recorded.adminToken })).toBe(200);
    expect(await statusOf("/api/keys", { headers: { cookie: recorded.cookie } })).toBe(200);
    expect(await statusOf("/api/tasks/study", { token: recorded.apiKey })).toBe(200);
    expect(await statusOf("/api/tasks/study/payouts", { token: recorded.apiKey, json: {} })).toBe(200);
    expect(await statusOf("/api/tasks/study", { token: recorded.revokedKey })).toBe(401);

    const link = recorded.signedLinks["not-yet-here"].replace(PUBLIC_URL, "");
    const { headers } = await server.request(link, { token: null });
    const { state } = await server.connect(headers.get("location").replace("/wait#", ""));
    expect(state).toMatchObject({ workerId: "not-yet-here", phase: "waiting" });
  });
});
