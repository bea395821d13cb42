import { expect, test } from "vitest";
import { startProcess } from "../../support/cli.ts";
import { testDatabase } from "../../support/server.ts";

test("a page and its scripts are the same in each encoding that a browser may ask for", async () => {
  const server = await startProcess({ DATABASE_URL: testDatabase().url });
  const get = async (path, accepted) => {
    const response = await fetch(server.url + path, { headers: { "accept-encoding": accepted } });
    const [encoding, type, vary] = ["content-encoding", "content-type", "vary"].map((name) =>
      response.headers.get(name),
    );
    return { encoding, type, vary, text: await response.text() };
  };
  const [, script] = /<script src="([^"]+)"/.exec((await get("/wait", "identity")).text);

  for (const path of ["/wait", script, "/seat.js"]) {
    const plain = await get(path, "identity");
    expect(plain).toMatchObject({ encoding: null, vary: "Accept-Encoding" });
    expect(await get(path, "gzip, deflate")).toEqual({ ...plain, encoding: "gzip" });
    expect(await get(path, "gzip, deflate, br")).toEqual({ ...plain, encoding: "br" });
  }
});
