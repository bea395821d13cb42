import { expect, test } from "vitest";
import { go, RULE } from "../dispatch/setup.ts";
import { DROPPED, PAID, playing, seated, task } from "./setup.ts";

const SAFE = { onDropout: "dissolve", noticeWhenSafe: true, maxGroups: 3 };
const notices = async (server) => (await server.task()).lobby.noticesClosedTabs;

/** The first pair has played through pages that all had the script, and a second is playing. */
async function proven() {
  const { server, members, spares, pass } = await playing(SAFE);
  await pass(3, ...members);
  for (const member of members) await member.finish("completed");
  const pair = await seated(server, spares);
  await pass(3, ...pair);
  return { server, pass, pair, results: () => Promise.all(pair.map((member) => member.result())) };
}

test("a script that is on only some pages costs nobody their seat, and the requester reads where it was lost", async () => {
  const { server, members, pass, results } = await playing(SAFE);
  await pass(3, ...members);
  for (const member of members) await member.close();
  await pass(300);
  for (const member of members) await member.open("last").then(() => member.finish("completed"));
  expect(await results()).toEqual(["completed earned 50", "completed earned 50"]);
  expect(await notices(server)).toBe(false);
  expect((await server.task()).warnings).toEqual([
    expect.stringContaining("page after https://game.example/1 does not"),
  ]);
});

test("a page without the script is found by its successor, however briefly it was open", async () => {
  const {
    server,
    members: [a],
  } = await playing(SAFE);
  await a.beat();
  await a.open("3", { missed: "https://game.example/2?secret=1" });
  await a.finish("completed");
  expect((await server.task()).scriptFindings).toEqual([
    { url: RULE.url, gap: { page: "https://game.example/2", where: "on" } },
  ]);
});

test("after one whole seat, a closed tab is noticed, and the partner is told within 20 s", async () => {
  const {
    pass,
    pair: [a, b],
    results,
  } = await proven();
  await a.close();
  await pass(12, b);
  expect(await b.beat()).toMatchObject({ notice: { kind: "released", leavesSoon: true } });
  expect(await results()).toEqual([DROPPED("left"), PAID]);
});

test("a goodbye that arrives after the next page has spoken ends nothing", async () => {
  const {
    server,
    pass,
    pair: [a, b],
    results,
  } = await proven();
  await a.open("2", { hidden: true });
  await server.api.seatHeartbeat({ seatToken: a.seatToken, visit: "1", leaving: true });
  await pass(60, b);
  expect(await b.beat()).not.toHaveProperty("notice");
  expect(await results()).toEqual(["working open 0", "working open 0"]);
});

test("one who was taken for gone on a page that few reach is paid when they are heard, and it is not risked again", async () => {
  const {
    server,
    pass,
    pair: [a, b],
    results,
  } = await proven();
  await a.close();
  await pass(30, b);
  expect(await a.open("after-the-rare-page")).toMatchObject({ notice: { kind: "released" } });
  expect(await results()).toEqual([PAID, PAID]);
  expect(await notices(server)).toBe(false);
});

test("one who brings their closed tab back gains nothing, and turns nothing off", async () => {
  const {
    server,
    pass,
    pair: [a, b],
    results,
  } = await proven();
  await a.close();
  await pass(30, b);
  expect(await a.open("1", { restored: true })).toMatchObject({ notice: { kind: "ended" } });
  await expect(a.finish("completed")).rejects.toMatchObject({ code: "seat_closed" });
  expect(await results()).toEqual([DROPPED("left"), PAID]);
  expect(await a.seat()).toMatchObject({ heardAgain: true });
  expect(await notices(server)).toBe(true);
});

test("a kit vouches for its pages, so the very first pair is looked after, even if one never comes", async () => {
  const {
    members: [, b],
    pass,
    results,
  } = await playing(SAFE);
  await b.beat({ everyPage: true });
  await pass(15, b);
  expect(await b.beat()).toMatchObject({ notice: { kind: "partnerAway" } });
  await pass(45, b);
  expect(await results()).toEqual([DROPPED("left"), PAID]);
});

test("a finished rehearsal turns it on for the real task, also after a gap was found", async () => {
  const {
    server,
    members: [a],
  } = await playing({ ...SAFE }, { groupSize: 1, spares: 0 });
  await a.open("3", { missed: "https://game.example/2" });
  const { url } = await server.api.rehearse({ task });
  const token = (await server.request(url.replace(server.url, ""))).headers.get("location").split("#")[1];
  const rehearser = await server.connect(token);
  await server.api.callRehearsal({ token });
  const [{ seatToken, rehearsal }] = await go([rehearser]);
  expect(rehearsal).toBe("1");
  await server.api.seatHeartbeat({ seatToken });
  expect(await notices(server)).toBe(false);
  await server.api.finishSeat({ seatToken, outcome: "completed" });
  expect(await server.task()).toMatchObject({ lobby: { noticesClosedTabs: true }, warnings: [] });
});

test("a heartbeat that says nothing new writes nothing", async () => {
  const {
    server,
    members: [a],
  } = await playing(SAFE);
  const version = async () => (await server.core.db.read.task.findFirst()).version;
  await a.beat();
  const before = await version();
  await server.advance(3_000);
  await a.beat();
  expect(await version()).toBe(before);
});

test("a task whose first page lacks the script is not taken to have it on every page", async () => {
  const { server, members, pass } = await playing(SAFE);
  await pass(30);
  await pass(3, ...members);
  for (const member of members) await member.finish("completed");
  expect(await notices(server)).toBe(false);
});

test.each([
  ["a later page", (member) => member.open("2"), PAID],
  ["the finish link", (member) => member.finish("completed"), "completed earned 50"],
])(
  "one whose first pages lacked the script is paid on reaching %s, and it is not risked again",
  async (_, go, paid) => {
    const { server, members, spares, pass } = await playing(SAFE);
    await pass(3, ...members);
    for (const member of members) await member.finish("completed");
    const [a, b] = await seated(server, spares);
    await pass(90, b);
    await go(a);
    expect(await a.result()).toBe(paid);
    expect(await notices(server)).toBe(false);
  },
);

test("one who comes late to a kit's page shows no gap", async () => {
  const {
    server,
    members: [a, b],
    pass,
    results,
  } = await playing(SAFE);
  await b.beat({ everyPage: true });
  await pass(90, b);
  await a.beat({ everyPage: true });
  expect(await results()).toEqual([DROPPED("left"), PAID]);
  expect(await notices(server)).toBe(true);
});

test("with closed tabs unnoticed, one who finishes on a page without the script is paid, and their answers are kept", async () => {
  const {
    members: [a, b],
    pass,
    results,
  } = await playing({ onDropout: "dissolve" });
  await pass(3, a, b);
  await a.close();
  await pass(63, b);
  await b.finish("failed");
  await a.finish("completed", { info: { colour: "yellow" } });
  expect(await results()).toEqual(["completed earned 50", PAID]);
  expect((await a.seat()).info).toEqual({ colour: "yellow" });
});

test("one who closes the tab and starts again by their entry link shows no gap", async () => {
  const {
    server,
    members: [a, b],
    pass,
  } = await playing(SAFE);
  await pass(3, a, b);
  await a.open("2");
  await a.close();
  await pass(30, b);
  await a.open("1");
  expect(await server.task()).toMatchObject({ scriptFindings: [], warnings: [] });
});
