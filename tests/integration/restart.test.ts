import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { settleAfresh } from "../../lib/rules/engine/settle.ts";
import { startProcess } from "../support/cli.ts";
import { testDatabase } from "../support/server.ts";
import { paramsOf } from "../support/site.ts";

test("after an outage the grace period starts when the server is back", async () => {
  let server = await startTestServer({ settings: { maxWaitSeconds: 7_200 } });
  const [returning, gone, droppedBefore] = await server.workers(3);
  await server.advance(45_000);
  await server.drop(droppedBefore);
  server = await server.restart({ downMs: 600_000 });
  expect(await returning.next("disconnect")).toBe("transport close");

  await server.advance(89_000);
  expect((await server.connect(returning.token)).state).toMatchObject({ phase: "waiting", waitedMs: 734_000 });
  expect(await server.task()).toMatchObject({ online: 1, away: 2 });
  await server.advance(1_000);
  for (const worker of [gone, droppedBefore]) {
    expect(await server.api.getOwnStay({ token: worker.token })).toMatchObject({
      waitedMs: 45_000,
      receipt: { reason: "disconnected" },
    });
  }
});

test("every deadline survives a restart", async () => {
  let server = await startTestServer({
    settings: { maxWaitSeconds: 100, maxBreakSeconds: 70, closesAt: "2030-01-01T12:05:00Z" },
  });
  const [seated, resting, waiting] = await server.workers(3);
  const tracked = await server.fire({ track: true, timeLimitSeconds: 80, maxAttempts: 1 });
  await seated.accept();
  await resting.send("break", { on: true });
  const expiring = await server.fire({ expiresInSeconds: 60, tags: ["nobody"] });
  const scheduled = await server.fire({ startAt: "2030-01-01T12:02:00Z", expiresInSeconds: 600 });

  server = await server.restart({ downMs: 10_000 });
  await Promise.all([resting, waiting].map(({ token }) => server.connect(token)));
  const fireState = (fire) => async () => (await server.api.getFire(fire)).state;
  const phase = (worker) => async () => (await server.api.getOwnStay({ token: worker.token })).phase;
  const start = server.clock.time - 10_000;
  for (const [atSeconds, read, before, after] of [
    [60, fireState(expiring), "open", "expired"],
    [70, phase(resting), "break", "ended"],
    [80, fireState(tracked), "filled", "failed"],
    [100, phase(waiting), "waiting", "ended"],
    [120, fireState(scheduled), "queued", "open"],
    [300, fireState(scheduled), "open", "cancelled"],
  ]) {
    await server.advance(start + atSeconds * 1_000 - 1 - server.clock.time);
    expect(await read()).toBe(before);
    await server.advance(1);
    expect(await read()).toBe(after);
  }
});

test("an alert that the outage cut short is shown afresh, and is no miss", async () => {
  let server = await startTestServer();
  const worker = await server.worker("w1");
  const fire = await server.fire();
  server = await server.restart({ downMs: 40_000 });
  const back = await server.connect(worker.token);
  expect(back.state.misses).toBe(0);
  expect(await back.next("alert")).toMatchObject({ fireId: fire.id, expiresInMs: 30_000 });
});

test("kill -9 during a fire loses no acknowledged seat and no earned pay", async () => {
  const server = await startProcess({ DATABASE_URL: testDatabase().url });
  await server.api.createTask({ name: "default", payCentsPerHour: 360_000, graceSeconds: 3, alertSeconds: 300 });
  const workers = await server.workers(60);
  await Promise.all(workers.map((worker) => worker.send("present")));
  const fire = await server.fire({ count: 40, track: true });

  // Each claim starts two more, so that some are in flight when the tenth answer kills the server.
  const acknowledged = new Map();
  const claiming = workers.slice(0, 45);
  await new Promise((resolve) => {
    const claimNext = (worker = claiming.shift()) =>
      worker?.socket.emit("claim", { fireId: fire.id }, ({ outcome, url }) => {
        if (outcome === "sent") acknowledged.set(worker, url);
        if (acknowledged.size === 10) resolve(server.child.kill("SIGKILL"));
        claimNext();
        claimNext();
      });
    claimNext();
  });
  await server.restart();

  for (const [worker, url] of acknowledged) {
    expect(await (await server.connect(worker.token)).next("go")).toEqual({ kind: "seat", url });
  }
  const { seatToken } = paramsOf([...acknowledged.values()][0]);
  await server.api.finishSeat({ seatToken, outcome: "completed" });
  expect((await server.api.getFire(fire)).sent).toBe((await server.api.listSeats(fire)).total);

  await expect.poll(() => server.task(), { timeout: 30_000 }).toMatchObject({ online: 0, away: 0 });
  for (const { workerId, state } of workers) {
    const settled = await server.api.getWaitTime({ workerId });
    expect(settled).toMatchObject({ final: true, totals: { stays: 1 } });
    expect(settled.payCents).toBeGreaterThanOrEqual(state.payCents);
  }
});

test("pay that a page was told survives a crash, however long ago the lease was renewed", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  await server.advance(45_000);
  await worker.send("present");
  const { pools, lease, taskIds } = server.core;
  const lostLongAgo = new Map([[lease.processId, 0]]);
  await pools.run(taskIds.get("default"), {
    decide: (draft) => settleAfresh(Object.assign(draft, { moment: { ...draft.moment, lostProcesses: lostLongAgo } })),
  });
  await server.advance(90_000);
  expect(await server.api.getWaitTime({ workerId: "w1" })).toMatchObject({ final: true, seconds: 45 });
});
