import { expect, test } from "vitest";
import { playing } from "../seats/setup.ts";
import { task } from "./setup.ts";

const LOBBY = { purpose: "lobby", basePayCents: 300, payCentsPerHour: 900, budgetCents: null };

test("those who wait for a break that is unlikely are let go with their reward, and nobody else enters", async () => {
  const { server, members, spares } = await playing({ onDropout: "dissolve", timeLimitSeconds: 3_600 }, LOBBY);
  await server.advance(59_000);
  expect((await server.task()).online).toBe(2);
  await server.advance(1_000);
  for (const spare of spares) expect(await spare.ended()).toMatchObject({ ending: "unused", rewarded: true });
  await expect(server.worker("late")).rejects.toMatchObject({ code: "pool_full" });

  await members[0].finish("failed");
  expect((await server.worker("late")).state.lobby.needed).toBe(1);
});

test("a group's worth is kept while a break is likely enough to pay for their wait", async () => {
  const rule = { onDropout: "dissolve", timeLimitSeconds: 600 };
  const { server } = await playing(rule, { ...LOBBY, groupSize: 6, spares: 8, basePayCents: 600 });
  await server.advance(90_000);
  expect((await server.api.listWorkers({ task })).items.map(({ workerId }) => workerId)).toEqual(
    [1, 2, 3, 4, 5, 6].map((number) => `spare${number}`),
  );
});

test("a pool on demand keeps its people when its rule has all its groups", async () => {
  const { server } = await playing({ onDropout: "dissolve" });
  await server.advance(300_000);
  expect((await server.task()).online).toBe(2);
});
