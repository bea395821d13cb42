import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { paramsOf } from "../support/site.ts";

const task = "default";
/** A cent a second. */
const payCentsPerHour = 3_600;

test("the burn rate and time left count every waiting worker, and fees", async () => {
  const server = await startTestServer({
    settings: { payCentsPerHour, budgetCents: 1_500, feePercent: 50, basePayCents: 100 },
  });
  await server.workers(2);
  await server.advance(100_000);
  expect((await server.task()).spend).toEqual({
    earnedCents: 200,
    seatCents: 0,
    spentCents: 600,
    committedCents: 603,
    setAside: [{ for: "waiting", count: 2, cents: 3 }],
    burnCentsPerHour: 10_800,
    secondsLeft: 298.5,
  });
});

test("before the budget runs out the pool is paid in full and dismissed, until the budget is raised", async () => {
  const server = await startTestServer({
    settings: { payCentsPerHour, budgetCents: 300, feePercent: 25, basePayCents: 20 },
  });
  const workers = await server.workers(3);
  await server.advance(600_000);

  for (const worker of workers) {
    expect(await worker.ended()).toMatchObject({ waitedMs: 58_500, payCents: 59, receipt: { reason: "budget" } });
  }
  expect(await server.task()).toMatchObject({ closed: "budget", spend: { spentCents: 296 } });
  await expect(server.worker("w4")).rejects.toMatchObject({ code: "task_closed" });
  expect(await server.api.updateTask({ task, budgetCents: 1_000 })).toMatchObject({ closed: null });
  await server.worker("w4");
});

test("a worker whose base pay the budget cannot cover is refused, and those who wait stay", async () => {
  const server = await startTestServer({ settings: { budgetCents: 250, basePayCents: 100 } });
  const entries = await Promise.allSettled([1, 2, 3, 4].map((number) => server.worker(`w${number}`)));
  expect(entries.flatMap((entry) => entry.reason?.code ?? [])).toEqual(["over_budget", "over_budget"]);
  expect(await server.task()).toMatchObject({ online: 2, closed: null });
});

test("seat pay is set aside when a fire is ordered, and is there when the worker finishes", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour, budgetCents: 200, seatPayCents: 150 } });
  const [seated, waiting] = await server.workers(2);
  await expect(server.fire({ track: true, count: 2 })).rejects.toMatchObject({ code: "over_budget" });
  await server.fire({ track: true });
  const { seatToken } = paramsOf((await seated.accept()).url);
  await server.advance(600_000);

  expect(await waiting.ended()).toMatchObject({ payCents: 49 });
  await server.api.finishSeat({ seatToken, outcome: "completed" });
  expect((await server.task()).spend.spentCents).toBe(199);
});

test("a budget lowered below what is earned closes the task, and takes back nothing", async () => {
  const server = await startTestServer({ settings: { payCentsPerHour } });
  const worker = await server.worker("w1");
  await server.advance(100_000);
  await server.api.updateTask({ task, budgetCents: 10 });
  expect(await worker.ended()).toMatchObject({ payCents: 100, receipt: { reason: "budget" } });
});
