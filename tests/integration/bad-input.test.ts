import { expect, test } from "vitest";
import { startTestServer } from "../support/server.ts";
import { LIMITS } from "../../lib/contract/limits.ts";
import { TASK_URL } from "../support/site.ts";

const FIRES = "/api/tasks/default/fires";

test("a wrong field gets an error that names it, and makes nothing", async () => {
  const server = await startTestServer({ settings: {} });
  const fire = (fields) => [FIRES, "POST", { url: TASK_URL, count: 1, ...fields }];
  const patch = (fields) => ["/api/tasks/default", "PATCH", fields];
  const join = (fields) => ["/api/join", "POST", { workerId: "w1", ...fields }];
  const before = await server.task();

  for (const [[path, method, json], message] of [
    ...[0, -1, 1.5, "many", null, undefined, 1e9].map((count) => [fire({ count }), /^count: must be a whole number/]),
    ...[
      "javascript:alert(1)",
      " JavaScript:1",
      "data:text/html,x",
      "ftp://a.example",
      "a b",
      "",
      5,
      `https://a.example/${"x".repeat(4_000)}`,
    ].map((url) => [fire({ url }), /^url: /]),
    [fire({ mode: "fast" }), /^mode: must be "race"/],
    [fire({ minCount: 1 }), /^minCount: needs the mode "together"/],
    [fire({ timeLimitSeconds: 5 }), /^timeLimitSeconds: needs track/],
    [fire({ startAt: "2030-01-01 12:00" }), /^startAt: .*zone/],
    [fire({ cuont: 2 }), /no field named cuont/],
    [patch({ payCentsPerHour: -1 }), /^payCentsPerHour: /],
    [patch({ currency: "JPY" }), /^currency: /],
    [patch({ instructions: "a\0b" }), /^instructions: /],
    [patch({ platform: { kind: "mturk" } }), /^platform\.kind: /],
    [patch({ standingRule: { url: "javascript:x", groupSize: 2, maxGroups: 1 } }), /^standingRule\.url: /],
    ...[
      undefined,
      "",
      "  ",
      "<workerId>",
      "{{%PROLIFIC_PID%}}",
      "%SURVEY_CODE%",
      "${workerId}",
      "a\nb",
      "\ud800",
      "x".repeat(201),
      {},
    ].map((workerId) => [join({ workerId }), /^workerId: /]),
    [join({ task: ".." }), /^task: /],
    [join({ params: { a: "x".repeat(4_001) } }), /^params\.a: /],
    [["/api/join", "POST", []], /^body: /],
  ]) {
    const { status, json: reply } = await server.request(path, { method, json });
    expect([json, status, reply.error]).toEqual([
      json,
      400,
      { code: "invalid_request", message: expect.stringMatching(message) },
    ]);
  }
  expect(await server.task()).toEqual(before);
  expect(await server.core.db.read.stay.count()).toBe(0);
});

test("broken, oversized and misdirected requests get the same shape of error", async () => {
  const server = await startTestServer({ settings: {} });
  for (const [path, init, status, message] of [
    [FIRES, { body: '{"count": ' }, 400, /^body: is not valid JSON/],
    [FIRES, { body: " ".repeat(LIMITS.bodyBytes + 1) }, 413, /at most 262144 bytes/],
    ["/api/tasks/%E0%A4%A", {}, 400, /^path: /],
    ["/api/tasks/nowhere", {}, 404, /no task named "nowhere"/],
    ["/api/tasks", { json: { name: " default " } }, 409, /exists already/],
    ["/api/fires/nothing", { method: "DELETE" }, 404, /no fire/],
    ["/api/workers/nobody/wait-time", {}, 404, /No worker/],
    ["/api/nothing", {}, 404, /openapi/],
    ["/wait", { method: "PUT" }, 404, /PUT/],
  ]) {
    expect(await server.request(path, init)).toMatchObject({
      status,
      json: { error: { message: expect.stringMatching(message) } },
    });
  }
});

test("typed values are trimmed, numbers may be text, and JSON may be mislabelled", async () => {
  const server = await startTestServer({ settings: {} });
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  const { json } = await server.request(FIRES, { headers, json: { url: `  ${TASK_URL}\n`, count: " 2 " } });
  expect(json).toMatchObject({ url: TASK_URL, count: 2 });
  const worker = await server.worker(40213, { params: { wave: 2 } });
  expect((await worker.accept()).url).toBe(`${TASK_URL}?workerId=40213&wave=2`);
  expect((await server.request("/api/tasks/default/dismiss", { method: "POST" })).json).toEqual({ dismissed: 0 });
});

test.each([`O'Brien "x"; DROP TABLE "Stay"`, "<img src=x onerror=y()>", "żółć/50%?#&+ 🐙", "$1 ? $&", "__proto__"])(
  "%s works as a worker id and as a task name",
  async (name) => {
    const server = await startTestServer();
    const link = await server.request(`/join?${new URLSearchParams({ workerId: name, task: name })}`, { token: null });
    const worker = await server.connect(link.headers.get("location").split("#")[1]);
    await server.fire({ task: name });
    expect(new URL((await worker.accept()).url).searchParams.get("workerId")).toBe(name);
    expect(await server.api.getWaitTime({ workerId: name })).toMatchObject({ workerId: name, task: name });
  },
);

test.each(["", "workerId=", "workerId=%20", "workerId=%3CworkerId%3E", "workerId={{%PROLIFIC_PID%}}"])(
  "the link /join?%s gets a helpful page, and neither a stay nor a task",
  async (query) => {
    const server = await startTestServer();
    expect(await server.request(`/join?${query}`, { token: null })).toMatchObject({
      status: 400,
      json: { kind: "refusal", message: expect.stringContaining("worker id") },
    });
    expect((await server.api.listTasks()).total).toBe(0);
  },
);

test("malformed socket messages get an error that names the field, and the stay goes on", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  for (const [name, message, problem] of [
    ["claim", null, /^claim: .*fireId/],
    ["claim", "text", /^claim: .*fireId/],
    ["claim", {}, /^fireId: is missing/],
    ["claim", { fireId: { $ne: 1 } }, /^fireId: must be text/],
    ["break", { on: "yes" }, /^on: /],
    ["constructor", {}, /^event: must be one of claim/],
  ]) {
    expect((await worker.send(name, message)).error.message).toMatch(problem);
  }
  worker.socket.emit("claim");
  worker.socket.emit(42, 1, 2);
  expect(await worker.claim("no such fire")).toEqual({ outcome: "closed" });
  expect((await server.task()).online).toBe(1);
});

test("a flood of socket messages is refused, and an oversized one drops the socket but not the stay", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const replies = await Promise.all(Array.from({ length: 500 }, () => worker.claim("x")));
  expect(replies.map((reply) => reply.error?.code)).toContain("rate_limited");

  worker.socket.emit("claim", { fireId: "x".repeat(LIMITS.socketMessageBytes) });
  await worker.next("disconnect");
  expect((await server.connect(worker.token)).state.phase).toBe("waiting");
});

test.each([
  { proxies: "", secondAddress: 429 },
  { proxies: "loopback", secondAddress: 200 },
])(
  "joins are limited per address, and X-Forwarded-For counts with proxies '$proxies'",
  async ({ proxies, secondAddress }) => {
    const server = await startTestServer({
      env: { RETAINER_JOINS_PER_MINUTE: "2", RETAINER_TRUSTED_PROXIES: proxies },
    });
    const join = (from) =>
      server.request("/api/join", { json: { workerId: "w1" }, headers: { "x-forwarded-for": from } });
    expect([(await join("192.0.2.1")).status, (await join("192.0.2.1")).status]).toEqual([200, 200]);

    // A client can put anything in front of the address that the proxy adds.
    const refused = await join("198.51.100.9, 192.0.2.1");
    expect(refused).toMatchObject({ status: 429, json: { error: { code: "rate_limited" } } });
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await join("192.0.2.2")).status).toBe(secondAddress);
  },
);
