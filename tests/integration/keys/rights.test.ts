import { expect, test } from "vitest";
import { endpoints } from "../../../lib/contract/endpoints/index.ts";
import { DEFAULT_SETTINGS, FREE_SETTINGS } from "../../../lib/contract/settings.ts";
import { startTestServer } from "../../support/server.ts";
import { TASK_URL } from "../../support/site.ts";
import { consoleSocket, keyFor, signIn } from "./setup.ts";

const GUARDED = Object.entries(endpoints).filter(([, { access }]) => access === "requester" || access === "admin");
const THEIRS = "their-secret-study";

/** Gives a task one of everything that has an id. The worker "shared" takes part in each such task. */
async function fill(server, task) {
  await server.api.createTask({ name: task, seatPayCents: 10 });
  const worker = await server.worker("shared", { task });
  await server.worker(`waiting-in-${task}`, { task });
  const ask = await server.api.ask({ task, prompt: "Why?", count: 1 });
  await worker.accept();
  const { receipt } = await worker.ended();
  await server.api.answer({ seatToken: receipt.question.seatToken, answer: "Because." });
  const payout = await server.api.markPaid({ task });
  const [seat] = (await server.api.listSeats(ask)).items;
  return { task, code: receipt.code, ids: { fires: ask.id, asks: ask.id, seats: seat.id, payouts: payout.id } };
}

async function twoTasks() {
  const server = await startTestServer();
  return { server, mine: await fill(server, "mine"), theirs: await fill(server, THEIRS) };
}

/** Calls every guarded route, with the names and ids of one task. */
async function callAll(server, { task, code, ids }, credentials) {
  const replies = {};
  for (const [name, { method, path }] of GUARDED.filter(([name]) => name !== "signOut")) {
    const values = { task, code, workerId: "shared", tag: "red", id: ids[path.split("/")[2]] ?? "x" };
    const url = path.replace(/\{(\w+)\}/g, (_match, param) => values[param]);
    replies[name] = await server.request(url, { method, ...credentials });
  }
  return replies;
}

const namesWhere = (replies, matches) => Object.keys(replies).filter((name) => matches(replies[name]));
const refused = (replies) => namesWhere(replies, ({ status }) => status === 403).sort();
const ADMIN_ONLY = GUARDED.filter(([, { access }]) => access === "admin").map(([name]) => name);
const PROMISING = ["bookPayoffs", "adjustPay", "grantReward", "setRecruiterTarget", "startRecruiter", "settleRewards"];

test.each(["token", "cookie"])("by its %s, a key for one task reaches nothing of another on any route", async (by) => {
  const { server, mine, theirs } = await twoTasks();
  const { token } = await keyFor(server, { tasks: ["mine"] });
  const credentials = by === "token" ? { token } : { token: null, headers: { cookie: await signIn(server, token) } };
  const before = await server.task(THEIRS);

  const replies = await callAll(server, theirs, credentials);

  // A route that is added here must leave out other tasks by itself, or be about none.
  expect(namesWhere(replies, ({ status }) => status !== 403).sort()).toEqual([
    ...["createTask", "getReceipt", "getServer", "getWaitTime", "listParts", "listPay", "listStays", "listTasks"],
    ...["metrics", "plan", "planLobby", "previewIdList"],
  ]);
  expect(namesWhere(replies, ({ text }) => text.includes(THEIRS))).toEqual([]);
  expect(namesWhere(replies, ({ status, text }) => status === 200 && text.includes("mine")).sort()).toEqual([
    ...["getServer", "getWaitTime", "listParts", "listPay", "listStays", "listTasks", "metrics"],
  ]);
  expect(replies).toMatchObject({
    getReceipt: { status: 404 },
    getWaitTime: { json: { totals: { stays: 1 } } },
    listStays: { json: { total: 1 } },
    listTasks: { json: { total: 1 } },
    listPay: { json: { total: 1 } },
    metrics: { text: expect.not.stringContaining("retainer_stays_ended_total") },
  });
  expect(await server.task(THEIRS)).toEqual(before);

  const everywhere = ["banEverywhere", "listBansEverywhere", "unbanEverywhere", "simulate"];
  expect(refused(await callAll(server, mine, credentials))).toEqual([...ADMIN_ONLY, ...everywhere].sort());
});

test.each([
  [{}, []],
  [{ canPay: false }, [...PROMISING, "createPayout", "markPaid"]],
  [{ maxCentsPerDay: 100 }, [...PROMISING, "createTask", "duplicateTask", "reopenTask"]],
])("a key with %j is refused just what the admin alone may do, and %j", async (rights, more) => {
  const server = await startTestServer();
  const mine = await fill(server, "mine");
  const { token } = await keyFor(server, rights);
  expect(refused(await callAll(server, mine, { token }))).toEqual([...ADMIN_ONLY, ...more].sort());
});

test("a key makes or copies only the tasks that it names, however a name is spelt", async () => {
  const server = await startTestServer({ settings: {} });
  const { api, token } = await keyFor(server, { tasks: [" Cafe\u0301 ", "wave 2"] });
  await api.createTask({ name: "Café" });
  await api.duplicateTask({ task: "Cafe\u0301", name: "wave 2" });
  const message = expect.stringContaining('limited to "Café", "wave 2"');
  for (const name of ["default", "other", "café"]) {
    await expect(api.createTask({ name })).rejects.toMatchObject({ status: 403, message });
    await expect(api.duplicateTask({ task: "Café", name })).rejects.toMatchObject({ status: 403 });
  }
  expect((await server.request("/api/tasks/%20default%20/", { token })).status).toBe(403);
  await expect(keyFor(server, { tasks: [] })).rejects.toThrow("tasks: must name a task");
});

test("a key with a cap changes no setting that could cost money", async () => {
  const server = await startTestServer({ settings: {} });
  const { api } = await keyFor(server, { maxCentsPerDay: 100 });
  const allowed = [];
  for (const [name, value] of Object.entries(DEFAULT_SETTINGS)) {
    await api.updateTask({ task: "default", title: "T", [name]: value }).then(
      () => allowed.push(name),
      ({ message }) => expect(message).toContain(`${name} could cost more`),
    );
  }
  expect(allowed.sort()).toEqual([...FREE_SETTINGS].sort());
});

test("LegionTools' URLs hold a key to its tasks and its cap", async () => {
  const { server } = await twoTasks();
  await server.api.updateTask({ task: "mine", quickBonusCents: 30 });
  await server.advance(7_000);
  await server.api.dismiss({ task: THEIRS });
  const { token } = await keyFor(server, { tasks: ["mine", "unmade"], maxCentsPerDay: 50 });
  const call = async (script, fields, as = token) => {
    const { status, text } = await server.request(`/retainer/php/${script}.php?${new URLSearchParams(fields)}`, {
      token: as,
    });
    return status === 200 ? text : status;
  };
  const fire = { url: TASK_URL, max: 1 };

  for (const script of ["ajax_whosonline", "setFire", "updateReleased", "banWID", "clearWID"]) {
    expect(await call(script, { ...fire, task: THEIRS, workerId: "shared" }), script).toBe(403);
  }
  const waited = { workerId: `waiting-in-${THEIRS}` };
  expect(await call("getTimeWaited", waited)).toBe("");
  expect(await call("getTimeWaited", waited, (await keyFor(server, {})).token)).toBe("7");
  expect(await call("ajax_whosonline", { task: "mine" })).toBe("1");
  expect(await call("updateReleased", { ...fire, task: "unmade" })).toBe(403);
  expect(await call("updateReleased", { ...fire, task: "mine" })).toBe("");
  expect(await call("updateReleased", { ...fire, task: "mine" })).toBe(409);
});

test("a key's console watches and previews its own tasks alone", async () => {
  const { server } = await twoTasks();
  const cookie = await signIn(server, (await keyFor(server, { tasks: ["mine"] })).token);
  const socket = consoleSocket(server, { cookie });
  const watched = new Set();
  socket.on("snapshot", ({ task }) => watched.add(task.name));
  expect(await socket.emitWithAck("watch", { task: THEIRS })).toMatchObject({ error: { code: "forbidden" } });
  expect(await socket.emitWithAck("watch", { task: "mine" })).toEqual({ ok: true });
  expect([...watched]).toEqual(["mine"]);

  const open = (path) => server.request(path, { token: null, headers: { cookie } });
  expect((await open("/rehearse?task=mine")).status).toBe(303);
  expect((await open(`/rehearse?task=${THEIRS}`)).status).toBe(403);
  expect((await open("/join?task=mine&workerId=me")).json.kind).toBe("ownLink");
  expect((await open(`/join?task=${THEIRS}&workerId=me`)).headers.get("location")).toMatch(/^\/wait#/);
});

test.each(["signing out", "revoking the key"])("%s ends the session for every copy of its cookie", async (how) => {
  let server = await startTestServer({ settings: {} });
  const key = await keyFor(server, {});
  const token = how === "signing out" ? undefined : key.token;
  const [cookie, other] = [await signIn(server, token), await signIn(server)];
  const open = (path, options) => server.request(path, { token: null, headers: { cookie }, ...options });
  const socket = consoleSocket(server, { cookie });
  await socket.emitWithAck("watch", { task: "default" });
  const closed = new Promise((resolve) => socket.on("disconnect", resolve));

  await (token ? server.api.revokeKey({ id: key.id }) : open("/api/session", { method: "DELETE" }));

  await closed;
  server = await server.restart();
  expect((await open("/api/tasks")).status).toBe(401);
  expect((await open("/pay")).headers.get("location")).toBe("/sign-in?next=%2Fpay");
  expect((await open("/api/tasks", { headers: { cookie: other } })).status).toBe(200);
});
