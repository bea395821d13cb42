import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { task } from "./setup.ts";

/** Holds back all that a worker's socket sends, as stalled Wi-Fi does, until the returned function is called. */
function stall({ socket }) {
  const { ws } = socket.io.engine.transport;
  const held = [];
  ws.send = (...packet) => held.push(packet);
  return () => {
    delete ws.send;
    for (const packet of held) ws.send(...packet);
  };
}

const expectOnline = (server, count) => expect.poll(async () => (await server.task()).online).toBe(count);

test("a stalled link leaves the count and is not sent, but keeps its socket, alert, place in a group and pay", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour: 3_600, graceSeconds: 0, maxMisses: 1 } });
  const [held, partner, clicking, idle] = await server.workers(4);
  await server.fire({ mode: "together", count: 2, workerIds: ["w1", "w2"] });
  await server.fire({ workerIds: ["w3"] });
  await server.fire({ workerIds: ["w4"] });
  await held.accept();
  const { fireId } = await clicking.next("alert");
  const recoveries = [held, clicking, idle].map(stall);
  await expectOnline(server, 1);
  expect((await server.task()).away).toBe(3);

  expect(await partner.accept()).toEqual({ outcome: "held" });
  const click = clicking.claim(fireId);
  await server.advance(20_000);
  for (const recover of recoveries.slice(0, 2)) recover();
  expect(await click).toMatchObject({ outcome: "sent" });
  expect(await held.ended()).toMatchObject({ phase: "sent", payCents: 20 });

  // An alert that runs out during a stall is no miss, and starts afresh.
  await server.advance(40_000);
  recoveries[2]();
  await expectOnline(server, 1);
  expect((await idle.seen("alert")).at(-1)).toMatchObject({ expiresInMs: 30_000 });
  expect(idle.state).toMatchObject({ misses: 0, payCents: 60 });
  for (const worker of [held, clicking, idle]) expect(await worker.seen("disconnect")).toEqual([]);
});

test("an alert that runs out while the server is paused is no miss", async () => {
  const server = await startTestServer({ settings: { maxMisses: 1 } });
  await server.worker("w1");
  await server.fire();
  // Time passes, and no timer runs.
  server.clock.time += 40_000;
  await server.advance(0);
  expect((await server.api.listWorkers({ task })).items).toMatchObject([{ online: true, misses: 0 }]);
});
