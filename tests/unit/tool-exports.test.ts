import { stringify } from "csv-stringify/sync";
import { expect, test } from "vitest";
import { readIds } from "../../lib/services/lists/id-list.ts";
import { readPayoffs } from "../../lib/services/lists/payoff-file.ts";

// Task tools' own exports, given as lists of ids.

const [A, B] = ["5f3a9c0b1d2e4f6a7b8c9d0e", "61b7e2d4c5a6978899aabbcc"];
const [SEAT_A, SEAT_B] = ["1NJX4T2K7M9QZC3D", "1NJX4T2WB58RHE6F"];
const read = (text, options) => readIds(Buffer.from(text), options).ids;

const otree = (labels, extra = "participant.payoff", values = ["0", "0"]) =>
  stringify([
    ["participant.id_in_session", "participant.code", "participant.label", "participant.mturk_worker_id", extra],
    [1, "k3x9a1bq", labels[0], "", values[0]],
    [2, "p0d7m2zc", labels[1], "", values[1]],
    [3, "u8w4n6ty", "", "", ""],
  ]);

const empirica = (keys) =>
  stringify([
    ["id", "ended", "endedLastChangedAt", "participantID", "participantIDLastChangedAt", "participantIdentifier"],
    ["01HV3K8Q2M4N6P8R0S2T4V6W8X", "game ended", "2030-01-01", "01HV3K8Q2M4N6P8R0S2T4V6W8Y", "2030-01-01", keys[0]],
    ["01HV3K9Q2M4N6P8R0S2T4V6W8X", "game ended", "2030-01-01", "01HV3K9Q2M4N6P8R0S2T4V6W8Y", "2030-01-01", keys[1]],
  ]);

const qualtrics = (name, question, answers, { importIds = true } = {}) =>
  stringify([
    ["StartDate", "EndDate", "ResponseId", name],
    ["Start Date", "End Date", "Response ID", question],
    ...(importIds
      ? [["startDate", "endDate", "_recordId", "QID1"].map((ImportId) => JSON.stringify({ ImportId }))]
      : []),
    ...answers.map((answer, index) => ["2030-01-01 10:00:00", "2030-01-01 10:05:00", `R_${index}`, answer]),
  ]);

const trials = (name) =>
  [A, A, B].map((id, index) => ({
    trial_type: "survey-text",
    trial_index: index,
    stimulus: '<p style="color: red; margin: 0">Check your Prolific ID</p>',
    response: { Q0: "yes" },
    [name]: id,
  }));
const jsPsych = (name) => stringify(trials(name), { header: true, quoted: true });

test.each([
  ["oTree with the kit", otree([SEAT_A, SEAT_B], "participant.retainer_worker_id", [A, B])],
  ["oTree with ids as labels", otree([A, B])],
  ["oTree with a field for the id", otree(["", ""], "intro.1.player.prolific_id", [A, B])],
  ["Empirica with ids as keys", empirica([A, B])],
  ["Qualtrics", qualtrics("PROLIFIC_PID", "PROLIFIC_PID", [A, "", B])],
  ["Qualtrics by way of Excel", qualtrics("ProlificID", "Paste it here", [A, B], { importIds: false })],
  ["the same, headed by the question", qualtrics("Q1", "Your Prolific ID?", [A, B], { importIds: false })],
  ["two Qualtrics files joined", [A, B].map((id) => qualtrics("ProlificID", "Paste it here", [id])).join("")],
  ["jsPsych's CSV", jsPsych("subject_id")],
  ["jsPsych's CSV, where a stimulus speaks of ids", jsPsych("id")],
  ["jsPsych's JSON", JSON.stringify(trials("workerId"))],
  ["jsPsych's JSON, indented", JSON.stringify(trials("subject_id"), null, 2)],
  [
    "Prolific's demographic export",
    `Submission id,Participant id,Status,Completion code,Age\n${B},${A},APPROVED,C1,30\n${A},${B},RETURNED,,CONSENT_REVOKED`,
  ],
  ["a table whose roles are headings' words", `id,role\n${A},worker\n${B},employer`],
])("workers' ids are read from %s", (_, text) => {
  expect(read(text)).toEqual([A, B]);
});

test.each([
  ["oTree without labels", otree(["", ""]), /no worker ids/],
  ["oTree with seats as labels", otree([SEAT_A, SEAT_B]), /"participant.label" holds the ids of seats.*seats\.csv/],
  ["Empirica with seats as keys", empirica([SEAT_A, SEAT_B]), /"participantIdentifier" holds the ids of seats/],
  ["Empirica's games", "id,status,statusLastChangedAt\n01HV3K8Q2M4N6P8R0S2T4V6W8X,ended,2030", /Say which column/],
  ["a question that mentions ids", qualtrics("Q1", "May we keep your Prolific ID?", ["Yes", "No"]), /Say which column/],
  ["the same in numbers", qualtrics("Q1", "May we keep your Prolific ID?", ["1", "1"]), /Say which column/],
  ["jsPsych with ids under an unknown heading", jsPsych("who"), /Say which column/],
  ["jsPsych's JSON with ids under an unknown key", JSON.stringify(trials("who")), /Say which column/],
  ["a table that numbers its people", `participant,code\n1,${A}\n2,${B}`, /"participant" only numbers/],
])("%s is refused with its cause", (_, text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("a column that is named is taken at its word", () => {
  expect(read(otree([SEAT_A, SEAT_B]), { column: "participant.id_in_session" })).toEqual(["1", "2", "3"]);
  expect(read(JSON.stringify(trials("who")), { column: "who" })).toEqual([A, B]);
});

test("a file of payoffs is not headed by one of its rows either", () => {
  const { rows } = readPayoffs(Buffer.from("id,role,bonus\nw1,worker,1.50\nw2,employer,2"), { currency: "USD" });
  expect(rows.map(({ id, cents }) => [id, cents])).toEqual([
    ["w1", 150],
    ["w2", 200],
  ]);
});
