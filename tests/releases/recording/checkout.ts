import { execFileSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";

/** A release's server, with the client, the worker and the fake Prolific that its own tests used. */
export async function loadCheckout(root) {
  const load = (file) => import(pathToFileURL(path.join(root, file)).href);
  const { startServer } = await load("lib/server/server.ts");
  const { readConfig } = await load("lib/support/config.ts");
  const { createClient } = await load("lib/client/index.ts");
  const { ManualClock } = await load("tests/support/clock.ts");
  const { FakeProlific } = await load("tests/support/fake-prolific/index.ts");
  const { Site, TEST_ENV } = await load("tests/support/site.ts");

  async function serve(env, clock) {
    const pages = async (_request, response) => response.setHeader("content-type", "application/json").end("{}");
    const {
      localUrl: url,
      adminToken,
      core,
      stop,
    } = await startServer(readConfig({ ...TEST_ENV, ...env }), { clock, pages });
    const settle = () => Promise.all(core.pools.peekActive().map(({ task }) => core.pools.look(task.id)));
    const site = new Site(url);
    return Object.assign(site, {
      api: createClient({ url, token: adminToken }),
      clientFor: (token) => createClient({ url, token }),
      adminToken,
      core,
      clock,
      advance: (ms) => clock.advance(ms, settle),
      stop: () => stop().then(() => site.closeSockets()),
    });
  }

  function importLegionTools(DATABASE_URL) {
    const args = [path.join(root, "dist/cli.js"), "import", path.join(root, "tests/fixtures/legiontools.sql")];
    execFileSync(process.execPath, args, { env: { ...process.env, DATABASE_URL } });
  }

  return { root, ManualClock, FakeProlific, serve, importLegionTools };
}
