// Plain JavaScript with no imports from packages, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const STAMPS = path.join(ROOT, "node_modules/.cache/retainer");

/** Nothing reports home, and Prisma is told of an "engine" so that it does not download the one it will not use. */
const QUIET = {
  NEXT_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
  PRISMA_HIDE_UPDATE_MESSAGE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a Node script from the project's root, and exits if it fails.
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @param {"inherit" | 2} [output] Standard error by default, which leaves standard output to `npm pack --json`.
 * @returns {void}
 */
export function node(args, env = {}, output = 2) {
  const { status } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    stdio: ["ignore", output, 2],
    env: { ...process.env, ...QUIET, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} file A file or folder, relative to the root.
 * @returns {string[]}
 */
function filesIn(file) {
  const full = path.join(ROOT, file);
  if (!statSync(full).isDirectory()) return [file];
  return readdirSync(full)
    .sort()
    .flatMap((name) => filesIn(path.join(file, name)));
}

/**
 * Does the work unless its outputs exist and its inputs are as they were the last time.
 * @param {{ name: string, inputs: string[], outputs: string[] }} description
 * @param {() => void | Promise<void>} work
 * @returns {Promise<void>}
 */
export async function step({ name, inputs, outputs }, work) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(path.join(ROOT, file)));
  const digest = hash.digest("hex");
  const stamp = path.join(STAMPS, name.replaceAll(" ", "-"));
  const built = [stamp, ...outputs].every((output) => existsSync(path.resolve(ROOT, output)));
  if (built && readFileSync(stamp, "utf8") === digest) return;

  console.error(`${name}…`);
  rmSync(stamp, { force: true });
  await work();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, digest);
}
