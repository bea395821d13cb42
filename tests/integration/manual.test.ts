import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FREE_SETTINGS } from "../../lib/contract/settings.ts";
import { codeBlocks } from "../support/docs.ts";
import { launch } from "../support/process.ts";
import { startTestServer } from "../support/server.ts";

async function asProgram(server, command) {
  const { token } = await server.api.createKey({ name: "the manual" });
  const { code, stdout, stderr } = await launch(command, { env: { RETAINER_URL: server.url, RETAINER_TOKEN: token } })
    .exited;
  expect(code, stderr).toBe(0);
  return stdout;
}

test("each fire in firing.md is accepted", async () => {
  const server = await startTestServer({ settings: {} });
  for (const body of codeBlocks("docs/firing.md", "json")) {
    const { status, json } = await server.request("/api/tasks/default/fires", { body });
    expect([status, json.count]).toEqual([201, JSON.parse(body).count]);
  }
});

test("the rule in groups.md is accepted whole", async () => {
  const server = await startTestServer({ settings: {} });
  const [body] = codeBlocks("docs/groups.md", "json");
  expect((await server.request("/api/tasks/default", { method: "PATCH", body })).json).toMatchObject(JSON.parse(body));
});

test("the curl command in api.md fires once, however often it is run", async () => {
  const server = await startTestServer();
  const worker = await server.worker("w1");
  const run = async () => JSON.parse(await asProgram(server, ["sh", "-c", ...codeBlocks("docs/api.md", "sh")]));
  expect((await run()).id).toBe((await run()).id);
  expect((await worker.accept()).url).toBe("https://example.org/label?photo=1041&workerId=w1");
});

test("the program in api.md sends a worker, and says who", async () => {
  const server = await startTestServer();
  await server.worker("w1");
  const command = [process.execPath, "--input-type=module", "--eval", ...codeBlocks("docs/api.md", "js")];
  expect(await asProgram(server, command)).toBe("filled: w1\n");
});

test("the key in keys.md is accepted whole, and the page names the settings that it can change", async () => {
  const [body] = codeBlocks("docs/keys.md", "json");
  expect((await (await startTestServer()).request("/api/keys", { body })).json).toMatchObject(JSON.parse(body));
  const named = readFileSync("docs/keys.md", "utf8")
    .split("a setting other than")[1]
    .split(";")[0]
    .match(/(?<=`)\w+(?=`)/g);
  expect(named).toEqual(FREE_SETTINGS);
});

test("the command in planner.md gives the pool that the page says", async () => {
  const output = await asProgram(await startTestServer(), ["sh", "-c", ...codeBlocks("docs/planner.md", "sh")]);
  expect(JSON.parse(output)).toMatchObject({ poolSize: 3, missRate: 1 / 16 });
});
