import { lstatSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../support/database.ts";
import { ServerProcess } from "../support/process.ts";
import { ADMIN_TOKEN, TASK_URL } from "../support/site.ts";
import { machineWith, QUICK, ROOT, run, RUNTIMES } from "./npm.ts";

const scratch = scratchFolder();
afterAll(scratch.remove);

let packed;
async function tarball() {
  packed ??= JSON.parse(await run(["npm", "pack", "--json", "--pack-destination", scratch.folder], ROOT));
  return path.join(scratch.folder, packed[0].filename);
}

/** Every file under a folder, with the time of its last change. */
function snapshot(folder) {
  const names = readdirSync(folder, { recursive: true });
  return Object.fromEntries(names.map((name) => [name, lstatSync(path.join(folder, name)).mtimeMs]));
}

const PROGRAM = `import { createClient, RetainerError, type FireView } from "crowd-retainer/client";

export async function fireOne(url: string, token: string): Promise<number> {
  const retainer = createClient({ url, token });
  const fire: FireView = await retainer.fire({ task: "default", url: "${TASK_URL}", count: 1 });
  return (await retainer.waitForFire({ id: fire.id, until: "filled" })).sent;
}

export function wrongCall(error: RetainerError): unknown {
  // @ts-expect-error A fire needs a URL.
  return createClient({ url: error.code }).fire({ task: "default", count: 1 });
}
`;

describe.each([
  ...RUNTIMES.map((runtime) => ({ name: `the tarball on Node ${runtime.node}`, find: tarball, runtime })),
  { name: "a git URL", find: () => `git+${pathToFileURL(ROOT).href}` },
])("installed from $name", (source) => {
  const cwd = path.join(scratch.folder, `study from ${source.name}`);
  const installed = path.join(cwd, "node_modules/crowd-retainer");
  let untouched;
  let env;

  beforeAll(async () => {
    mkdirSync(cwd);
    writeFileSync(path.join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
    env = source.runtime ? { ...(await machineWith(source.runtime)), npm_config_ignore_scripts: "true" } : QUICK;
    await run(["npm", "install", await source.find()], cwd, env);
    untouched = snapshot(path.join(cwd, "node_modules"));
  });

  async function serve() {
    const server = await ServerProcess.start(env, { command: ["npx", "--no", "crowd-retainer"], cwd });
    onTestFinished(() => {
      server.closeSockets();
      return server.signal("SIGTERM");
    });
    return server;
  }

  test("the package holds the built product, and no caches, sources or tests", () => {
    const files = Object.keys(snapshot(installed)).filter((name) => !name.startsWith("node_modules"));
    expect(files).toEqual(expect.arrayContaining(["dist/cli.js", "dist/pages/wait.html", "LICENSE"]));
    expect(files.filter((name) => /^(\.next|app|lib|tests|data)\b/.test(name))).toEqual([]);
    const sizes = Object.keys(untouched).map((name) => lstatSync(path.join(cwd, "node_modules", name)).size);
    expect(sizes.reduce((sum, bytes) => sum + bytes)).toBeLessThan(100e6);

    const namesBuildFolder = (name) =>
      lstatSync(path.join(installed, name)).isFile() &&
      readFileSync(path.join(installed, name), "utf8").includes(`${ROOT}/`);
    expect(files.filter(namesBuildFolder)).toEqual([]);
  });

  test("npx crowd-retainer serves each page with its scripts and styles", async () => {
    const server = await serve();
    const signIn = await server.request(`/sign-in?token=${ADMIN_TOKEN}`);
    const headers = { cookie: signIn.headers.get("set-cookie").split(";")[0] };
    const files = readdirSync(path.join(installed, "dist/pages")).filter((name) => /^[a-z-]+\.html$/.test(name));
    const pages = files.map((name) => `/${name.replace(/(index)?\.html$/, "")}`);
    expect(pages).toEqual(expect.arrayContaining(["/", "/wait"]));

    const assets = new Set();
    for (const page of pages) {
      const { status, text } = await server.request(page, { headers, redirect: "follow" });
      // An entry link that names no worker is answered with a page that says so.
      expect(status, page).toBe(page === "/join" ? 400 : 200);
      for (const [asset] of text.matchAll(/\/_next\/static\/[\w./~-]+\.(js|css)/g)) assets.add(asset);
    }
    expect(assets.size).toBeGreaterThan(1);
    for (const asset of assets) expect((await server.request(asset)).status, asset).toBe(200);
    expect((await server.request("/kits/otree/retainer.py")).text).toMatch(/^SERVER = "http:/m);
    // From version 12, npm itself says there what it runs.
    expect(server.output.stderr.replace(/^npm (notice|warn) .*\n/gm, "")).toBe("");
  });

  test("a program type-checks against the client, and fires a worker through it", async () => {
    writeFileSync(path.join(cwd, "program.ts"), PROGRAM);
    const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
    await run([process.execPath, tsc, "--strict", "--module", "nodenext", "--target", "es2022", "program.ts"], cwd);
    const server = await serve();
    const worker = await server.worker("w1");

    const script = `console.log("sent " + await (await import("./program.js")).fireOne("${server.url}", "${ADMIN_TOKEN}"))`;
    const sent = run([process.execPath, "--input-type=module", "--eval", script], cwd);
    expect(await worker.accept()).toEqual({ outcome: "sent", url: `${TASK_URL}?workerId=w1` });
    expect(await sent).toBe("sent 1\n");
  });

  test("a signal to npx stops the server, whose data is in the current folder and not in node_modules", async () => {
    const first = await serve();
    await first.api.createTask({ name: "kept" });
    await first.signal("SIGTERM");

    // SQLite removes its log only when it is closed properly.
    expect(readdirSync(path.join(cwd, "data")).sort()).toEqual(["retainer.db", "retainer.db.lock"]);
    expect(await (await serve()).task("kept")).toMatchObject({ name: "kept" });
    expect(snapshot(path.join(cwd, "node_modules"))).toEqual(untouched);
  });
});
