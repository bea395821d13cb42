import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { endpoints } from "../../lib/contract/endpoints/index.ts";
import { recordSamples } from "../../lib/services/reports/stats.ts";

test("stats give pool size, spend, and the median and 90th percentile of response times", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour: 3_600 } });
  const workers = await server.workers(10);
  await recordSamples(server.core);
  const fire = await server.fire({ count: 10 });
  for (const worker of workers) {
    await server.advance(1_000);
    await worker.claim(fire.id);
  }
  const stats = await server.api.getStats({ task: "default" });
  expect(stats).toMatchObject({
    medianMs: 5_000,
    p90Ms: 9_000,
    responses: [{ count: 10, medianMs: 5_000, p90Ms: 9_000 }],
  });
  expect(stats.samples.at(0)).toMatchObject({ at: "2030-01-01T12:00:00.000Z", spentCents: 0 });
  expect(stats.samples.at(-1)).toEqual({ at: "2030-01-01T12:00:10.000Z", online: 0, spentCents: 55 });
});

test("metrics count workers and seats, with task names escaped", async () => {
  const server = await startTestServer();
  const [worker] = await server.workers(3, { task: 'a "b"' });
  await server.fire({ task: 'a "b"' });
  await worker.accept();
  const { text } = await server.request("/metrics");
  expect(text).toContain('retainer_workers{task="a \\"b\\"",state="online"} 2');
  expect(text).toContain('retainer_stays_ended_total{reason="sent"} 1');
  expect(text).toMatch(/^process_resident_memory_bytes \d+/m);
});

test("the OpenAPI document describes every route, with the schemas that the server enforces", async () => {
  const server = await startTestServer();
  const { paths, components } = (await server.request("/api/openapi.json", { token: null })).json;
  const operations = Object.values(paths).flatMap((path) => Object.values(path));
  expect(operations.map((operation) => operation.operationId).sort()).toEqual(Object.keys(endpoints).sort());

  const schema = components.schemas.FireRequest;
  expect(schema.required).toEqual(["url", "count"]);
  expect(schema.properties.mode).toMatchObject({ default: "race", enum: ["race", "instant", "together"] });
  expect(schema.properties.count.anyOf).toMatchObject([{ type: "integer", minimum: 1 }, { const: "all" }]);
});

test("simulated workers are marked, stay out of a real task called demo, answer fires and earn nothing", async () => {
  const server = await startTestServer();
  await server.api.createTask({ name: "demo" });
  const { task, sampleTaskUrl } = await server.api.simulate({ count: 3 });
  await server.api.updateTask({ task, quickBonusCents: 5, basePayCents: 100 });
  await server.api.simulate({ count: 1 });
  expect(await server.task(task)).toMatchObject({ name: "demo-2", demo: true, online: 4 });
  expect((await server.api.listWorkers({ task })).items.every((stay) => stay.simulated)).toBe(true);

  await server.advance(90_000);
  const { id } = await server.fire({ task, url: sampleTaskUrl, count: 2 });
  await server.api.waitForFire({ id, until: "filled" });
  await server.api.dismiss({ task });
  expect(await server.core.db.read.ledgerEntry.count()).toBe(0);
  expect((await server.task(task)).spend.spentCents).toBe(0);
});

test("neither heartbeats nor an alert to everyone write a worker's row", async () => {
  const server = await startTestServer();
  const workers = await server.workers(5);
  const rows = () => server.core.db.read.stay.findMany({ orderBy: { id: "asc" } });
  const before = await rows();
  for (let ping = 0; ping < 2; ping += 1) await new Promise((resolve) => workers[0].socket.io.once("ping", resolve));
  await server.fire();
  await Promise.all(workers.map((worker) => worker.next("alert")));
  expect(await rows()).toEqual(before);
});

test("commands that arrive together share a transaction, and a bad one fails alone", async () => {
  const server = await startTestServer({ settings: {} });
  const { pools, taskIds } = server.core;
  const run = (decide) => pools.run(taskIds.get("default"), { decide });
  const count = (draft) => draft.nextNumber();
  const fail = (draft) => {
    count(draft);
    throw new Error("a fault in one command");
  };
  const outcomes = await Promise.allSettled([run(count), run(fail), run(count)]);
  expect(outcomes.map((outcome) => outcome.value?.result ?? outcome.reason.message)).toEqual([
    1,
    "a fault in one command",
    2,
  ]);
  expect(await server.core.db.read.task.findFirst()).toMatchObject({ version: 1n, sequence: 2n });

  const unwritable = (draft) => draft.updateTask({ name: null });
  const again = await Promise.allSettled([run(count), run(unwritable), run(count)]);
  expect(again.map((outcome) => outcome.status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
});
