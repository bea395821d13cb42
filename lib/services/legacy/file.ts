import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { Refusal } from "../../contract/errors.ts";
import { decodeText } from "../lists/decode.ts";
import { connect, textRows } from "../../store/sqlite/driver.ts";
import { tableNames } from "../../store/sqlite/file.ts";
import { causeOf, SetupError } from "../../support/setup-error.ts";
import { readMysqlDump } from "./mysql-dump.ts";
import { DumpError } from "./sql-tokens.ts";
import { LegacyTables, legacyTableOf } from "./tables.ts";

const DUMP_MEGABYTES = 200;
const SQLITE_MARK = "SQLite format 3\0";
const GZIP_MARK = "\x1f\x8b";

/** Tells the kind of file from its content, and refuses by name any that is not LegionTools'. */
export function readLegacyFile(file: string, encoding?: string): LegacyTables {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new Refusal("invalid_request", "--encoding: is not known. Try windows-1252, macintosh or shift_jis.");
  }
  let tables: LegacyTables | undefined;
  try {
    const start = startOf(file);
    tables = start === SQLITE_MARK ? readSqlite(file) : readDump(file, start.startsWith(GZIP_MARK), encoding);
  } catch (error) {
    const problem = error instanceof DumpError ? error.message : `cannot be read (${causeOf(error)})`;
    throw new SetupError(`${file} ${problem}. Nothing was imported.`);
  }
  if (tables?.recognised) return tables;
  throw new SetupError(
    `${file} is neither a LegionTools SQLite file nor a MySQL dump of its tables, such as workers and triggerFlag. ` +
      "Nothing was imported.",
  );
}

function startOf(file: string): string {
  const start = Buffer.alloc(SQLITE_MARK.length);
  const handle = openSync(file, "r");
  try {
    readSync(handle, start);
    return start.toString("latin1");
  } finally {
    closeSync(handle);
  }
}

function readSqlite(file: string): LegacyTables {
  const tables = new LegacyTables();
  const sqlite = connect(file, { readOnly: true });
  try {
    // LegionTools may still be writing.
    sqlite.exec("BEGIN");
    for (const name of tableNames(sqlite)) {
      const table = legacyTableOf(name);
      if (!table) continue;
      const query = `SELECT * FROM "${table}"`;
      const columns = sqlite
        .prepare(query)
        .columns()
        .map((column) => column.name);
      tables.declare(table, columns);
      for (const values of textRows(sqlite, query)) tables.add(table, columns, values);
    }
    return tables;
  } finally {
    sqlite.close();
  }
}

/** Undefined if the file is not text. */
function readDump(file: string, compressed: boolean, encoding: string | undefined): LegacyTables | undefined {
  const maxOutputLength = DUMP_MEGABYTES * 1e6;
  if (statSync(file).size > maxOutputLength) {
    throw new DumpError(`is over ${DUMP_MEGABYTES} MB, the most for a dump. Dump the LegionTools tables alone`);
  }
  const bytes = compressed ? gunzipSync(readFileSync(file), { maxOutputLength }) : readFileSync(file);
  // PHP often put UTF-8 into latin1 tables, so what reads as UTF-8 is taken to be so. MySQL's latin1 is Windows-1252.
  const latin1 = !isUtf8(bytes) && /SET NAMES '?latin1/i.test(bytes.toString("latin1", 0, 4_000));
  try {
    return readMysqlDump(decodeText(bytes, encoding ?? (latin1 ? "windows-1252" : undefined)));
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
