import { expect, onTestFinished, test } from "vitest";
import { isOutage, isWriteConflict } from "../../lib/store/errors.ts";
import { openDatabase } from "../../lib/store/open.ts";
import { DATABASE_KIND } from "../support/database.ts";
import { testDatabase } from "../support/server.ts";

// Both databases must give Prisma the same answers, though the adapter for SQLite is our own.

async function open() {
  const db = await openDatabase(testDatabase().url);
  onTestFinished(() => db.close());
  const data = [
    { id: "a", seenAt: 1, expiresAt: 1 },
    { id: "b", seenAt: 1, expiresAt: 2 },
    { id: "c", seenAt: 2, expiresAt: 2 },
  ];
  await db.write((tx) => tx.process.createMany({ data }));
  return db;
}

/** Has "a" at one end and "b" at the other, so that a list which is sent in parts has them in different ones. */
const ids = (count) => ["a", ...Array.from({ length: count - 2 }, (_, index) => `x${index}`), "b"];

test("an average keeps its fraction after a whole one, and a count stays an integer", async () => {
  const { read } = await open();
  expect(
    await read.$queryRaw`SELECT CAST(AVG("seenAt") AS REAL) AS "mean", COUNT(*) AS "count", MIN("id") AS "first"
      FROM "Process" GROUP BY "expiresAt" ORDER BY "expiresAt"`,
  ).toEqual([
    { mean: 1, count: 1n, first: "a" },
    { mean: 1.5, count: 2n, first: "b" },
  ]);
});

test("a computed column may hold nulls, integers and fractions", async () => {
  const { read } = await open();
  const rows = await read.$queryRaw`
    SELECT CASE "id" WHEN 'b' THEN 1 WHEN 'c' THEN CAST(1.5 AS REAL) END AS "value" FROM "Process" ORDER BY "id"`;
  expect(rows.map(({ value }) => value)).toEqual([null, 1, 1.5]);
});

test("a big integer is stored, read and divided exactly", async () => {
  const db = await open();
  const seenAt = 2n ** 53n + 1n;
  await db.write((tx) => tx.process.update({ where: { id: "a" }, data: { seenAt } }));
  expect(await db.read.process.findFirst({ where: { seenAt } })).toMatchObject({ id: "a", seenAt });
  expect(await db.read.$queryRaw`SELECT "seenAt" / ${2n} AS "half" FROM "Process" ORDER BY "id"`).toEqual(
    [2n ** 52n, 0n, 1n].map((half) => ({ half })),
  );
});

test.for([1_000, 30_000])("a list of %i values can be ordered, limited, grouped and left out", async (count) => {
  const db = await open();
  const { process } = db.read;
  const where = { id: { in: ids(count) } };
  expect(await process.findMany({ where, orderBy: { id: "desc" }, take: 1 })).toMatchObject([{ id: "b" }]);
  expect(await process.groupBy({ by: ["seenAt"], where, _count: true })).toEqual([{ seenAt: 1n, _count: 2 }]);
  expect(await process.count({ where: { id: { notIn: ids(count) } } })).toBe(1);
  expect(await db.write((tx) => tx.process.deleteMany({ where }))).toEqual({ count: 2 });
});

test("a transaction inside another is undone alone", async () => {
  const db = await open();
  await db.write(async (tx) => {
    await tx.process.delete({ where: { id: "a" } });
    const inner = tx.$transaction(async (nested) => {
      await nested.process.deleteMany();
      throw new Error("undo");
    });
    await expect(inner).rejects.toThrow("undo");
  });
  expect(await db.read.process.count()).toBe(2);
});

test.for([
  ["too many values", (tx) => tx.process.count({ where: { id: { notIn: ids(40_000) } } })],
  ["a value without a place", (tx) => tx.$queryRawUnsafe("SELECT 1", 1)],
  ["too many columns", (tx) => tx.$queryRawUnsafe(`SELECT ${Array(3_000).fill(1).join()}`)],
  ["an unknown column", (tx) => tx.$queryRaw`SELECT nothing_here FROM "Process"`],
  ["an integer of 65 bits", (tx) => tx.$queryRaw`SELECT "id" FROM "Process" WHERE "seenAt" = ${2n ** 64n}`],
  ["a missing value", (tx) => tx.$executeRaw`INSERT INTO "Process" ("id") VALUES ('d')`],
])("a statement with %s is a fault, and no outage", async ([, statement]) => {
  const error = await (await open()).write(statement).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect([isOutage(error), isWriteConflict(error)], error.message).toEqual([false, false]);
});

test("a duplicate is a conflict that names its key", async () => {
  const db = await open();
  const error = await db
    .write((tx) => tx.process.create({ data: { id: "a", seenAt: 0, expiresAt: 0 } }))
    .catch((thrown) => thrown);
  expect(isWriteConflict(error)).toBe(true);
  expect(error.message).toContain(DATABASE_KIND === "sqlite" ? "(`id`)" : "`Process_pkey`");
});
