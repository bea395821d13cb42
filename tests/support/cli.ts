import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { onTestFinished } from "vitest";
import { scratchFolder } from "./database.ts";
import { CLI, launch, ServerProcess } from "./process.ts";

const NO_SERVER = { RETAINER_URL: "", RETAINER_TOKEN: "" };

/** An empty folder that lasts as long as the test. */
export function testFolder() {
  const { folder, remove } = scratchFolder();
  onTestFinished(remove);
  return folder;
}

/** Runs the built command line to its end. With `--json`, `json` is what it printed. */
export async function cli(args, { env, cwd = testFolder() } = {}) {
  const result = await launch([process.execPath, CLI, ...args], { env: { ...NO_SERVER, ...env }, cwd }).exited;
  return args.includes("--json") ? { ...result, json: JSON.parse(result.stdout) } : result;
}

/** The built server, until the test ends. */
export async function startProcess(env, options) {
  const server = await ServerProcess.start(env, options);
  onTestFinished(() => server.stop());
  return server;
}

/** An environment in which `npx crowd-retainer` is this build, and in which the named programs are the given scripts. */
export function shellEnv(env = {}, programs = {}) {
  const bin = path.join(testFolder(), "bin");
  mkdirSync(bin);
  const npx = `[ "$1" = crowd-retainer ] && shift && exec "${process.execPath}" "${CLI}" "$@"`;
  for (const [name, script] of Object.entries({ npx, ...programs })) {
    writeFileSync(path.join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  return { ...NO_SERVER, ...env, PATH: `${bin}${path.delimiter}${process.env.PATH}` };
}

/** Runs a block of the manual, and stops at its first failure. */
export function shell(script, { env, cwd, programs } = {}) {
  return launch(["sh", "-ec", script], { env: shellEnv(env, programs), cwd }).exited;
}
