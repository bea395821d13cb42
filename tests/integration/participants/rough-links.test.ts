import { expect, test } from "vitest";
import { pruneEntries } from "../../../lib/services/pool/pruning.ts";
import { startTestServer } from "../../support/server.ts";
import { paramsOf } from "../../support/site.ts";

const task = "default";
const PREFETCH = { headers: { "sec-purpose": "prefetch" } };
const fetchLink = (server, link, options) => server.request(link, { token: null, ...options });
const tokenOf = ({ headers }) => headers.get("location").split("#")[1];
const open = async (server, link) => server.connect(tokenOf(await fetchLink(server, link)));

async function seatOn(server) {
  const worker = await server.worker("w1");
  const { id } = await server.fire({ track: true });
  const { seatToken } = paramsOf((await worker.accept()).url);
  return { seatToken, stateOf: async () => (await server.api.listSeats({ id })).items[0].state };
}

test.each([
  "/join?workerId=w1&amp;task=study",
  "/join?task=study?PROLIFIC_PID=w1",
  "/join?task=study&workerId=w1?utm_source=mail",
  "/join?workerId=w1&task=Study.",
  "/join?workerId=w1&taks=study",
  "//Join/%3Ftask=study&workerId=w1",
  "/retainer/wait.php?workerId=w1&amp;task=study",
])("%s brings w1 to the study, and makes no other task", async (link) => {
  const server = await startTestServer();
  await server.api.createTask({ name: "study" });
  await open(server, link);

  expect((await server.api.listWorkers({ task: "study" })).items).toMatchObject([{ workerId: "w1", online: true }]);
  expect((await server.api.listTasks()).items.map(({ name }) => name)).toEqual(["study"]);
});

test.each([
  ["workerId=NA", "placeholder NA"],
  ["workerId=*|ID|*", "placeholder *|ID|*"],
  ["workerId=w1&task=PILOT", "several are named almost so"],
])("/join?%s names the cause, and enters nobody", async (query, cause) => {
  const server = await startTestServer();
  for (const name of ["Pilot", "pilot"]) await server.api.createTask({ name });

  expect((await fetchLink(server, `/join?${query}`)).json.message).toContain(cause);
  expect(await server.core.db.read.stay.count()).toBe(0);
});

test.each([
  ["&amp;outcome=failed", "failed"],
  ["?outcome=Failed.", "failed"],
  ["%26outcome%3Dfatal", "fatal"],
  [").", "completed"],
  ["&outcom=failed", "working"],
  ["&outcome=fialed", "working"],
])("a finish link that ends in %s leaves the seat %s", async (tail, state) => {
  const server = await startTestServer({ settings: {} });
  const { seatToken, stateOf } = await seatOn(server);

  expect((await fetchLink(server, `/finish?seatToken=${seatToken}${tail}`)).status).toBe(
    state === "working" ? 400 : 303,
  );
  expect(await stateOf()).toBe(state);
});

test("a prefetch or a HEAD request changes nothing", async () => {
  const server = await startTestServer({ settings: {} });
  const { seatToken, stateOf } = await seatOn(server);
  const links = [`/finish?seatToken=${seatToken}`, "/join?workerId=w2&task=new", "/retainer/wait.php?workerId=w3"];

  for (const link of links) for (const how of [PREFETCH, { method: "HEAD" }]) await fetchLink(server, link, how);
  expect(await stateOf()).toBe("working");
  expect(await server.core.db.read.stay.count()).toBe(1);
});

test.each([
  ["place", { maxPoolSize: 2 }],
  ["money", { basePayCents: 100, payCentsPerHour: 0, budgetCents: 250 }],
])("a link whose page never connects holds no %s, and a late page finds the pool full", async (_what, settings) => {
  const server = await startTestServer({ settings });
  const scanned = [await fetchLink(server, "/join?workerId=a"), await fetchLink(server, "/join?workerId=b")];
  const people = [await open(server, "/join?workerId=c"), await open(server, "/join?workerId=d")];
  expect(people.map(({ state }) => state.phase)).toEqual(["waiting", "waiting"]);

  const late = await server.connect(tokenOf(scanned[0]));
  expect(late.state.receipt.reason).toBe("noRoom");
  expect((await server.api.listStays({ workerId: "a" })).items).toMatchObject([{ payCents: 0, startedAt: null }]);
  expect(await server.task()).toMatchObject({ online: 2 });
});

test("a fetched link does not use up a once-only task, and is pruned without a trace", async () => {
  const server = await startTestServer({ settings: { oncePerWorker: true } });
  const { read } = server.core.db;
  for (const workerId of ["scanned", "comes"]) await fetchLink(server, `/join?workerId=${workerId}`);
  await server.advance(2 * 3_600_000);
  expect((await server.api.listParticipants({ task })).items).toEqual([]);
  expect((await open(server, "/join?workerId=comes")).state.phase).toBe("waiting");

  await pruneEntries(server.core);
  for (const table of [read.stay, read.participant])
    expect(await table.findMany()).toMatchObject([{ workerId: "comes" }]);
});
