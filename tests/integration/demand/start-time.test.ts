import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { alerted, go, RULE } from "../dispatch/setup.ts";
import { startWithProlific } from "../money/setup.ts";
import { task } from "./setup.ts";

const inMinutes = (minutes) => new Date(Date.parse("2030-01-01T12:00:00Z") + minutes * 60_000).toISOString();
const ruleAt = (minutes) => ({ ...RULE, startAt: inMinutes(minutes) });
const starting = (minutes, settings) =>
  startTestServer({
    settings: { standingRule: ruleAt(minutes), maxWaitSeconds: 600, payCentsPerHour: 600, ...settings },
  });

test("early comers are paid through a countdown, nobody is called before it ends, and their longest wait begins then", async () => {
  const server = await starting(10);
  const [first, second, third] = await server.workers(3);
  expect(first.state.lobby).toMatchObject({ startsInMs: 600_000, startAt: inMinutes(10) });
  await server.advance(599_000);
  expect(await alerted([first, second, third])).toEqual([]);
  await server.advance(1_000);
  await go([first, second]);
  expect(first.state.payCents).toBe(100);
  await server.advance(600_000);
  expect(await third.ended()).toMatchObject({ waitedMs: 1_200_000, receipt: { reason: "maxWait" } });
});

test("one who is too early to be paid is told when to come, and leaves no record", async () => {
  const server = await starting(120, { title: "A game" });
  await expect(server.worker("w1")).rejects.toMatchObject({ code: "too_early" });
  const { json } = await server.request("/join?workerId=w1", { token: null });
  expect(json).toMatchObject({ kind: "tooEarly", task: "A game", startAt: inMinutes(120), opensAt: inMinutes(117) });
  expect((await server.api.listParticipants({ task })).total).toBe(0);
  await server.advance(json.opensInMs);
  expect((await server.worker("w1")).state.phase).toBe("waiting");
});

test("a start that is put off a little keeps those who wait, and one put off for long lets them go with their reward", async () => {
  const server = await starting(2, { basePayCents: 100 });
  const worker = await server.worker("w1");
  await server.api.updateTask({ task, standingRule: ruleAt(9) });
  expect((await worker.seen("state")).at(-1)).toMatchObject({
    maxWaitMs: 19 * 60_000,
    lobby: { startsInMs: 9 * 60_000 },
  });
  await server.api.updateTask({ task, standingRule: ruleAt(24 * 60) });
  expect(await worker.ended()).toMatchObject({ ending: "unused", rewarded: true });
});

test("one whose time on Prolific would run out before the start is not let in to wait for nothing", async () => {
  const { server, prolific, study } = await startWithProlific({
    study: { maximum_allowed_time: 20 },
    settings: { standingRule: ruleAt(15) },
  });
  const { participant, params } = prolific.start(study, "p1");
  await expect(server.worker(participant, { params })).rejects.toThrow(/starts at.*return/is);
});

test("a rehearsal does not wait for the start", async () => {
  const server = await starting(24 * 60);
  const { url } = await server.api.rehearse({ task });
  expect((await server.request(url.replace(server.url, ""))).headers.get("location")).toContain("/wait#");
});
