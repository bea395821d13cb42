import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const HERE = path.dirname(fileURLToPath(import.meta.url));

/** The address in every recorded link. Nothing is served there. */
export const PUBLIC_URL = "https://pool.example";

/** Every release that has been recorded. */
export const FORMATS = readdirSync(HERE).filter((name) => /^format-\d+$/.test(name));

/** The releases whose study has what format `number` brought. */
export function formatsFrom(number) {
  return FORMATS.filter((format) => Number(format.replace("format-", "")) >= number);
}

export function folderOf(format) {
  return path.join(HERE, format);
}

export function readRecord(format, file) {
  return readFileSync(path.join(folderOf(format), file), "utf8");
}
