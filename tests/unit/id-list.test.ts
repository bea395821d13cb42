import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { previewOf, readIds } from "../../lib/services/lists/id-list.ts";

const IDS = ["5f3a9c", "007abc"];
const EXPORT =
  'Submission id,Participant id,Status,Note\ns1,5f3a9c,APPROVED,"late, but; fine"\ns2,007abc,RETURNED,"two\nlines"\n';
const parseIdList = (bytes, options) => readIds(bytes, options).ids;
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

const [A, B] = ["5f3a9c0b1d2e4f6a7b8c9d0e", "61b7e2d4c5a6978899aabbcc"];
const importIds = '"{""ImportId"":""endDate""}","{""ImportId"":""QID3_TEXT""}"';

test.each([
  ["Qualtrics, headed by the field", `EndDate,PROLIFIC_PID\nEnd Date,PROLIFIC_PID\n${importIds}\nx,${A}\ny,${B}`],
  [
    "Qualtrics, with a label under the heading",
    `EndDate,ProlificID\nEnd Date,Paste it here\n${importIds}\nx,${A}\ny,${B}`,
  ],
  ["Qualtrics, headed by the question", `EndDate,Q3\nEnd Date,What is your Prolific ID?\n${importIds}\nx,${A}\ny,${B}`],
  ["SurveyMonkey", `Respondent Number,Your Prolific ID\n,Open-Ended Response\n1,${A}\n2,${B}`],
  ["Google Forms", `Timestamp,Please enter your worker ID:,Any ideas?\nx,${A},no\ny,${B},`],
  ["R's write.csv of a vector", `"","x"\n"1","${A}"\n"2",NA\n"3","${B}"`],
  ["R's write.csv of a frame", `"","pid","age"\n"1","${A}",30\n"2","${B}",NA`],
  ["R's write.table", `"pid" "age"\n"1" "${A}" 30\n"2" "${B}" 41\n`],
  ["R's print", `[1] "${A}" NA\n[3] "${B}"`],
  ["R's dput", `c("${A}", NA, \n"${B}")`],
  ["pandas' to_csv of a Series", `,0\n0,${A}\n1,\n2,${B}`],
  ["pandas' print", `0    ${A}\n1     NaN\n2    ${B}\nName: pid, dtype: object`],
  ["a Python list", `['${A}', nan, '${B}', None]`],
  ["a column with gaps", `${A}\nNA\n#N/A\nn/a\n-\nNULL\n#VALUE!\n<NA>\n${B}`],
  ["JSON with a null", `["${A}", null, "${B}"]`],
  [
    "what participants type",
    `Prolific ID\n${A}@email.prolific.com\nMy id is ${B}.\n"ID: ${A}"\n${B.toUpperCase()}\n(${A})`,
  ],
])("Prolific ids are read from %s", (_, text) => {
  expect(parse(text)).toEqual([A, B]);
});

test.each([
  ['id,credit\n5021.0,1\nNaN,0\n"5,022",1', ["5021", "5022"]],
  ["[5021, 5022]", ["5021", "5022"]],
  ["c(5021L, 5022L)", ["5021", "5022"]],
  ["workerId\n'007\n1.5\n007.a", ["007", "1.5", "007.a"]],
  [`workerId\nNa\nNan\npilot-${A}`, ["Na", "Nan", `pilot-${A}`]],
  ['["NA", "5021.0"]', ["NA", "5021.0"]],
])("%j holds the ids %j", (text, ids) => {
  expect(parse(text)).toEqual(ids);
});

test("the preview says what was left out, tidied or odd", () => {
  expect(previewOf(readIds(Buffer.from(`pid\n${A}\nNA\nid: ${B}\n${A}\ntest`)))).toEqual({
    total: 3,
    first: [A, B, "test"],
    missing: 1,
    repeats: 1,
    tidied: [{ from: `id: ${B}`, to: B }],
    odd: ["test"],
  });
});

test.each([
  ["commas", ",".repeat(4_000_000), /line has more than 100000 cells/],
  ["semicolons after an id", `workerId\nw1${";".repeat(4_000_000)}`, /line has more than 100000 cells/],
  ["tabs", "\t".repeat(4_000_000), /line has more than 100000 cells/],
  ["rows of commas", ",,,\n".repeat(1_000_000), /more than 200000 lines/],
])("4 MB of %s are refused by their size, before any cell is read", (_, text, cause) => {
  expect(() => parse(text)).toThrow(cause);
});

test("the longest list may be on one line", () => {
  expect(parse(Array.from({ length: 100_000 }, (_, index) => `w${index},`).join(""))).toHaveLength(100_000);
});
