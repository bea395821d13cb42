import { existsSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { Refusal } from "../../contract/errors.ts";
import type { ImportReport } from "../../services/legacy/import.ts";
import { openDatabase } from "../../store/open.ts";
import { readConfig } from "../../support/config.ts";
import { SetupError } from "../../support/setup-error.ts";
import { writeWhole } from "../files.ts";
import { columns, counted, print } from "../output.ts";
import { withProgress } from "../progress.ts";

// These work on the database that DATABASE_URL names, and need no server.

export function addDataCommands(program: Command): void {
  program
    .command("backup [file]")
    .description("write the database to a new file; safe while the server runs")
    .action(backup);
  program
    .command("copy <file>")
    .description("copy an SQLite database or a backup into an empty PostgreSQL one")
    .option("--to <url>", "the PostgreSQL database (default: DATABASE_URL)")
    .action(copy);
  program
    .command("import <file>")
    .description("bring in a LegionTools SQLite file or MySQL dump")
    .option("--encoding <name>", "the dump's encoding, if it is not UTF-8 and does not say")
    .action(importFile);
}

async function backup(typed: string | undefined, _options: object, command: Command): Promise<void> {
  const { DATABASE_URL: url } = readConfig(process.env);
  const moment = new Date().toISOString().replace(/[-:]|\.\d+/g, "");
  const file = path.resolve(typed ?? `data/backups/retainer-${moment}.db`);
  if (existsSync(file)) throw new SetupError(`${file} exists already, and a backup replaces nothing. Name a new file.`);
  const { backUp } = await import("../../store/transfer/backup.ts");
  const bytes = await writeWhole(file, (draft) => withProgress("Backing up", (report) => backUp(url, draft, report)));
  print(command, { file, bytes }, `Backed up to ${file} (${counted(bytes, "byte")}).`);
}

async function copy(typed: string, options: { to?: string }, command: Command): Promise<void> {
  const url = options.to?.trim() ?? readConfig(process.env).DATABASE_URL;
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new Refusal("invalid_request", "Name the database to copy into: set DATABASE_URL or --to to postgresql://….");
  }
  const { copyToPostgres } = await import("../../store/transfer/copy.ts");
  const { sqlitePath } = await import("../../store/sqlite/file.ts");
  const file = typed.startsWith("file:") ? sqlitePath(typed) : path.resolve(typed);
  const tables = await withProgress("Copying", (report) => copyToPostgres(file, url, report));
  const rows = Object.values(tables).reduce((sum, count) => sum + count, 0);
  const words = `Copied and verified ${counted(rows, "row")}. Start the server with DATABASE_URL set to the new database.`;
  print(command, { rows, tables }, words);
}

async function importFile(file: string, { encoding }: { encoding?: string }, command: Command): Promise<void> {
  const { DATABASE_URL: url } = readConfig(process.env);
  const { readLegacyFile } = await import("../../services/legacy/file.ts");
  const { importTables } = await import("../../services/legacy/import.ts");
  // The file is read first, so that a wrong one does not even create a database.
  const tables = readLegacyFile(file, encoding);
  const db = await openDatabase(url);
  try {
    const result = await withProgress("Importing", (report) => importTables(db, tables, Date.now(), report));
    print(command, result, describeImport(result));
  } finally {
    await db.close();
  }
}

function describeImport({ added, alreadyThere, updatedStays, repeats, skipped, warnings }: ImportReport): string {
  const lines = [
    ...skipped.map(({ table, row, reason }) => `Skipped ${table} row ${row}: ${reason}`),
    ...warnings.map(({ table, row, reason }) => `Check ${table} row ${row}: ${reason}`),
    ...(repeats > 0 ? [`Left out ${counted(repeats, "harmless repeat")} of a fire in triggerFlag.`] : []),
    ...(updatedStays > 0 ? [`Updated ${counted(updatedStays, "stay")} that had been still open.`] : []),
  ];
  const kinds = Object.keys(added) as (keyof typeof added)[];
  const counts = kinds.map((kind) => [kind, String(added[kind]), String(alreadyThere[kind])]);
  const table = columns([["", "Added", "Already there"], ...counts]);
  return [...lines, ...(lines.length > 0 ? [""] : []), table, "", `${counted(skipped.length, "row")} skipped.`].join(
    "\n",
  );
}
