import { expect, test } from "vitest";
import { FORMATS, PUBLIC_URL, readRecord } from "../../releases/records.ts";
import { openApiBreaks, surfaceBreaks } from "../../releases/surface/compare.ts";
import { servedSurface } from "../../releases/surface/served.ts";
import { startTestServer } from "../../support/server.ts";

test.each(FORMATS)("the routes, links, CSV columns and metrics of %s are still served", async (format) => {
  const server = await startTestServer({ env: { PUBLIC_URL } });
  const { json: openApi } = await server.request("/api/openapi.json");

  expect([
    ...openApiBreaks(JSON.parse(readRecord(format, "openapi.json")), openApi),
    ...surfaceBreaks(JSON.parse(readRecord(format, "surface.json")), await servedSurface(server)),
  ]).toEqual([]);
});
