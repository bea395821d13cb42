import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { createClient } from "../../../lib/client/index.ts";
import { cli, startProcess, testFolder } from "../../support/cli.ts";
import { CLI, launch } from "../../support/process.ts";
import { startTestServer } from "../../support/server.ts";
import { ADMIN_TOKEN, paramsOf, TASK_URL } from "../../support/site.ts";

async function start() {
  const server = await startTestServer({ settings: {} });
  const env = { RETAINER_URL: server.url, RETAINER_TOKEN: ADMIN_TOKEN };
  return { server, run: (...args) => cli(args, { env }) };
}

test("--help lists every command and exit code, and a command's help its options", async () => {
  const { code, stdout } = await cli(["--help"]);

  expect(code).toBe(0);
  const names = [
    "serve",
    "demo",
    "fire",
    "dismiss",
    "ask",
    "mcp",
    "status",
    "wait-time",
    "export",
    "backup",
    "copy",
    "import",
  ];
  expect(stdout.match(/(?<=^ {2})[a-z-]+(?= \[| <)/gm)).toEqual([...names, "help"]);
  expect(stdout).toMatch(/Exit codes:\n {2}0 {2}done/);
  expect((await cli(["fire", "--help"])).stdout).toMatch(/--token[^]*--count[^]*--json/);
});

test.each([
  [["statsu"], /unknown command 'statsu'[^]*Did you mean status/],
  [["fire", "default"], /missing required argument 'task-url'/],
  [["fire", "default", TASK_URL, "--count", "1.5"], /^count: must be a whole number/],
  [["status", "--url", "localhost"], /^--url: must be a full address/],
  [["export", "default"], /^--json: needs --output/],
  [["export", "default", "--pseudonyms"], /^--pseudonyms: needs --table/],
  [["copy", "retainer.db"], /set DATABASE_URL or --to/],
])("%j is a usage error, and starts nothing", async (args, message) => {
  const cwd = testFolder();

  const { code, json, stderr } = await cli([...args, "--json"], { cwd });

  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) });
  expect(json).toEqual({ error: { code: "invalid_request", message: expect.stringMatching(message) } });
  expect(readdirSync(cwd)).toEqual([]);
});

test("status shows each task's pool", async () => {
  const { server, run } = await start();
  await server.workers(2);
  await server.advance(90_000);

  expect((await run("status")).stdout).toMatch(/Online .*\ndefault +open +2 +0 +0 +0 +0 +0\.40 USD\n$/);
  expect((await run("--json", "status", "default")).json).toEqual({ url: server.url, tasks: [await server.task()] });
});

test("fire passes its options on, and with one key makes one fire", async () => {
  const { server, run } = await start();
  const workers = await server.workers(3);
  const args = ["fire", " default ", TASK_URL, "-n", "2", "--mode", "together", "--worker", "w1", "--worker", "w3"];

  const { json: fire } = await run(...args, "--idempotency-key", "once", "--json");
  await workers[0].accept();
  await workers[2].accept();

  expect(paramsOf((await workers[0].next("go")).url)).toMatchObject({ groupId: fire.id, groupSize: "2" });
  expect(await workers[1].seen("alert")).toEqual([]);
  expect((await run(...args, "--idempotency-key", "once")).stdout).toBe(`Fire ${fire.id}: filled, 2 of 2 sent.\n`);
});

test("fire --wait exits with 5 if the fire expires short", async () => {
  const { server, run } = await start();
  const worker = await server.worker("w1");

  const waiting = run("fire", "default", TASK_URL, "--count", "2", "--expires-in", "20", "--wait", "--json");
  await worker.accept();
  await server.advance(20_000);

  expect(await waiting).toMatchObject({ code: 5, json: { state: "expired", sent: 1 } });
});

test("fire --track --wait returns when the task page has reported", async () => {
  const { server, run } = await start();
  const worker = await server.worker("w1");

  const waiting = run("fire", "default", TASK_URL, "--track", "--wait", "--json");
  const { seatToken } = paramsOf((await worker.accept()).url);
  await server.api.finishSeat({ seatToken, outcome: "completed" });

  expect(await waiting).toMatchObject({ code: 0, json: { finished: true, completed: 1 } });
});

test("dismiss pays workers, and wait-time and export show it", async () => {
  const { server, run } = await start();
  await server.workers(2);
  await server.advance(90_000);

  expect((await run("dismiss", "default", "--count", "1", "--json")).json).toEqual({ dismissed: 1 });
  expect((await run("wait-time", "w1")).stdout).toBe(
    "w1 waited 90 s in default, for 0.20 USD.\nIn all: 1 stay, 90 s, 0.20 USD.\n",
  );
  const { stdout: csv } = await run("export", "default");
  expect(csv).toContain("w1");
  expect(csv).toBe(`\uFEFF${(await server.request("/api/tasks/default/pay.csv")).text}`);
});

test("export writes the data files too, with pseudonyms if asked", async () => {
  const { server, run } = await start();
  const worker = await server.worker("w1");
  await server.fire();
  await worker.accept();
  expect((await run("export", "default", "--table", "seats")).stdout).toMatch(/^\uFEFFworkerId,groupId,.*\r\nw1,/);
  const shared = await run("export", "default", "--table", "participants", "--pseudonyms");
  expect(shared.stdout).toMatch(/^\uFEFFworkerId,ending,.*\r\nP[0-9a-f]{12},sent,/);
});

test("a refusal exits with 4, a server that is gone with 3, and neither leaves a file", async () => {
  const { server, run } = await start();
  const folder = testFolder();
  const exportPay = (task, ...more) => run("export", task, "--output", `${folder}/pay.csv`, "--json", ...more);

  expect(await exportPay("nothing")).toMatchObject({ code: 4, json: { error: { code: "not_found" } } });
  expect(await exportPay("default", "--token", "x")).toMatchObject({
    code: 4,
    json: { error: { code: "unauthorized" } },
  });
  await server.stop();
  expect(await exportPay("default")).toMatchObject({ code: 3, stderr: expect.stringContaining(server.url) });
  expect(readdirSync(folder)).toEqual([]);
});

async function standIn(handler) {
  const other = createServer(handler).listen(0, "127.0.0.1");
  onTestFinished(() => other.close());
  await once(other, "listening");
  return `http://127.0.0.1:${other.address().port}`;
}

test("an export that breaks off leaves no file", async () => {
  const cwd = testFolder();
  const url = await standIn((_request, response) => response.write("workerId\n", () => response.destroy()));

  expect(await cli(["export", "t", "-o", "pay.csv", "--url", url, "--token", "x"], { cwd })).toMatchObject({ code: 3 });
  expect(readdirSync(cwd)).toEqual([]);
});

test("in the server's folder commands need no flags, and its token goes to no other address", async () => {
  const cwd = testFolder();
  const server = await startProcess({ RETAINER_ADMIN_TOKEN: "" }, { cwd });
  const tokens = [];
  const url = await standIn((request, response) => {
    tokens.push(request.headers.authorization);
    response.end("{}");
  });

  expect(await cli(["status", "--json"], { cwd })).toMatchObject({ code: 0, json: { url: server.url, tasks: [] } });
  expect(await cli(["status", "--url", url], { cwd })).toMatchObject({
    code: 4,
    stderr: expect.stringContaining("--token"),
  });
  expect(tokens).toEqual([undefined]);
});

test("demo serves simulated workers from a database that it then removes, and leaves the real one alone", async () => {
  const [cwd, temporary] = [testFolder(), testFolder()];
  const env = { PORT: "0", DATABASE_URL: "file:real.db", TMPDIR: temporary };
  const { child, exited } = launch([process.execPath, CLI, "demo", "--workers", "3", "--json"], { cwd, env });
  onTestFinished(() => child.kill("SIGKILL"));
  const { url, consoleUrl } = JSON.parse((await once(child.stdout, "data"))[0]);
  const { token, next } = paramsOf(consoleUrl);

  expect(next).toBe("/trigger?task=demo");
  await expect
    .poll(() => createClient({ url, token }).getTask({ task: "demo" }))
    .toMatchObject({ demo: true, online: 3 });
  child.kill("SIGINT");
  expect(await exited).toMatchObject({ code: 0 });
  expect([readdirSync(cwd), readdirSync(temporary)]).toEqual([[], []]);
});
