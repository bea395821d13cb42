import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { createClient } from "../../lib/client/index.ts";
import { endpoints } from "../../lib/contract/endpoints/index.ts";
import { LIMITS } from "../../lib/contract/limits.ts";
import { ADMIN_TOKEN } from "../support/site.ts";
import { consoleSocket, signIn } from "./keys/setup.ts";

test("only the routes for workers, task pages and health are open to strangers", async () => {
  const server = await startTestServer();
  const open = [];
  for (const [name, { method, path }] of Object.entries(endpoints)) {
    const { status } = await server.request(path.replace(/\{\w+\}/g, "x"), { method, token: null });
    if (status !== 401) open.push(name);
  }
  expect(open.sort()).toEqual([
    "answer",
    "callRehearsal",
    "finishSeat",
    "getOwnStay",
    "health",
    "join",
    "seatHeartbeat",
    "signIn",
  ]);
});

test("the sign-in link sets an HttpOnly cookie that does not hold the token, and leads only to own pages", async () => {
  const server = await startTestServer({ env: { PUBLIC_URL: "https://pool.example" } });
  const follow = (query) => server.request(`/sign-in?${new URLSearchParams(query)}`, { token: null });
  const { headers } = await follow({ token: ADMIN_TOKEN, next: "/trigger?task=a" });
  expect(headers.get("location")).toBe("/trigger?task=a");
  expect(headers.get("set-cookie")).toMatch(/HttpOnly; Secure; SameSite=Lax/);
  expect(headers.get("set-cookie")).not.toContain(ADMIN_TOKEN);

  for (const next of ["//evil.example", "/\\evil.example", "https://evil.example", "/\t/evil.example"]) {
    expect((await follow({ token: ADMIN_TOKEN, next })).headers.get("location")).toBe("/");
  }
  const wrong = await follow({ token: "wrong", next: "/pay" });
  expect([wrong.headers.get("location"), wrong.headers.get("set-cookie")]).toEqual([
    "/sign-in?problem=unauthorized&next=%2Fpay",
    null,
  ]);
});

test("the cookie works from the console alone", async () => {
  const server = await startTestServer({ settings: {} });
  const cookie = await signIn(server);
  const pause = async (headers) =>
    (await server.request("/api/tasks/default/pause", { method: "POST", token: null, headers: { cookie, ...headers } }))
      .status;

  for (const headers of [
    { origin: "https://evil.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "same-site" },
  ]) {
    expect(await pause(headers)).toBe(403);
  }
  expect((await server.task()).paused).toBe(false);
  expect(await pause({ origin: server.url, "sec-fetch-site": "same-origin" })).toBe(200);

  for (const headers of [{}, { cookie, origin: "https://evil.example" }]) {
    const socket = consoleSocket(server, headers);
    const { data } = await new Promise((resolve) => socket.on("connect_error", resolve));
    expect(data.error.code).toBe(headers.cookie ? "cross_site" : "unauthorized");
  }
});

test("a session ends after 30 days, and when the admin token changes", async () => {
  let server = await startTestServer();
  const page = async (cookie) =>
    (await server.request("/trigger?task=a", { token: null, headers: { cookie } })).headers.get("location");
  const old = await signIn(server);
  expect(await page(old)).toBeNull();
  await server.api.createTask({ name: "a" });
  const watching = consoleSocket(server, { cookie: old });
  await watching.emitWithAck("watch", { task: "a" });
  server.clock.time += 30 * 86_400_000;
  await new Promise((resolve) => watching.on("disconnect", resolve));
  expect(await page(old)).toBe("/sign-in?next=%2Ftrigger%3Ftask%3Da");

  const fresh = await signIn(server);
  server = await server.restart({ env: { RETAINER_ADMIN_TOKEN: "another" } });
  expect(await page(fresh)).not.toBeNull();
});

test("an API key runs tasks until it is revoked, and cannot make keys", async () => {
  const server = await startTestServer();
  const { id, token } = await server.api.createKey({ name: "captioner" });
  const program = createClient({ url: server.url, token });
  await program.createTask({ name: "captions" });
  await expect(program.createKey({ name: "more" })).rejects.toMatchObject({ status: 403 });
  expect(
    JSON.stringify([
      await server.api.listKeys(),
      await server.core.db.read.apiKey.findMany({ omit: { createdAt: true } }),
    ]),
  ).not.toContain(token);

  await server.api.revokeKey({ id });
  await expect(program.listTasks()).rejects.toMatchObject({ status: 401 });
});

test("guessing tokens is cut off, and signed-in consoles go on working", async () => {
  const server = await startTestServer();
  const cookie = await signIn(server);
  for (let guess = 0; guess < LIMITS.wrongTokensPerMinute; guess += 1) {
    expect((await server.request("/api/tasks", { token: `guess${guess}` })).status).toBe(401);
  }
  expect((await server.request("/api/tasks")).status).toBe(429);
  expect((await server.request("/api/tasks", { token: null, headers: { cookie } })).status).toBe(200);
});

test("worker pages may be framed, and the console may not", async () => {
  const server = await startTestServer();
  const headers = { cookie: await signIn(server) };
  const framing = async (path) => {
    const response = await server.request(path, { headers });
    return [
      response.headers.get("x-frame-options"),
      response.headers.get("content-security-policy").includes("frame-ancestors 'none'"),
    ];
  };
  for (const path of ["/wait", "/join", "/receipt", "/sample-task"]) expect(await framing(path)).toEqual([null, false]);
  for (const path of ["/", "/trigger?task=/wait", "/sign-in"]) expect(await framing(path)).toEqual(["DENY", true]);
});

test("the log is structured and holds no token, even at its most talkative", async () => {
  const server = await startTestServer({ env: { RETAINER_LOG_LEVEL: "debug" } });
  const cookie = await signIn(server);
  const worker = await server.worker("w1");
  await server.fire({ track: true });
  const seatToken = new URL((await worker.accept()).url).searchParams.get("seatToken");
  await server.api.finishSeat({ seatToken, outcome: "completed" });

  await expect
    .poll(() => server.logs)
    .toContainEqual(expect.objectContaining({ route: "/api/seats/:seatToken/finish", status: 200 }));
  for (const secret of [ADMIN_TOKEN, cookie.split("=")[1], worker.token, seatToken]) {
    expect(JSON.stringify(server.logs)).not.toContain(secret);
  }
});

test("a console gets one page of workers, and a burst of changes as a few snapshots", async () => {
  const server = await startTestServer({ settings: {} });
  const socket = consoleSocket(server, { cookie: await signIn(server) });
  const snapshots = [];
  socket.on("snapshot", (snapshot) => snapshots.push(snapshot));
  expect(await socket.emitWithAck("watch", { task: "nowhere" })).toMatchObject({ error: { code: "not_found" } });
  await socket.emitWithAck("watch", { task: "default", offset: 2, limit: 3 });

  const started = performance.now();
  await server.workers(40);
  const fire = await server.fire();
  await expect
    .poll(() => snapshots.at(-1))
    .toMatchObject({
      task: { online: 40 },
      workers: { total: 40, items: [{ workerId: "w3" }, { workerId: "w4" }, { workerId: "w5" }] },
      fires: [{ id: fire.id, state: "open" }],
    });
  expect(snapshots.length).toBeLessThanOrEqual(3 + (performance.now() - started) / 150);
});
