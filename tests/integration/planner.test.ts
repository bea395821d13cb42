import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";

test("the plan route gives the smallest pool, and refuses what it cannot work out", async () => {
  const server = await startTestServer();
  const { json } = await server.request("/api/plan?arrivalsPerMinute=0.5&refillMinutes=2&maxMissRate=0.1");
  expect(json).toMatchObject({
    poolSize: 3,
    missRate: 1 / 16,
    expectedWaitSeconds: 7.5,
    idleWorkers: 2.0625,
    costCentsPerHour: 1_650,
  });

  const plan = (fields) => server.api.plan({ arrivalsPerMinute: 1, refillMinutes: 1, maxMissRate: 0.1, ...fields });
  await expect(plan({ maxMissRate: 0 })).rejects.toThrow(/^maxMissRate: /);
  await expect(plan({ refillMinutes: "" })).rejects.toThrow(/^refillMinutes: /);
  await expect(plan({ arrivalsPerMinute: 1e6, refillMinutes: 2 })).rejects.toThrow(/at most 1000000/);
});

test("the planner's inputs come from the task's own history", async () => {
  const server = await startTestServer({ settings: { basePayCents: 100 } });
  const inputs = () => server.api.getPlanInputs({ task: "default" });
  expect(await inputs()).toMatchObject({
    arrivalsPerMinute: null,
    refillMinutes: null,
    groupSize: null,
    basePayCents: 100,
  });

  for (const round of [1, 2, 3]) {
    const pair = [await server.worker(`a${round}`), await server.worker(`b${round}`)];
    await server.advance(150_000);
    await server.fire({ count: 2 });
    for (const worker of pair) await worker.accept();
    await server.advance(90_000);
  }
  expect(await inputs()).toMatchObject({
    arrivalsPerMinute: 0.25,
    refillMinutes: 1.5,
    groupSize: 2,
    fires: 3,
    refills: 4,
  });
});
