import { chmodSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { launch } from "../support/process.ts";

export const ROOT = path.resolve(fileURLToPath(import.meta.url), "../../..");
export const QUICK = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };

/** Runs a command that must succeed, and returns its standard output. */
export async function run(command, cwd, env) {
  const { code, stdout, stderr } = await launch(command, { cwd, env }).exited;
  expect(code, `${command.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Each Node that is supported, with an npm that its users have. npm 12 runs no install scripts. */
export const RUNTIMES = [
  { node: 20, npm: 10 },
  { node: 22, npm: 10 },
  { node: 24, npm: 12 },
];

async function installNode(version, folder) {
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const prefix = path.join(folder, "conda");
  await run(["micromamba", "create", "--yes", "--prefix", prefix, ...channel, `nodejs=${version}`], folder).catch(
    (error) => {
      throw error.code === "ENOENT"
        ? new Error("The package tests need micromamba on the PATH, to get each Node.")
        : error;
    },
  );
}

/** The environment of a machine with conda-forge's build of that Node, that npm, and no compiler. */
export async function machineWith({ node, npm }) {
  const folder = path.join(ROOT, `node_modules/.cache/retainer/node${node}-npm${npm}`);
  const bin = path.join(folder, "bin");
  if (!existsSync(bin)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, "package.json"), "{}");
    await installNode(node, folder);
    await run(["npm", "install", "--ignore-scripts", "--no-bin-links", `npm@${npm}`], folder, QUICK);
    mkdirSync(bin);
    const programs = {
      node: "conda/bin/node",
      npm: "node_modules/npm/bin/npm-cli.js",
      npx: "node_modules/npm/bin/npx-cli.js",
    };
    for (const [name, file] of Object.entries(programs)) {
      symlinkSync(path.join(folder, file), path.join(bin, name));
      chmodSync(path.join(bin, name), 0o755);
    }
    for (const name of ["cc", "gcc", "g++", "c++", "make", "python", "python3"]) {
      writeFileSync(path.join(bin, name), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
    }
  }
  // The npm that runs these tests names itself in the environment.
  const outer = Object.keys(process.env).filter((name) =>
    /^(npm_(execpath|node_execpath|config_(prefix|global_prefix|local_prefix|node_gyp))|NODE)$/.test(name),
  );
  const env = {
    ...Object.fromEntries(outer.map((name) => [name, undefined])),
    ...QUICK,
    PATH: bin + path.delimiter + process.env.PATH,
  };
  expect(await run(["node", "--version"], folder, env)).toMatch(new RegExp(`^v${node}\\.`));
  expect(await run(["npm", "--version"], folder, env)).toMatch(new RegExp(`^${npm}\\.`));
  return env;
}
