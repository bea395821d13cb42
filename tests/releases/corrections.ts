import { expect } from "vitest";

// Where today's server rightly differs from a record. Everything else is compared as it was recorded.

/** Format 2 had one record for each of these, and there is now one for each wave. `waves.test.ts` checks those. */
const IN_BOTH_WAVES = ["failed-first-entered-second", "finished-both", "finished-first-left-second"];
/** What tells of one wave only, in a row or an answer. */
const OF_ONE_WAVE = [
  ...["submissionId", "enteredAt", "readyAt", "stayId", "waiting", "endReason", "ending", "reward", "rewarded"],
  ...[
    "seats",
    "seatId",
    "seatState",
    "info",
    "approval",
    "param_STUDY_ID",
    "param_SESSION_ID",
    "waitedMs",
    "waitingMs",
  ],
  ...["waitCents", "extraCents", "baseCents", "payCents", "paidCents", "owedCents", "centsPerHour", "basePayCents"],
];

function without(row, names) {
  return Object.fromEntries(Object.entries(row).filter(([name]) => !names.includes(name)));
}

/** The rows of a table, as the upgrade should leave them. */
export function correctedRows(table, rows, { Task }) {
  if (table === "Recruiter") {
    // One that is off reads its study again, to let go of places.
    const holds = ({ taskId }) => Task.find(({ id }) => id === taskId).placesHeld > 0;
    return rows.map((row) => (row.state === "off" && holds(row) ? { ...row, nextRunAt: 0 } : row));
  }
  if (table !== "Participant") return rows;
  return rows.map((row) => {
    // The study has moved to the task's waves.
    const terms = without(row.terms, ["study"]);
    if (!IN_BOTH_WAVES.includes(row.workerId)) return { ...row, terms };
    return { ...without(row, OF_ONE_WAVE), terms: without(terms, OF_ONE_WAVE) };
  });
}

/** Whether the upgrade adds this row: a second wave's record. */
export function isAdded(table, { workerId, wave }) {
  return table === "Participant" && wave === 2 && IN_BOTH_WAVES.includes(workerId);
}

/** A few seconds gave an hourly rate, and now give none. */
function ofFormat1(answers) {
  return JSON.parse(JSON.stringify(answers), (_key, row) => {
    if (!row?.centsPerHour || ((Number(row.payCents) + Number(row.baseCents)) / row.centsPerHour) * 60 >= 1) return row;
    return { ...row, centsPerHour: typeof row.centsPerHour === "string" ? "" : null };
  });
}

function correctWaves(answers) {
  const task = "/api/tasks/waves";
  const list = answers[`${task}/participants`];
  const inBoth = list.items.map(({ workerId }) => IN_BOTH_WAVES.includes(workerId));
  const twice = (row) => [without(row, OF_ONE_WAVE), without(row, OF_ONE_WAVE)];
  const tables = [`${task}/participants.csv`, `${task}/participants.csv?pseudonyms=true`];

  // Coming back and leaving made them one who had left.
  const dismissed = "second-dismissed-reopened-left";
  const index = list.items.findIndex(({ workerId }) => workerId === dismissed);
  const theirs = [
    ...[list.items, ...tables.map((table) => answers[table])].map((rows) => rows[index]),
    ...[`${task}/participants/${dismissed}`, `stay of ${dismissed}`].map((question) => answers[question]),
    answers[`/api/workers/${dismissed}/parts`].items[0],
  ];
  for (const row of theirs) row.ending = "unused";

  // A row for each wave.
  const split = (rows) => rows.flatMap((row, at) => (inBoth[at] ? twice(row) : [row]));
  Object.assign(list, { items: split(list.items), total: list.total + IN_BOTH_WAVES.length });
  for (const table of tables) answers[table] = split(answers[table]);
  for (const workerId of IN_BOTH_WAVES) {
    const [parts, page] = [answers[`/api/workers/${workerId}/parts`], answers[`stay of ${workerId}`]];
    parts.items = twice(parts.items[0]);
    page.totals = without(page.totals, OF_ONE_WAVE);
    answers[`${task}/participants/${workerId}`] = without(answers[`${task}/participants/${workerId}`], OF_ONE_WAVE);
  }
  answers[`${task}/flow`].stages = answers[`${task}/flow`].stages.map(({ stage }) => ({ stage }));

  // Entering the second study hid a reward of the first that awaits a decision: 100 cents, and the fee.
  const { spend } = answers[task];
  spend.setAside.unshift({ for: "undecided", count: 1, cents: 143 });
  spend.committedCents += 143;
  spend.secondsLeft = expect.closeTo(spend.secondsLeft - 180);
}

function ofFormat2(recorded) {
  const answers = structuredClone(recorded);
  correctWaves(answers);

  // It turns people away without a paid screen-out.
  answers["/api/tasks/lobby"].warnings = [expect.stringContaining("no paid screen-out")];
  answers["/api/tasks/lobby/recruiter"].warnings = [{ kind: "unpaidScreenOut" }];

  // It was called done while Prolific had yet to carry out an order to approve.
  answers["/api/tasks/approvals/payouts"].items[0].state = "confirming";

  // The place of a study whose id was never stored was held for ever. It goes once the recruiter has read its own.
  const { spend } = answers["/api/tasks/stopped-twice"];
  Object.assign(spend, { committedCents: 143, setAside: [{ for: "places", count: 1, cents: 143 }] });
  return answers;
}

export function correctedAnswers(format, answers) {
  return { "format-1": ofFormat1, "format-2": ofFormat2 }[format]?.(answers) ?? answers;
}
