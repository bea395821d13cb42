import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { startTestServer } from "../../support/server.ts";
import { paramsOf } from "../../support/site.ts";
import { go, RULE } from "../dispatch/setup.ts";
import { DROPPED, PAID, playing, seated, task } from "./setup.ts";

test("with replace, a group whose page is fatal is broken and made up, and does not close the study", async () => {
  const {
    server,
    members: [a, b],
  } = await playing({ onDropout: "replace", closeWhenDone: true });
  await a.finish("fatal");
  await b.finish("fatal");
  expect(await server.task()).toMatchObject({ groupsSent: 0, closed: null, paused: true, lobby: { broken: 1 } });
});

test("with replace, a group that finds no replacement is broken, and the one who stayed is told", async () => {
  const {
    server,
    members: [a, b],
    pass,
  } = await playing({ onDropout: "replace" }, { spares: 0 });
  await a.finish("failed");
  await pass(120, b);
  expect(await b.beat()).toMatchObject({ notice: { kind: "partnerGone" } });
  expect(await server.task()).toMatchObject({ groupsSent: 0, lobby: { underWay: 0, finished: 0, broken: 1 } });
});

test("a group that is still playing is not finished, and is listed with each member's presence", async () => {
  const {
    server,
    members: [a, b, c],
    pass,
  } = await playing({ onDropout: "continue" }, { groupSize: 4 });
  await pass(3, a, b, c);
  await a.finish("completed");
  await b.close();
  await pass(12, c);
  expect(await server.task()).toMatchObject({ working: 3, lobby: { underWay: 1, finished: 0 } });
  const [group] = (await server.api.listGroups({ task })).items;
  expect(group).toMatchObject({ id: a.groupId, state: "playing" });
  const expected = ["completed here", "working gone", "working here", "working unseen"];
  expect(group.members.map(({ state, presence }) => `${state} ${presence}`)).toEqual(expected);
  const rows = parse(await (await server.api.exportSeats({ task })).text(), { columns: true, bom: true });
  expect(rows.map(({ state, presence }) => `${state} ${presence}`)).toEqual(expected);
  expect(rows[1].lastHeardAt).toBe("2030-01-01T12:00:03.000Z");
});

test("with dissolve and returnToPool, the partner waits again and reads why", async () => {
  const {
    server,
    members: [a, b],
  } = await playing({ onDropout: "dissolve" }, { returnToPool: true });
  await a.finish("failed");
  const { url } = await b.finish("failed");
  expect((await b.finish("failed")).url).toBe(url);
  expect((await server.connect(new URL(url).hash.slice(1))).state).toMatchObject({ phase: "waiting", lostGroup: true });
});

test("a released partner is led to their receipt, which says why, and not straight to the platform", async () => {
  const platform = { kind: "prolific", completionCode: "DONE" };
  const {
    members: [a, b],
  } = await playing({ onDropout: "dissolve" }, { platform });
  await a.finish("failed");
  expect((await b.finish("completed")).url).toContain("/receipt#");
  expect((await b.ownStay()).receipt).toMatchObject({
    seatState: "released",
    exit: { url: expect.stringContaining("DONE") },
  });
});

test("dropouts early in a long game do not pause a lobby that has more at work, and a page that fails all does", async () => {
  const standingRule = { ...RULE, maxGroups: 8, track: true, onDropout: "dissolve", maxFailures: 3 };
  const server = await startTestServer({ settings: { standingRule } });
  const firsts = [];
  for (let pair = 0; pair < 8; pair += 1)
    firsts.push((await go([await server.worker(`a${pair}`), await server.worker(`b${pair}`)]))[0]);
  const fail = ({ seatToken }) => server.api.finishSeat({ seatToken, outcome: "failed" });
  for (const seat of firsts.slice(0, 4)) await fail(seat);
  expect((await server.task()).paused).toBe(false);
  for (const seat of firsts.slice(4)) await fail(seat);
  expect(await server.task()).toMatchObject({ paused: true, pauseReason: expect.stringContaining("failed in a row") });
});

test("a message reaches a seat, a group or everyone at the task, and nobody else", async () => {
  const {
    server,
    members: [a, b],
    spares,
  } = await playing({ maxGroups: 2 });
  const [c] = await seated(server, spares);
  const shown = () => Promise.all([a, b, c].map(async (member) => (await member.beat()).message?.text ?? null));
  const send = (request) => server.api.sendMessage({ task, ...request });
  expect(await send({ message: "One", seatId: (await a.seat()).id })).toEqual({ seats: 1, here: 0 });
  expect(await shown()).toEqual(["One", null, null]);
  expect(await send({ message: "<b>Two</b>", groupId: c.groupId })).toEqual({ seats: 2, here: 1 });
  expect(await shown()).toEqual(["One", null, "<b>Two</b>"]);
  await send({ message: "All" });
  expect(await shown()).toEqual(["All", "All", "All"]);
  await a.finish("completed");
  await expect(send({ message: "Late", seatId: (await a.seat()).id })).rejects.toMatchObject({ code: "not_found" });
});

test("where there is no script, the entry link tells of a dropout and a message, and leads out with pay", async () => {
  const {
    server,
    members: [a, b],
    results,
  } = await playing({ onDropout: "continue" });
  expect((await b.ownStay()).receipt.atTask).toBeNull();
  await server.advance(60_000);
  expect((await b.ownStay()).receipt.atTask).toMatchObject({ text: null, isLeavingPaid: false });
  await a.finish("failed");
  await server.api.sendMessage({ task, message: "Sorry" });
  const { atTask } = (await b.ownStay()).receipt;
  expect(atTask).toMatchObject({ text: expect.stringContaining("has left"), message: "Sorry", isLeavingPaid: true });
  await server.request(atTask.leaveUrl.replace(server.url, ""), { token: null });
  expect(await results()).toEqual([DROPPED("failed"), PAID]);
});

test("a URL that was copied after a trial is warned of, and credits nobody's seat to another", async () => {
  const server = await startTestServer();
  const [trial, worker] = await server.workers(2);
  await server.fire({ track: true, workerIds: ["w1"], url: "https://task.example/?lang=de" });
  const { url } = await trial.accept();
  const { warnings } = await server.fire({ track: true, url: `${url}&PROLIFIC_PID=w1` });
  expect(warnings).toEqual([expect.stringContaining("one person's workerId, seatToken, and PROLIFIC_PID")]);
  const params = paramsOf((await worker.accept()).url);
  expect(params).toEqual({
    lang: "de",
    workerId: "w2",
    seatToken: expect.not.stringContaining(paramsOf(url).seatToken),
  });

  const copied = await server.api.updateTask({ task, standingRule: { ...RULE, url: `${RULE.url}?PROLIFIC_PID=5f3a` } });
  expect(copied.warnings).toEqual([expect.stringContaining("Everyone arrives with that value")]);
  const template = `${RULE.url}?PROLIFIC_PID={{%PROLIFIC_PID%}}&workerId=lab-{workerId}`;
  expect((await server.api.updateTask({ task, standingRule: { ...RULE, url: template } })).warnings).toEqual([]);
});

test.each(["dissolve", "replace"])(
  "with %s, a lobby that a page has paused says why, until it is resumed",
  async (onDropout) => {
    const {
      server,
      members: [a],
    } = await playing({ onDropout });
    await a.finish("fatal", { info: { reason: "oTree has no session." } });
    expect((await server.task()).pauseReason).toBe('The task page reported a fatal error: "oTree has no session."');
    await server.api.resume({ task });
    await server.api.pause({ task });
    expect((await server.task()).pauseReason).toBeNull();
  },
);
