import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { parseIdList } from "../../lib/services/lists/id-list.ts";

const IDS = ["5f3a9c", "007abc"];
const EXPORT =
  'Submission id,Participant id,Status,Note\ns1,5f3a9c,APPROVED,"late, but; fine"\ns2,007abc,RETURNED,"two\nlines"\n';
const parse = (text, options) => parseIdList(Buffer.from(text), options);

test.each([
  ["one a line", "5f3a9c\n007abc"],
  ["commas and spaces", " 5f3a9c , 007abc, "],
  ["spaces alone", "5f3a9c 007abc"],
  ["a row from a spreadsheet", "5f3a9c\t007abc\r\n"],
  ["rows of ids", "5f3a9c, 007abc,\n5f3a9c"],
  ["quotes, blank rows and old Mac line ends", '"5f3a9c"\r\r"007abc"\r'],
  ["repeats in another case", "5f3a9c\n007abc\n5F3A9C"],
  ["invisible characters", "\u00a05f3a9c\u200b\n007abc\u00a0"],
  ["a cell padded with NUL", "workerId,note\n5f3a9c\0,x\n007abc,y"],
  ["a code fence", "```csv\nworkerId\n5f3a9c\n007abc\n```"],
  ["a heading", "Worker ID\n5f3a9c\n007abc"],
  ["an export with other columns", EXPORT],
  ["a title and blank rows above the header", `Workers,,,\nStudy of 3 May; wave 2\n,,,\n\n${EXPORT}`],
  ["semicolons and decimal commas", "Bonus;PROLIFIC_PID\n1,50;5f3a9c\n0,75;007abc"],
  ["tabs, with empty cells", "a\tb\tworkerId\n\t\t5f3a9c\nx\t\t007abc\ny\tz\t"],
  ["pipes, and a sep line", "sep=|\nid|wid\n1|5f3a9c\n2|007abc"],
  ["Excel's text formula", 'workerId\n="5f3a9c"\n="007abc"'],
  ["two files joined, and a total", "workerId,pay\n5f3a9c,1\nworkerId,pay\n007abc,2\nTotal,3"],
  ["a JSON array", '["5f3a9c", " 007abc"]'],
  ["a JSON object", '{"workerIds": ["5f3a9c", "007abc"]}'],
])("ids are read from %s", (_, text) => {
  expect(parse(text)).toEqual(IDS);
});

test.each([
  ["utf-8", true],
  ["utf-16le", true],
  ["utf-16be", true],
  ["utf-16le", false],
  ["utf-16be", false],
  ["utf-32le", true],
  ["windows-1252", false],
])("ids are read from %s, with a byte-order mark: %s", (encoding, addBOM) => {
  expect(parseIdList(iconv.encode(`Étude\n${EXPORT}`, encoding, { addBOM }))).toEqual(IDS);
});

test("an id with an accent in an unmarked code page needs its encoding named", () => {
  const bytes = iconv.encode("workerId\nw1\nJosé", "windows-1252");
  expect(() => parseIdList(bytes)).toThrow(/on line 3 is not UTF-8.*encoding/);
  expect(parseIdList(bytes, { encoding: "windows-1252" })).toEqual(["w1", "José"]);
});

test("ids may be plain words, short or long, on one line or several", () => {
  expect(parse("w9, w10, Team Blue")).toEqual(["w9", "w10", "Team Blue"]);
  expect(parse("alpha\nbeta\nO'Brien")).toEqual(["alpha", "beta", "O'Brien"]);
  expect(parse("worker\nw1", { column: "1" })).toEqual(["w1"]);
});

test.each([
  ["", /no worker ids/],
  ["workerId\n", /no worker ids/],
  ["5f3a9c,APPROVED\n007abc,RETURNED", /Line 1 has several columns/],
  ["Worker id,Participant id\na,b", /Both "Worker id" and "Participant id"/],
  ["People to ban\n5f3a9c\n007abc", /"People to ban" on line 1 may be a title/],
  ["Teilnehmer\n5f3a9c5f3a9c5f3a9c5f3a9c", /may be a title/],
  ["name,workerId\nDoe, J,5f3a9c", /Line 2 has more cells/],
  ["workerId\n5.12346E+23", /rounded by a spreadsheet/],
  ['workerId\nw1\n"w2\nw3', /quotation mark after line 2/],
  ["workerId\n{{%PROLIFIC_PID%}}", /on line 2: is a placeholder/],
  ["PK\x03\x04rest", /spreadsheet or zip/],
  ['["w1", ', /not valid JSON/],
])("%j is refused with its cause", (text, cause) => {
  expect(() => parse(text)).toThrow(cause);
});

test("a column can be named by its heading or its number", () => {
  expect(parse(EXPORT, { column: "submission_id" })).toEqual(["s1", "s2"]);
  expect(parse("x,5f3a9c\ny,007abc", { column: "2" })).toEqual(IDS);
  expect(() => parse(EXPORT, { column: "nobody" })).toThrow(/No column has the heading "nobody"/);
});
