import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { causeOf, SetupError } from "../support/setup-error.ts";

/**
 * Has `fill` write a draft, which takes the file's name once it is whole and on the disk. Only its owner can read it,
 * because it holds secrets or workers' ids. Returns its size in bytes.
 */
export async function writeWhole(file: string, fill: (draft: string) => Promise<void>): Promise<number> {
  const draft = `${file}.${process.pid}.partial`;
  let handle: number;
  try {
    if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) throw new Error("it is not an ordinary file");
    mkdirSync(path.dirname(file), { recursive: true });
    handle = openSync(draft, "wx", 0o600);
  } catch (error) {
    throw new SetupError(`Cannot write ${file}: ${causeOf(error)}.`);
  }
  try {
    await fill(draft);
    fsyncSync(handle);
    renameSync(draft, file);
    return statSync(file).size;
  } finally {
    closeSync(handle);
    rmSync(draft, { force: true });
  }
}
