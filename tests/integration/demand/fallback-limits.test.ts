import { expect, test } from "vitest";
import { paramsOf } from "../../support/site.ts";
import { alerted } from "../dispatch/setup.ts";
import { playing } from "../seats/setup.ts";
import { FALLBACK, lobbyWith } from "./cast.ts";
import { finish, passSteps, STEPS } from "./setup.ts";

test("one who has done the fallback is not sent to it again", async () => {
  const rule = { track: true, fallbackUrl: FALLBACK, matchSeconds: 60 };
  const server = await lobbyWith(rule, { returnToPool: true, seatPayCents: 50 });
  const first = await server.worker("w1");
  await server.advance(60_000);
  await finish(server, [paramsOf((await first.accept()).url)]);
  const again = await server.worker("w1");
  await server.advance(60_000);
  expect(await alerted([again])).toEqual([]);
});

test("the requester is told of a fallback whose page is broken", async () => {
  const server = await lobbyWith({ track: true, fallbackUrl: FALLBACK, matchSeconds: 60 }, { seatPayCents: 50 });
  const worker = await server.worker("w1");
  await server.advance(60_000);
  await finish(server, [paramsOf((await worker.accept()).url)], "fatal");
  const { paused, warnings } = await server.task();
  expect(paused || warnings.length > 0).toBe(true);
});

test("the fallback is not promised for a time after the longest wait has ended", async () => {
  const server = await lobbyWith({ fallbackUrl: FALLBACK }, { maxWaitSeconds: 600, onboarding: STEPS });
  const worker = await server.worker("w1");
  await server.advance(360_000);
  await passSteps([worker]);
  const { lobby, maxWaitMs, waitedMs } = worker.state;
  expect(lobby.matchLeftMs).toBeLessThan(maxWaitMs - waitedMs);
});

test("one who is left over goes to the fallback before the last group closes the task", async () => {
  const rule = { onDropout: "dissolve", fallbackUrl: FALLBACK, closeWhenDone: true };
  const { server, members, spares } = await playing(rule, { purpose: "lobby", spares: 1 });
  await server.advance(120_000);
  await finish(server, members);
  expect(await alerted(spares)).toEqual(["spare1"]);
});

test("no short group is promised while no group is wanted", async () => {
  const { spares } = await playing({ onDropout: "dissolve", minGroupSize: 2 }, { purpose: "lobby", groupSize: 3 });
  expect(spares[0].state.lobby).toMatchObject({ needed: null, matchLeftMs: null });
});
