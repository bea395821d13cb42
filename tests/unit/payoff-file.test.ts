import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readPayoffs } from "../../lib/services/lists/payoff-file.ts";

const read = (text, options) => readPayoffs(Buffer.from(text), { currency: "USD", ...options });
const centsOf = (file) => Object.fromEntries(file.rows.map(({ id, cents }) => [id, cents]));
const column = (heading, cells, options) =>
  read([`workerId\t${heading}`, ...cells.map((cell, index) => `w${index}\t${cell}`)].join("\n"), options);
const amounts = (...args) => column(...args).rows.map(({ cents }) => cents);

test.each([
  ["two columns", "workerId,payoff\nw1,1.50\nw2,0.75"],
  ["semicolons and decimal commas", "Bonus;PROLIFIC_PID\n1,50;w1\n0,75;w2"],
  ["quoted decimal commas", 'workerId,bonus\nw1,"1,5"\nw2,",75"'],
  ["a title, blank rows and a total", "Payoffs,\nBonus\n\nworkerId,payoff\nw1,1.5\n,\nw2,.75\nTotal,2.25"],
  ["a total and a mean under the ids", "n,workerId,payoff\n1,w1,1.5\n2,w2,.75\n,Sum,2.25\n,Mean,1.125"],
  ["Prolific's bulk bonus format", "w1,1.50\nw2,0.75\n"],
  ["no header, and decimal commas", "w1;1,50\nw2;0,75\n"],
  ["no header, under a title and with a spare separator", "Bonuses\nw1,1.5E+00,\nw2,0.75,\n"],
  ["R's write.csv2", '"";"workerId";"payoff"\n"1";"w1";1,5\n"2";"w2";0,75\n"3";NA;0'],
  ["R's write.table", '"workerId" "payoff"\n"1" "w1" 1.5\n"2" "w2" 0.75'],
  ["pandas, with its index", ",workerId,bonus_cents\n0,w1,150.0\n1,w2,75.0"],
  ["two files joined", "workerId,payoff\nw1,1.5\nworkerId,payoff\nw2,0.75"],
  ["a row for each trial, with the amount on the last", "workerId,rt,bonus\nw1,3,\nw1,4,1.5\nw2,5,0.75\nW2,6,NA"],
  ["LIONESS's columns", "workerID,participationAmount,bonusAmount,totalEarnings\nw1,2,1.5,3.5\nw2,2,0.75,2.75"],
  [
    "Empirica's players",
    "id,bonus,bonusLastChangedAt,participantID,participantIdentifier,score\n1,1.5,2030,a,w1,9\n2,0.75,2030,b,w2,8",
  ],
  [
    "Qualtrics' three rows of headings",
    'Q1,Q2,bonus\nWhat is your Prolific ID?,Age,bonus\n"{""ImportId"":""QID1""}",{},{}\nw1,30,1.5\nw2,40,0.75',
  ],
])("payoffs are read from %s", (_, text) => {
  expect(centsOf(read(text))).toEqual({ w1: 150, w2: 75 });
});

test.each([
  [
    ["$1.50", "US$ 2", "3 USD", "4 dollars", "0"],
    [150, 200, 300, 400, 0],
  ],
  [
    ["1,234.50", "1,000"],
    [123_450, 100_000],
  ],
  [
    ["1.234,50", "1.000"],
    [123_450, 100_000],
  ],
  [
    ["1\u202f234,5", "1'000"],
    [123_450, 100_000],
  ],
  [
    ["1.125", "2.5"],
    [113, 250],
  ],
  [
    ["1.005", "0.30000000000000004", "1e+01", "5E-2"],
    [101, 30, 1_000, 5],
  ],
  [
    ["-1.50", "−$2", "$-3", "(4.00)", "'-5", "6-", "-0.001"],
    [-150, -200, -300, -400, -500, -600, 0],
  ],
  [
    ["50¢", "75 cents", "0"],
    [50, 75, 0],
  ],
  [
    ["NA", "", "1", "#N/A"],
    [null, null, 100, null],
  ],
])("the amounts %j are %j cents", (cells, cents) => {
  expect(amounts("bonus", cells)).toEqual(cents);
});

test.each([
  ["bonus", ["2", "1,250"], /"1,250" on line 3 could be 1250 or 1.25/],
  ["bonus", ["1.5", "2,5"], /"1.5" on line 2 has a decimal point, and "2,5" on line 3 a decimal comma/],
  ["bonus", ["1", "lots"], /"lots" on line 3 is not an amount/],
  ["bonus", ["01.05.2030"], /not an amount/],
  ["bonus", ["1-May"], /not an amount/],
  ["bonus", ["Jan-50"], /not an amount/],
  ["bonus", ["50%"], /not an amount/],
  ["bonus", ["--1"], /not an amount/],
  ["bonus", ["1e300"], /too large/],
  ["bonus", ["£1.50"], /"£1.50" on line 2 is in £, and this task pays in USD/],
  ["Bonus (EUR)", ["1.50"], /is in EUR, and this task pays in USD/],
  ["bonus", ["50¢", "1.20"], /"1.20" on line 3 may not be/],
  ["bonus_cents", ["$1.50"], /different units/],
  ["bonus", ["150 points"], /is in points. Say what one unit is worth/],
  ["score", ["150"], /is in points/],
  ["bonus", ["NA"], /has no amounts/],
  ["age", ["30"], /Say which column holds the payoffs/],
  ["payoff_plus_participation_fee", ["3.5"], /includes the participation fee/],
])("a column %s with %j is refused", (heading, cells, message) => {
  expect(() => column(heading, cells)).toThrow(message);
});

test.each(["payoffCents", "PAYOFF_CENTS", "bonuscents", "Bonus (in cents)", "cents"])("%s is in cents", (heading) => {
  expect(column(heading, ["150"])).toMatchObject({ unit: "cents", rows: [{ cents: 150 }] });
});

test("the user can settle the decimal mark and the worth of a unit", () => {
  expect(amounts("bonus", ["1,250"], { decimalMark: "comma" })).toEqual([125]);
  expect(amounts("points", ["1,250"], { decimalMark: "point", centsPerUnit: 0.2 })).toEqual([250]);
  expect(amounts("bonus", ["£2"], { centsPerUnit: 130 })).toEqual([260]);
  expect(() => amounts("bonus", ["1.5"], { decimalMark: "comma" })).toThrow(/not a number with a decimal comma/);
});

test("either column can be named by its heading or its number", () => {
  const text = "Results\nwho,age,prize\nw1,30,1.5\nw2,40,0.75";
  expect(() => read(text)).toThrow(/Say which column holds the ids/);
  for (const [idColumn, amountColumn] of [
    ["Who", "prize"],
    ["1", "prize"],
    ["who", "3"],
    ["1", "3"],
  ]) {
    const file = read(text, { idColumn, amountColumn });
    expect([file.idColumn, file.amountColumn, centsOf(file)]).toEqual(["who", "prize", { w1: 150, w2: 75 }]);
  }
  expect(() => read(text, { idColumn: "who", amountColumn: "won" })).toThrow(/No column has the heading "won"/);
  expect(() => read(text, { idColumn: "who", amountColumn: "9" })).toThrow(/no column 9/);
  expect(() => read(text, { idColumn: "who", amountColumn: "1" })).toThrow(/cannot hold both/);
});

test.each([
  ["two likely columns", "workerId,payoff,bonus\nw1,1,2", /Both "payoff" and "bonus"/],
  ["two amounts for one person", "workerId,payoff\nw1,1\nw2,1\nW1,2", /"W1" has different amounts on lines 2 and 4/],
  ["a decimal comma that splits a cell", "workerId,payoff\nw1,1,50", /Line 2 has more cells/],
  ["the same without a header", "w1,1\nw2,1,50", /Say which column/],
  ["joined files with other columns", "workerId,payoff,age\nw1,1,30\nworkerId,age,payoff\nw2,40,1", /Line 3 starts/],
  ["JSON", '[{"workerId": "w1", "bonus": 1}]', /is JSON/],
  ["nothing", "\n", /is empty/],
  ["a workbook", "PK\x03\x04", /Save it as CSV/],
  ["too many columns", `workerId,bonus${",".repeat(2_000_000)}\nw1,1`, /too many columns/],
  ["too many lines", "w,1\n".repeat(1_000_000), /more than 100000 lines/],
])("a file with %s is refused", (_, text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("a currency sign in a legacy code page needs its encoding named", () => {
  const bytes = iconv.encode("workerId;bonus\nw1;1,50 €", "windows-1252");
  expect(() => readPayoffs(bytes, { currency: "EUR" })).toThrow(/line 2 is not UTF-8/);
  expect(centsOf(readPayoffs(bytes, { currency: "EUR", encoding: "windows-1252" }))).toEqual({ w1: 150 });
});

const PARTICIPANT = "participant.id_in_session,participant.label,participant.mturk_worker_id,participant.payoff";
const WIDE = `${PARTICIPANT},session.config.participation_fee,game.1.player.payoff`;

test("oTree's points are converted at each session's rate, and its unused places are left out", () => {
  const header = `${WIDE},session.config.real_world_currency_per_point`;
  const file = read(`${header}\n1,w1,,150.0,2.0,9,0.01\n2,,,0.0,2.0,0,0.01\n1,w2,,75400.0,2.0,9,1e-05`);
  expect(centsOf(file)).toEqual({ w1: 150, w2: 75 });
  expect(file).toMatchObject({ amountColumn: "participant.payoff", unit: "points", withoutId: 1, rounded: 1 });
});

test("oTree's wide export without a rate is in money", () => {
  expect(read(`${WIDE}\n1,w1,,1.5,2.0,9`)).toMatchObject({ unit: "major", rows: [{ cents: 150 }] });
});

test("oTree's export of one app needs the worth of a unit, and counts a person once", () => {
  const text = `${PARTICIPANT},player.payoff,subsession.round_number\n1,w1,,150.0,50.0,1\n1,w1,,150.0,100.0,2`;
  expect(() => read(text)).toThrow(/does not say whether "participant.payoff" is in points or in money/);
  expect(read(text, { centsPerUnit: 1 })).toMatchObject({ repeats: 1, rows: [{ id: "w1", cents: 150 }] });
});

test("the kit's cents are preferred, and its rehearsals are left out", () => {
  const header = `${WIDE},participant.retainer_payoff_cents,participant.retainer_rehearsal`;
  const file = read(`${header}\n1,w1,,9.0,2.0,9,150,0\n2,w2,,9.0,2.0,9,75,1`);
  expect(file).toMatchObject({ unit: "cents", rehearsals: 1, rows: [{ id: "w1", cents: 150 }] });
  expect(read(`${header}\n1,w1,,9.0,2.0,9,,0`).amountColumn).toBe("participant.payoff");
});

test("oTree's own numbers are not taken for ids when no place has a label", () => {
  expect(() => read(`${WIDE}\n1,,,1.5,2.0,9`)).toThrow(/"participant.label" has no ids/);
  expect(() => read("participant.id_in_session,participant.payoff\n1,1.5")).toThrow(/which column holds the ids/);
});

test("a label keeps its group, though it has a space and a Prolific id in it", () => {
  const label = "01HZX3K9QW2M4N6P.1.high stakes.5f3a9c0b1d2e3f4a5b6c7d8e";
  expect(centsOf(read(`${WIDE}\n1,${label},,1.5,2.0,9`))).toEqual({ [label]: 150 });
});

test("a column with the participation fee is refused even when it is named", () => {
  const text = "workerID,bonusAmount,totalEarnings\nw1,1.5,3.5";
  expect(() => read(text, { amountColumn: "totalEarnings" })).toThrow(/would be paid twice/);
});
