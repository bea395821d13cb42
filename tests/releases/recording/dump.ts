import { execFileSync } from "node:child_process";
import { DUMPED_SCHEMA } from "../restore.ts";

/** Comments, and commands to `psql` or to the session, which differ between versions of PostgreSQL. */
const NOT_DATA = /^(--|\\|SET |SELECT pg_catalog\.set_config|$)/;

/** The whole database as SQL: tables, rows, indexes, triggers and the migration log. */
export function dump({ file, schema }) {
  const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8" }).trimEnd();
  if (file) return run("sqlite3", file, ".dump");
  return run("pg_dump", "--inserts", "--no-owner", "--no-acl", `--schema=${schema}`, process.env.TEST_DATABASE_URL)
    .replaceAll(schema, DUMPED_SCHEMA)
    .split("\n")
    .filter((line) => !NOT_DATA.test(line))
    .join("\n");
}
