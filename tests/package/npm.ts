import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { launch } from "../support/process.ts";

export const ROOT = path.resolve(fileURLToPath(import.meta.url), "../../..");

/** Runs a command that must succeed, and returns its standard output. */
export async function run(command, cwd, env) {
  const { code, stdout, stderr } = await launch(command, { cwd, env }).exited;
  expect(code, `${command.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/**
 * Settings that make an install quick. better-sqlite3 is offered the checkout's own binary as its prebuilt one, since
 * a closed network would have it compile for minutes at each install.
 */
export async function installEnv(folder) {
  const addon = path.join(ROOT, "node_modules/better-sqlite3");
  const { version } = JSON.parse(readFileSync(path.join(addon, "package.json"), "utf8"));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}`;
  await run(["tar", "-czf", path.join(folder, `${name}.tar.gz`), "build/Release/better_sqlite3.node"], addon);
  return {
    npm_config_better_sqlite3_local_prebuilds: folder,
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    npm_config_fund: "false",
  };
}
