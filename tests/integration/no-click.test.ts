import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { paramsOf } from "../support/site.ts";

async function alerted(workers) {
  const alerts = await Promise.all(workers.map((worker) => worker.seen("alert")));
  return workers.filter((_, index) => alerts[index].length > 0).map((worker) => worker.workerId);
}

test("an instant fire sends the longest-waiting online workers, with no alert", async () => {
  const server = await startTestServer();
  const [away, ...workers] = await server.workers(4);
  await server.drop(away);
  const fire = await server.fire({ mode: "instant", count: 2 });

  expect(await server.api.waitForFire({ id: fire.id, until: "filled" })).toMatchObject({ sent: 2, held: 0 });
  expect((await server.api.listSeats(fire)).items.map((seat) => seat.workerId).sort()).toEqual(["w2", "w3"]);
  expect(await workers[0].seen("go")).toHaveLength(1);
  expect(await workers[2].seen("go")).toEqual([]);
  expect(await alerted(workers)).toEqual([]);
});

test("a page that does not confirm within 3 s is replaced, and can no longer use that seat", async () => {
  const server = await startTestServer();
  const frozen = await server.worker("frozen", { confirms: false });
  const next = await server.worker("next", { confirms: false });
  const fire = await server.fire({ mode: "instant", track: true });
  const { seatToken } = paramsOf((await frozen.next("go")).url);
  await server.advance(2_999);
  expect(await next.seen("go")).toEqual([]);
  await server.advance(1);

  await next.next("go");
  expect(await frozen.claim(fire.id)).toEqual({ outcome: "closed" });
  expect(await next.claim(fire.id)).toMatchObject({ outcome: "sent" });
  await expect(server.api.finishSeat({ seatToken, outcome: "completed" })).rejects.toMatchObject({ status: 410 });
  const again = await server.connect(frozen.token);
  expect(again.state).toMatchObject({ phase: "waiting", waitedMs: 3_000, misses: 0 });
  expect(await again.seen("go")).toEqual([]);
});

test("alertCount disturbs only the longest-waiting, and widens when they do not answer", async () => {
  const server = await startTestServer();
  const workers = await server.workers(7);
  const fire = await server.fire({ alertCount: 2, widenAfterSeconds: 5 });
  expect(await alerted(workers)).toEqual(["w1", "w2"]);
  expect(await workers[6].claim(fire.id)).toEqual({ outcome: "closed" });

  await server.advance(5_000);
  expect(await alerted(workers)).toEqual(["w1", "w2", "w3", "w4"]);
  expect(await workers[3].next("alert")).toMatchObject({ expiresInMs: 30_000 });
  await workers[3].claim(fire.id);
  await server.advance(60_000);
  expect(await alerted(workers.slice(4))).toEqual([]);
});

test("with alertCount, an alerted worker who leaves is replaced at once, and one who accepts is not", async () => {
  const server = await startTestServer();
  const workers = await server.workers(4);
  await server.fire({ count: 2, alertCount: 2 });
  await workers[0].accept();
  expect(await alerted(workers.slice(2))).toEqual([]);
  await workers[1].send("leave");
  expect(await alerted(workers.slice(2))).toEqual(["w3"]);
});

async function atAttention(options) {
  const server = await startTestServer();
  const [other, a, b] = await server.workers(3, options);
  const call = await server.api.getReady({ task: "default", count: 2, holdSeconds: 20 });
  expect(await other.next("alert")).toMatchObject({ kind: "ready" });
  expect(await a.accept()).toEqual({ outcome: "held" });
  expect(await b.accept()).toEqual({ outcome: "held" });
  expect(await server.api.getFire(call)).toMatchObject({ mode: "ready", state: "filled", sent: 2, url: null });
  expect(a.state.attentiveForMs).toBe(20_000);
  return { server, other, a, b };
}

test.each(["race", "instant", "together"])(
  "workers at attention go to the next %s fire with no click",
  async (mode) => {
    const { server, other } = await atAttention();
    const fire = await server.fire({ mode, count: 2 });
    await server.api.waitForFire({ id: fire.id, until: "filled" });
    expect((await server.api.listSeats(fire)).items.map((seat) => seat.workerId).sort()).toEqual(["w2", "w3"]);
    expect(await other.seen("alert")).toHaveLength(1);
  },
);

test("the others are alerted for a seat that a worker at attention does not confirm", async () => {
  const { server, other, a } = await atAttention({ confirms: false });
  const fire = await server.fire({ count: 2 });
  await a.claim(fire.id);
  expect(await other.claim(fire.id)).toEqual({ outcome: "full" });
  await server.advance(3_000);
  expect(await other.next("alert")).toMatchObject({ fireId: fire.id, expiresInMs: 30_000 });
});

test("attention runs out, and a later fire asks for a click", async () => {
  const { server, a } = await atAttention();
  await server.advance(20_000);
  const fire = await server.fire();
  expect(await a.next("alert")).toMatchObject({ fireId: fire.id });
  expect(a.state.attentiveForMs).toBeNull();
});

test("a fire does not wait behind a get-ready call that is still open", async () => {
  const server = await startTestServer();
  const [ready, slow] = await server.workers(2);
  const call = await server.api.getReady({ task: "default", count: 2 });
  await ready.accept();
  const fire = await server.fire({ count: 2 });

  expect(await ready.next("go")).toMatchObject({ kind: "offer" });
  expect(await slow.next("alert", (alert) => alert.fireId === fire.id)).toMatchObject({ kind: "race" });
  expect(await server.api.getFire(call)).toMatchObject({ state: "expired", sent: 1 });
});
