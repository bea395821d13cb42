import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../lib/store/open.ts";
import { endLease, renewLease } from "../../lib/store/server/processes.ts";
import { FaultyProxy } from "../support/proxy.ts";
import { testDatabase } from "../support/server.ts";

async function open() {
  const proxy = await FaultyProxy.before(testDatabase().url);
  const db = await openDatabase(proxy.url);
  onTestFinished(() => db.close().then(() => proxy.close()));
  const renew = (id, fresh = false) => renewLease(db, { id, fresh, seenAt: 1, leaseMs: 600_000 });
  return { proxy, db, renew };
}

test("a renewal is one round trip, since on a busy server each waits for a whole turn of the event loop", async () => {
  const { proxy, renew } = await open();
  await renew("a", true);
  proxy.roundTrips = 0;
  expect(await renew("a")).toEqual({ lost: new Map(), liveSeenAt: null });
  expect(proxy.roundTrips).toBe(1);
});

test("a lease that has run out is not renewed, and the others learn when it was last seen", async () => {
  const { db, renew } = await open();
  for (const id of ["a", "b", "c"]) await renew(id, true);
  await endLease(db, "b", 7);
  await endLease(db, "c", 9);
  expect(await renew("b")).toBeNull();
  const lost = new Map(Object.entries({ b: 7, c: 9 }));
  expect(await renew("a")).toEqual({ lost, liveSeenAt: null });
  expect(await renew("d", true)).toEqual({ lost, liveSeenAt: 1 });
});

test("a step back of the database's clock does not lengthen a dead process's lease", async () => {
  const { db, renew } = await open();
  await renew("dead", true);
  await db.write((tx) => tx.process.updateMany({ data: { expiresAt: { increment: 3_600_000 } } }));
  await renew("alive", true);
  await renew("later", true);
  const [alive, dead, later] = await db.read.process.findMany({ orderBy: { id: "asc" } });
  expect(dead.expiresAt).toBeGreaterThanOrEqual(alive.expiresAt);
  expect(dead.expiresAt).toBeLessThanOrEqual(later.expiresAt);
});
