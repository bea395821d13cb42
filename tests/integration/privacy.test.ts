import { expect, onTestFinished, test } from "vitest";
import { tablesOfModels } from "../support/prisma-models.ts";
import { openReceiver } from "../support/receiver.ts";
import { startTestServer } from "../support/server.ts";
import { paramsOf } from "../support/site.ts";

const task = "default";
const workerId = "Secret-Worker";

async function wholeDatabase({ core }) {
  const tables = await Promise.all(
    tablesOfModels("sqlite").map(({ name }) => core.db.read.$queryRawUnsafe(`SELECT * FROM "${name}"`)),
  );
  return JSON.stringify(tables, (_, value) => (typeof value === "bigint" ? String(value) : value));
}

test("erasing leaves no trace of the id or parameters in any table, and every total as it was", async () => {
  const server = await startTestServer({ settings: { seatPayCents: 30, basePayCents: 100 } });
  const { api } = server;
  const receiver = await openReceiver();
  onTestFinished(receiver.close);
  await api.createWebhook({ url: receiver.url });
  await api.allow({ task, file: workerId });
  await api.tag({ task, tag: "good", file: workerId });
  const worker = await server.worker(workerId, { params: { email: "secret-address" } });
  await server.advance(90_000);

  const fire = await server.fire({ count: 2, track: true, workerIds: [workerId.toUpperCase(), "other"] });
  const { seatToken } = paramsOf((await worker.accept()).url);
  await api.finishSeat({ seatToken, outcome: "completed", info: "secret-answer" });
  await api.cancelFire(await server.fire({ after: fire.id, excludeWorkers: true }));
  await api.adjustPay({ task, workerId, cents: 5, reason: "Thanks, Secret-Worker" });
  await api.markPaid({ task });
  await api.settleRewards({ task, as: "paid" });
  await api.banEverywhere({ file: workerId });
  const totals = async () => [(await server.task()).spend, await api.listPay(), await api.getFire(fire)];
  const before = await totals();
  expect(await wholeDatabase(server)).toMatch(/secret-worker/i);

  const { pseudonym, stays } = await api.eraseWorker({ workerId: "secret-worker" });
  expect(stays).toBe(1);
  expect(await wholeDatabase(server)).not.toMatch(/secret-(worker|address|answer)/i);
  expect(await totals()).toEqual(before);
  expect((await server.request("/api/tasks/default/pay.csv")).text).toContain(`${pseudonym},90,55,0,`);
  await expect(api.getWaitTime({ workerId })).rejects.toMatchObject({ status: 404 });
  await expect(server.worker("stranger")).rejects.toMatchObject({ code: "not_allowed" });

  // The fire is still live, so a process's copy of it could bring the id back.
  const review = await server.fire({ after: fire.id, excludeWorkers: true });
  await api.cancelFire(fire);
  await api.cancelFire(review);
  expect(await wholeDatabase(server)).not.toMatch(/secret-worker/i);
});

test("a worker who is waiting, working or unpaid is not erased, in any task", async () => {
  const server = await startTestServer();
  const erase = () => server.api.eraseWorker({ workerId });
  await (await server.worker(workerId, { task: "earlier" })).send("leave");
  const worker = await server.worker(workerId);
  await server.advance(9_000);
  await expect(erase()).rejects.toThrow(/still taking part in "default"/);

  await server.fire({ track: true });
  const { seatToken } = paramsOf((await worker.accept()).url);
  await expect(erase()).rejects.toThrow(/still taking part/);
  await server.api.finishSeat({ seatToken, outcome: "completed" });
  await expect(erase()).rejects.toThrow(/unpaid earnings/);
  expect((await server.api.listStays({ workerId })).total).toBe(2);

  await server.api.markPaid({ task });
  expect(await erase()).toMatchObject({ stays: 2 });
  await expect(erase()).rejects.toMatchObject({ status: 404 });
});
