import { writeFileSync } from "node:fs";
import path from "node:path";
import { createClient as generateClient } from "@hey-api/openapi-ts";
import { createConfig, lintFromString } from "@redocly/openapi-core";
import ts from "typescript";
import { expect, test } from "vitest";
import { webhookEventType } from "../../lib/contract/webhooks.ts";
import { testFolder } from "../support/cli.ts";
import { startTestServer } from "../support/server.ts";
import { ADMIN_TOKEN, TASK_URL } from "../support/site.ts";

test("the document passes Redocly's recommended rules without a warning, and has names, errors, defaults and webhooks", async () => {
  const server = await startTestServer({ env: { PUBLIC_URL: "https://pool.lab.test" } });
  const { text, json } = await server.request("/api/openapi.json");
  const problems = await lintFromString({ source: text, config: await createConfig({ extends: ["recommended"] }) });
  expect(problems.map(({ ruleId, message, location }) => `${ruleId}: ${message} ${location[0].pointer}`)).toEqual([]);

  const { post: fire } = json.paths["/api/tasks/{task}/fires"];
  expect(fire.requestBody.content["application/json"].schema).toEqual({ $ref: "#/components/schemas/FireRequest" });
  expect(json.components.schemas.FireRequest.properties.expiresInSeconds.default).toBe(120);
  expect(Object.keys(fire.responses)).toEqual(expect.arrayContaining(["201", "400", "401", "404", "409"]));
  expect(json.paths["/api/tasks/{task}/dismiss"].post.requestBody.required).toBe(false);
  expect(Object.keys(json.webhooks).sort()).toEqual(webhookEventType.options.toSorted());
});

test("a client that is generated from it fires a worker, and does not compile a fire with no body", async () => {
  const server = await startTestServer({ settings: {} });
  const folder = testFolder();
  const input = (await server.request("/api/openapi.json")).json;
  await generateClient({ input, output: path.join(folder, "client"), logs: { level: "silent", file: false } });
  const program = path.join(folder, "program.ts");
  const lines = [
    'import { fire } from "./client";',
    `export const good = () => fire({ auth: "${ADMIN_TOKEN}", path: { task: "default" }, body: { url: "${TASK_URL}", count: 1 } });`,
    'export const bad = () => fire({ path: { task: "default" } });',
  ];
  writeFileSync(program, lines.join("\n"));

  const compiled = ts.createProgram([program], { strict: true, noEmit: true, types: [], skipLibCheck: true });
  const errors = compiled.getSemanticDiagnostics(compiled.getSourceFile(program));
  expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, " "))).toEqual([
    expect.stringContaining("Property 'body' is missing"),
  ]);
  expect((await (await import(program)).good()).data).toMatchObject({ state: "open", count: 1 });
});
