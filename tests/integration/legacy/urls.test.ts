import { describe, expect, test } from "vitest";
import { legacyCaller } from "../../support/legacy-urls.ts";
import { startTestServer } from "../../support/server.ts";
import { ADMIN_TOKEN, paramsOf, TASK_URL } from "../../support/site.ts";

const SCRIPTS = ["getTimeWaited", "ajax_whosonline", "setFire", "updateReleased", "banWID", "clearWID"].map(
  (name) => `php/${name}.php`,
);
const EVERY_FIELD = { workerId: "A1", task: "default", url: TASK_URL, max: "1", role: "trigger" };

describe.each([
  { folder: "retainer", by: "GET" },
  { folder: "Retainer", by: "GET" },
  { folder: "retainer", by: "a form" },
  { folder: "Retainer", by: "a multipart form" },
])("under $folder/, by $by", (style) => {
  test("a worker enters, is counted and fired, brings the old parameters along, and has a time waited", async () => {
    const server = await startTestServer();
    const old = legacyCaller(server, style);
    const turk = { assignmentId: "as 1", hitId: "h&1", turkSubmitTo: "https://turk.example", min: "5" };
    const worker = await old.enter({ workerId: "A1", task: "task1", ...turk, getMoneyOwed: "9999" });
    await old.enter({ workerId: "A2", task: "task1" }, "wait.php");
    await server.advance(61_900);
    expect(await old.php("ajax_whosonline.php", { task: "task1", role: "trigger" })).toBe("2");
    expect(await old.php("getTimeWaited.php", { workerId: "A1" })).toBe("");

    await old.fire({ task: "task1", url: "mytasksite.com", max: 1 });
    const { url } = await worker.accept();

    expect(url).toMatch(/^http:\/\/mytasksite\.com\/\?workerId=A1&/);
    expect(paramsOf(url)).toEqual({ workerId: "A1", ...turk, getMoneyOwed: "61" });
    expect((await server.api.listFires({ task: "task1" })).items).toMatchObject([{ count: 1, sent: 1 }]);
    expect(await old.php("ajax_whosonline.php", { task: "task1", role: "trigger" })).toBe("1");
    for (const workerId of ["A1", '"A1"', "'a1'"]) expect(await old.php("getTimeWaited.php", { workerId })).toBe("61");
  });

  test("a ban is set and cleared, and each echoes the id", async () => {
    const server = await startTestServer();
    const old = legacyCaller(server, style);

    expect(await old.php("banWID.php", { workerId: "A1" })).toBe("A1");
    expect(await old.call("index.php", { workerId: "A1" })).toMatchObject({ status: 403, json: { code: "banned" } });
    expect(await old.php("clearWID.php", { workerId: "A1" })).toBe("A1");
    expect((await old.enter({ workerId: "A1" })).state.phase).toBe("waiting");
  });

  test("the pages show instructions and a preview without a stay, and lead to the console", async () => {
    const server = await startTestServer({ settings: { instructions: "Stay **close** <script>" } });
    const old = legacyCaller(server, style);
    const instructionsHtml = "<p>Stay <strong>close</strong> &lt;script&gt;</p>\n";

    expect((await old.call("instructions.php", { task: "default" })).text).toBe(instructionsHtml);
    for (const page of ["index.php", "wait.php"]) {
      const preview = await old.call(page, { workerId: "A1", assignmentId: "ASSIGNMENT_ID_NOT_AVAILABLE" });
      expect(preview).toMatchObject({ status: 200, json: { kind: "preview", instructionsHtml } });
    }
    expect(await server.core.db.read.stay.count()).toBe(0);
    expect((await old.call("trigger.php", { task: "a b" })).headers.get("location")).toBe("/trigger?task=a%20b");
    expect((await old.call("submitOnly.php")).text).toContain("pay and dismiss");
  });
});

test("firing at submitOnly.php pays that many workers and lets them go", async () => {
  const server = await startTestServer();
  const old = legacyCaller(server);
  const first = await old.enter({ workerId: "A1" });
  await old.enter({ workerId: "A2" });
  await server.advance(90_000);

  await old.fire({ url: "https://old.example/Retainer/submitOnly.php", max: 1 });

  expect(await first.ended()).toMatchObject({ payCents: 20, receipt: { reason: "dismissed" } });
  expect(await old.php("getTimeWaited.php", { workerId: "A1" })).toBe("90");
  expect(await old.php("ajax_whosonline.php")).toBe("1");
});

test("trigger.php with a token signs in and opens the task", async () => {
  const server = await startTestServer();
  const link = await legacyCaller(server).call("trigger.php", { task: "task1", token: ADMIN_TOKEN });

  const { headers } = await server.request(link.headers.get("location"), { token: null });

  expect(headers.get("location")).toBe("/trigger?task=task1");
  expect(headers.get("set-cookie")).toContain("HttpOnly");
});

test("each script takes a token or a key, by header or parameter, and not the console's cookie", async () => {
  const server = await startTestServer();
  const old = legacyCaller(server);
  const { token: key } = await server.api.createKey({ name: "old script" });
  const signIn = await server.request(`/sign-in?token=${ADMIN_TOKEN}`);
  const cookie = signIn.headers.get("set-cookie").split(";")[0];

  for (const script of SCRIPTS) {
    const status = async (fields, options) => (await old.call(script, { ...EVERY_FIELD, ...fields }, options)).status;
    const refused = [await status(), await status({ token: "wrong" }), await status({}, { headers: { cookie } })];
    expect(refused, script).toEqual([401, 401, 401]);
    expect([await status({ token: key }), await status({}, { token: ADMIN_TOKEN })], script).toEqual([200, 200]);
  }
});

test("no token reaches the log, even at debug level", async () => {
  const server = await startTestServer({ env: { RETAINER_LOG_LEVEL: "debug" } });
  for (const by of ["GET", "a form"]) {
    for (const path of [...SCRIPTS, "trigger.php", "index.php", "php/unknown.php"]) {
      for (const fields of [EVERY_FIELD, {}]) {
        await legacyCaller(server, { by }).call(path, { ...fields, token: ADMIN_TOKEN }, { token: ADMIN_TOKEN });
      }
    }
  }

  expect(server.logs.map((line) => line.route)).toContain("/retainer/php/banWID.php");
  expect(JSON.stringify(server.logs)).not.toContain(ADMIN_TOKEN);
});

test("a setting opens getTimeWaited.php to any site, and nothing else", async () => {
  const server = await startTestServer({ env: { RETAINER_OPEN_TIME_WAITED: "true" } });
  const old = legacyCaller(server);
  await old.enter({ workerId: "A1" });
  await server.advance(5_000);
  await server.api.dismiss({ task: "default" });

  const [open, ...closed] = await Promise.all(SCRIPTS.map((script) => old.call(script, EVERY_FIELD)));

  expect(open).toMatchObject({ status: 200, text: "5" });
  expect(open.headers.get("access-control-allow-origin")).toBe("*");
  expect(closed.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401]);
});

test("unknown workers and tasks get the old empty answers, and an echoed id is plain text", async () => {
  const server = await startTestServer();
  const old = legacyCaller(server);

  expect(await old.php("getTimeWaited.php", { workerId: "nobody" })).toBe("");
  expect(await old.php("ajax_whosonline.php", { task: "nothing" })).toBe("0");
  const { text, headers } = await old.call("php/banWID.php", { workerId: "<b>x</b>", token: ADMIN_TOKEN });
  expect([text, headers.get("content-type")]).toEqual(["<b>x</b>", "text/plain; charset=utf-8"]);
});

test.each([
  ["updateReleased.php", { url: TASK_URL, max: "0" }, "max:"],
  ["updateReleased.php", { url: TASK_URL }, "max:"],
  ["updateReleased.php", { url: "javascript:alert(1)", max: "1" }, "url:"],
  ["setFire.php", {}, "url:"],
  ["getTimeWaited.php", {}, "workerId:"],
  ["banWID.php", { workerId: "<workerId>" }, "workerId:"],
])("%s with %j names the wrong field, and changes nothing", async (script, fields, field) => {
  const server = await startTestServer();

  await expect(legacyCaller(server).php(script, fields)).rejects.toThrow(`answered 400: ${field}`);
  expect(await server.api.listTasks()).toMatchObject({ total: 0 });
});
