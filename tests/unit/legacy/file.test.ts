import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readLegacyFile } from "../../../lib/services/legacy/file.ts";
import { readHistory } from "../../../lib/services/legacy/history.ts";
import { RowReader } from "../../../lib/services/legacy/row-reader.ts";
import { testFolder } from "../../support/cli.ts";
import { DUMP, SCHEMA, sqliteFile, STUDY } from "../../support/legiontools.ts";

const dump = readFileSync(DUMP, "utf8");

function fileOf(content) {
  const file = path.join(testFolder(), "old.sql");
  writeFileSync(file, content);
  return file;
}

function read(file, encoding) {
  const reader = new RowReader(readLegacyFile(file, encoding));
  return { ...readHistory(reader), skipped: reader.skipped, warnings: reader.warnings, repeats: reader.repeats };
}

const waits = ({ stays }) =>
  stays.map(({ workerId, startedAt, firedAt }) => [workerId, firedAt && (firedAt - startedAt) / 1_000]);

test("a dump gives its tasks, stays and fires, with quotes, accents and SQL in ids kept as text", () => {
  const history = read(DUMP);

  expect([...history.tasks.keys()]).toEqual(["captions"]);
  expect(waits(history)).toEqual([
    ["A1", 90],
    ["O'Neil", 86],
    ["Zoë", null],
    ["A1", 42],
    ['a\\b "c"; -- (d),', 3_720],
  ]);
  expect(history.fires).toMatchObject([
    { task: "captions", url: "mytasksite.com", count: 2, sent: 2, firedAt: Date.parse("2014-06-18T10:01:29Z") },
    { task: "captions", url: "https://task.example/?a=1&b=2", count: 3, sent: 1 },
  ]);
  expect(history.skipped).toEqual([{ table: "workers", row: 5, reason: "wid: is missing." }]);
});

const oneRowEach = (_all, start, rows) => rows.replace(/^(.*?),?$/gm, (_line, row) => `${start} ${row};`);

test.each(
  Object.entries({
    "a byte-order mark and Windows line ends": `\uFEFF${dump.replaceAll("\n", "\r\n")}`,
    "UTF-16, as PowerShell redirects it": iconv.encode(dump, "utf-16le", { addBOM: true }),
    "latin1 that says so": iconv.encode(dump.replace("NAMES utf8mb4", "NAMES latin1"), "windows-1252"),
    "UTF-8 that says it is latin1": dump.replace("NAMES utf8mb4", "NAMES latin1"),
    "old Macintosh line ends": dump.replaceAll("\n", "\r"),
    gzip: gzipSync(dump),
    "an insert for each row": dump.replace(/^(INSERT .*)\n([^]*?);$/gm, oneRowEach),
    "all rows on one line": dump.replaceAll("),\n(", "),("),
    "complete inserts": dump.replace(
      "`workers` VALUES",
      "`workers` (`id`, `wid`, `idx`, `startTime`, `endTime`) VALUES",
    ),
    "no table definitions": dump.replace(/^CREATE TABLE[^;]*;/gm, ""),
    "REPLACE, and a database before each table": dump.replaceAll("INSERT INTO ", "REPLACE INTO `retainer`."),
    "ANSI quotes": dump.replaceAll("`", '"'),
    "bare names in lower case": dump.replaceAll("`", "").replaceAll("triggerFlag", "triggerflag"),
    "doubled quotes": dump.replace("O\\'Neil", "O''Neil"),
    "hexadecimal and marked strings": dump.replace("'Zoë','0'", "0x5A6FC3AB,_utf8'0'"),
    "another program's table": `CREATE TABLE logs (line blob); INSERT INTO logs VALUES (';INSERT INTO workers');\n${dump}`,
    "a trigger": `${dump}DELIMITER ;;\nCREATE TRIGGER t AFTER DELETE ON x FOR EACH ROW BEGIN SET @a = 1;
    INSERT INTO workers VALUES (9, 'ghost', '0', NOW(), NOW()); END ;;\nDELIMITER ;\n`,
  }),
)("a dump with %s reads the same", (_name, content) => {
  expect(read(fileOf(content))).toEqual(read(DUMP));
});

test("phpMyAdmin's layout is read, and so is the zone that a dump sets", () => {
  const history = read(
    fileOf(`-- phpMyAdmin SQL Dump
SET SQL_MODE = "NO_AUTO_VALUE_ON_ZERO";
START TRANSACTION;
SET time_zone = "-04:00";
CREATE TABLE IF NOT EXISTS \`workers\` (
  \`id\` int(11) NOT NULL,
  \`wid\` enum('a,b', 'W1') COMMENT 'who; (really)',
  \`endTime\` timestamp NOT NULL,
  \`startTime\` timestamp NOT NULL
) ENGINE=MyISAM;
INSERT INTO \`workers\` (\`id\`, \`wid\`, \`endTime\`, \`startTime\`) VALUES
(1, 'W1', '2014-06-18 06:01:00', '2014-06-18 06:00:00');
ALTER TABLE \`workers\` ADD PRIMARY KEY (\`id\`);
COMMIT;`),
  );

  const [startedAt, firedAt] = ["10:00", "10:01"].map((time) => Date.parse(`2014-06-18T${time}Z`));
  expect(history.stays).toMatchObject([{ workerId: "W1", task: "legiontools", startedAt, firedAt }]);
});

test("a dump in an unnamed code page is refused until its encoding is given", () => {
  const file = fileOf(iconv.encode(dump, "macintosh"));

  expect(() => read(file)).toThrow(/old\.sql is not in UTF-8 \(see line \d+\).*--encoding/);
  expect(read(file, "macintosh")).toEqual(read(DUMP));
  expect(() => read(file, "martian")).toThrow("--encoding: is not known");
});

test("a dump that breaks off anywhere inside a row is refused", () => {
  const row = "(2,'O\\'Neil','0','2014-06-18 10:00:05','2014-06-18 10:01:31'";
  for (let length = 0; length <= row.length; length += 1) {
    const file = fileOf(dump.slice(0, dump.indexOf(row) + length));
    expect(() => read(file), row.slice(0, length)).toThrow("old.sql ends in the middle of a statement");
  }
});

test.each([
  ["an empty file", () => fileOf(""), "is neither"],
  ["a CSV file", () => fileOf("wid,startTime\nA1,2014-06-18\n"), "is neither"],
  ["a spreadsheet", () => fileOf("PK\x03\x04…"), "is neither"],
  [
    "another program's dump",
    () => fileOf("CREATE TABLE workers (name text); INSERT INTO workers VALUES ('x');"),
    "is neither",
  ],
  ["another program's SQLite file", () => sqliteFile("CREATE TABLE workers (name, salary)"), "is neither"],
  ["a truncated SQLite file", () => fileOf(readFileSync(sqliteFile(STUDY)).subarray(0, 5_000)), "cannot be read"],
  ["SQLite's own dump", () => fileOf(`PRAGMA foreign_keys=OFF;${STUDY}`), "is a dump of an SQLite file"],
  ["a dump of two databases", () => fileOf(dump + dump), "has two tables named released"],
  ["a folder", testFolder, "cannot be read"],
  ["a missing file", () => path.join(testFolder(), "nothing.db"), "cannot be read"],
])("%s is refused by name", (_name, make, problem) => {
  const file = make();
  expect(() => read(file)).toThrow(`${file} ${problem}`);
});

test("a stay goes to the task fired during it, or where its worker was last seen, or to a task of its own", () => {
  expect(read(sqliteFile(STUDY)).stays.map((stay) => [stay.workerId, stay.task])).toEqual([
    ["Ann", "captions"],
    ["Bob", "captions"],
    ["Ann", "l'été"],
    ["Bob", "legiontools"],
    ["Cy", "captions"],
  ]);
});

test("missing tables and columns are no obstacle", () => {
  const history = read(
    sqliteFile("CREATE TABLE workers (wid, startTime); INSERT INTO workers VALUES (1234, '2015-01-01')"),
  );

  expect(history).toMatchObject({ fires: [], bans: [], tutorials: [], skipped: [], warnings: [] });
  expect(waits(history)).toEqual([["1234", null]]);
});

test("each row that is skipped or read in part is reported with its reason", () => {
  const history = read(
    sqliteFile(`${SCHEMA}
      INSERT INTO workers VALUES
        (1, '', '0', '2015-01-01 10:00:00', '2015-01-01 10:01:00'),
        (2, '<workerId>', '0', '2015-01-01 10:00:00', '2015-01-01 10:01:00'),
        (3, 'backwards', '0', '2015-01-01 10:00:00', '2015-01-01 09:00:00'),
        (4, 'no start', '0', '0000-00-00 00:00:00', '2015-01-01 10:01:00'),
        (5, 'no such day', '0', '2015-02-28 10:00:00', '2015-02-30 10:00:00'),
        (6, ' fine ', '0', '2015-01-01T10:00:00.900Z', '2015-01-01 12:00:05+02:00');
      INSERT INTO triggerFlag VALUES (1, 't', 'a.example', '2015-01-01'), (2, 't', 'a.example', '2015-01-01');
      INSERT INTO released VALUES (1, 'javascript:alert(1)', 1, 1, 't'), (2, 'b.example', 'many', 0, 't');
      INSERT INTO banned VALUES (NULL);`),
  );

  const lines = (remarks) => remarks.map(({ table, row, reason }) => `${table} ${row} ${reason}`).sort();
  expect(lines(history.skipped)).toEqual([
    "banned 1 workerId: is missing.",
    "released 1 url: must start with http:// or https://.",
    "released 2 max: must be a whole number from 0 to 2147483647.",
    "workers 1 wid: is empty.",
    "workers 2 wid: is a placeholder that was never filled in.",
  ]);
  expect(history.repeats).toBe(1);
  expect(lines(history.warnings)).toEqual([
    "triggerFlag 1 has no row in released, so it counts as a fire that sent nobody.",
    "workers 3 ends before it starts, so it has no time waited.",
    "workers 4 has no start, so it has no time waited.",
    "workers 5 endTime: is not a date and time, so it was left out.",
  ]);
  expect(waits(history)).toEqual([
    ["backwards", null],
    ["no start", null],
    ["no such day", null],
    ["fine", 5],
  ]);
});
