import { expect, test } from "vitest";
import { codeBlocks } from "../../support/docs.ts";
import { launch } from "../../support/process.ts";
import { startTestServer } from "../../support/server.ts";
import { eventually, MINUTE, RATE, startWithProlific, task } from "./setup.ts";

async function run(server, script) {
  const { token } = await server.api.createKey({ name: "The manual" });
  const env = { RETAINER_URL: server.url, RETAINER_TOKEN: token, no_proxy: "127.0.0.1" };
  const { code, stdout, stderr } = await launch(["sh", "-ec", script], { env }).exited;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return stdout;
}

test("the commands of the first study recruit and pay a worker", async () => {
  const { server, prolific } = await startWithProlific({ study: null });
  const [begin, end] = codeBlocks("docs/prolific.md", "sh");
  await run(server, begin);
  await eventually(server, () => prolific.studies).toMatchObject([{ status: "ACTIVE", total_available_places: 2 }]);
  await server.worker("p1", { task: "captions", params: prolific.start(prolific.studies[0], "p1").params });
  await server.advance(100_000);
  await run(server, end);
  await eventually(server, () => [prolific.paid(), prolific.studies[0].status]).toEqual([{ p1: [23] }, "COMPLETED"]);
});

test("the platforms' settings are accepted, and the command signs links", async () => {
  const server = await startTestServer({ settings: {} });
  for (const settings of codeBlocks("docs/platforms.md", "json").map((json) => JSON.parse(json))) {
    expect(await server.api.updateTask({ task, ...settings })).toMatchObject(settings);
  }
  const links = (await run(server, codeBlocks("docs/platforms.md", "sh")[0])).match(/\/join\S+/g);
  expect(await Promise.all(links.map(async (link) => (await server.request(link)).status))).toEqual([303, 303]);
});

test("the export commands download both files and mark a worker as paid", async () => {
  const server = await startTestServer({ settings: RATE });
  await server.worker("w1");
  await server.advance(MINUTE);
  await server.api.dismiss({ task });
  expect(await run(server, codeBlocks("docs/pay.md", "sh")[0])).toMatch(/\r\nw1,60,60,60,.*\r\nw1,0\.60\n/);
  expect(await server.api.getPay({ task })).toMatchObject({ owedCents: 0, paidCents: 60 });
});
