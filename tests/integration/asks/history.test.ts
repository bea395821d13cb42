import { expect, onTestFinished, test } from "vitest";
import { ERASERS } from "../../../lib/services/privacy/tables.ts";
import { takeQuestion } from "../../support/answering.ts";
import { openReceiver } from "../../support/receiver.ts";
import { rowsOf } from "../../support/rows.ts";
import { startAsking } from "./setup.ts";

/** A worker who has answered three asks, waited a second before each, and been paid. */
async function afterAnswers() {
  const { server, workers, ask } = await startAsking(1, { returnToPool: true, payCentsPerHour: 3_600 });
  const receiver = await openReceiver();
  onTestFinished(receiver.close);
  await server.api.createWebhook({ url: receiver.url, events: ["seat.finished", "fire.finished"] });
  let [worker] = workers;
  for (let done = 0; done < 3; done += 1) {
    await server.advance(1_000);
    await ask({ choices: undefined });
    worker = await (await (await takeQuestion(server, worker)).answer("Secret")).next();
  }
  return { server, worker };
}

test("a worker's totals count each ended stay once, and the open one so far", async () => {
  const { server } = await afterAnswers();
  await server.advance(2_000);
  const { totals } = await server.api.getWaitTime({ workerId: "w1" });
  expect(totals).toEqual({ stays: 4, seconds: 5, payCents: { USD: 5 } });
});

test("an erasure that was cut off after the records were renamed is finished by repeating it", async () => {
  const { server, worker } = await afterAnswers();
  await worker.send("leave");
  await server.api.markPaid({ task: "default" });
  const { db } = server.core;
  const target = { taskId: (await db.read.task.findFirst()).id, workerKey: "w1", pseudonym: "erased-first" };
  await db.write(async (tx) => {
    for (const erase of Object.values(ERASERS)) await erase?.(tx, target);
  });
  await (await server.worker("w1")).send("leave");

  await server.api.eraseWorker({ workerId: "w1" });
  const rows = await rowsOf(server.database.url, ["stay", "seat", "webhookDelivery"]);
  expect(JSON.stringify(rows, (_key, value) => (typeof value === "bigint" ? 0 : value))).not.toMatch(/Secret|w1\\?"/);
  expect(await db.read.stay.count({ where: { workerKey: "erased-first" } })).toBe(4);
  expect(await db.read.webhookDelivery.count()).toBe(3);
});
