import { expect, test } from "vitest";
import { openDatabase } from "../../../lib/store/open.ts";
import { contentsOf } from "../../releases/tables.ts";
import { postgresQuery, runSql } from "../../support/database.ts";
import { restored } from "./setup.ts";

// What format 2 could store and its record lacks, made by changing the record before the upgrade.

const [FIRST, SECOND] = ["000000000000000000000002", "000000000000000000000028"];
const WAVES = `(SELECT "id" FROM "Task" WHERE "name" = 'waves')`;

const text = (value) => `'${typeof value === "object" ? JSON.stringify(value) : value}'`;
const literal = (value) => (value === null || ["number", "boolean"].includes(typeof value) ? `${value}` : text(value));
const prolific = (studyId, completionCode) => ({ kind: "prolific", studyId, completionCode });
const link = (studyId) => [["STUDY_ID", studyId]];

/** Upgrades the record once `change` has edited it, and returns what became of a task. */
async function upgradedWith(change, name = "waves") {
  const { database } = await restored("format-2");
  const before = (await contentsOf(database)).tables;
  const task = before.Task.find((each) => each.name === name);
  const statements = [];
  change({
    task,
    sql: (statement) => statements.push(statement),
    person: (workerId) => before.Participant.find((row) => row.workerId === workerId),
    stays: (workerId) => before.Stay.filter((row) => row.workerId === workerId).sort((a, b) => a.number - b.number),
    set(table, { id }, values) {
      const columns = Object.entries(values).map(([column, value]) => `"${column}" = ${literal(value)}`);
      statements.push(`UPDATE "${table}" SET ${columns.join()} WHERE "id" = '${id}'`);
    },
    add(table, row) {
      const columns = Object.keys(row).map((column) => `"${column}"`);
      statements.push(`INSERT INTO "${table}" (${columns.join()}) VALUES (${Object.values(row).map(literal).join()})`);
    },
  });
  if (database.file) runSql(database.file, statements.join(";"));
  else await postgresQuery(`SET search_path TO ${database.schema}; ${statements.join(";")}`);

  await (await openDatabase(database.url)).close();

  const { tables } = await contentsOf(database);
  const recordOf = (id) => tables.Participant.find((row) => row.id === id);
  for (const stay of tables.Stay) expect(recordOf(stay.participantId).workerKey).toBe(stay.workerKey);
  for (const { stayId, wave } of tables.LedgerEntry.filter((entry) => entry.stayId !== null)) {
    expect(recordOf(tables.Stay.find(({ id }) => id === stayId).participantId).wave).toBe(wave);
  }
  const { waves } = tables.Task.find(({ id }) => id === task.id);
  return {
    waves,
    platforms: waves.map(({ platform }) => platform),
    records: (workerId) =>
      tables.Participant.filter((row) => row.workerId === workerId).sort((a, b) => a.wave - b.wave),
  };
}

test("three studies become three waves, even if everyone went on from one of them", async () => {
  const { platforms, records } = await upgradedWith(({ task, person, stays, set, add }) => {
    set("Task", task, { settings: { ...task.settings, platform: prolific("third", "WAVE3") } });
    const both = person("finished-both");
    const [first, second] = stays("finished-both");
    const [later, earlier] = [second.createdAt + 600_000, first.createdAt - 600_000];
    const left = { ...second, phase: "ended", endReason: "left", paidMs: 1_000, payCents: 0 };
    const at = (time) => ({ createdAt: time, startedAt: time, endedAt: time + 1_000 });
    add("Stay", { ...left, ...at(earlier), id: "A", number: -1, submissionId: "a", params: link("forgotten") });
    add("Stay", { ...left, ...at(later), id: "C", number: 2, submissionId: "c", params: link("third") });
    set("Participant", both, {
      ...{ terms: { ...both.terms, study: prolific("third", "WAVE3") }, submissionId: "c", stayId: "C" },
      ...{ completed: false, rewarded: false, basePaid: false, waitedBeforeMs: 19_000, waitedMs: 20_000 },
    });
  });

  expect(platforms).toEqual([
    prolific("forgotten"),
    prolific(FIRST, "WAVE1"),
    prolific(SECOND, "WAVE2"),
    prolific("third", "WAVE3"),
  ]);
  expect(records("finished-both")).toMatchObject([
    { wave: 1, submissionId: "a", outcome: "left", claim: "unearned", seatedBefore: false },
    { wave: 2, claim: "earned", settlement: "platform", baseCents: 100, seatedBefore: false },
    { wave: 3, claim: "earned", settlement: null, baseCents: 150, seatedBefore: true },
    { wave: 4, submissionId: "c", outcome: "left", claim: "unearned", baseCents: 0, seats: 0, seatedBefore: true },
  ]);
});

test("a task that has left Prolific keeps its studies, also one without an id", async () => {
  const platform = { kind: "link", completionUrl: "https://panel.example/done" };
  const { waves, platforms, records } = await upgradedWith(({ task, person, stays, set }) => {
    set("Task", task, { settings: { ...task.settings, platform } });
    const seated = person("second-seated");
    set("Participant", seated, { terms: { ...seated.terms, study: prolific(undefined, "NOID") } });
    set("Stay", stays("second-seated")[0], { params: link("unknown") });
  });

  expect(platforms).toEqual([
    prolific(FIRST, "WAVE1"),
    prolific(SECOND, "WAVE2"),
    prolific(undefined, "NOID"),
    platform,
  ]);
  expect(waves.map(({ entered }) => entered)).toEqual([true, true, true, false]);
  expect(records("second-seated")).toMatchObject([{ wave: 3, working: 1 }]);
  expect(records("second-waiting")).toMatchObject([{ wave: 2, waiting: true }]);
});

test("an unverified entrant is of the study that their link names, if the task had it", async () => {
  const { waves, records } = await upgradedWith(({ task, person, stays, set }) => {
    const early = person("first-only-never-submitted");
    set("Participant", early, { verified: false, terms: { ...early.terms, study: task.settings.platform } });
    set("Stay", stays(early.workerId)[0], { verified: false });
    set("Participant", person("second-waiting"), { verified: false });
    set("Stay", stays("second-waiting")[0], { verified: false, params: link("made-up") });
  });

  expect(waves).toHaveLength(2);
  expect(records("first-only-never-submitted")).toMatchObject([{ wave: 1, claim: "earned" }]);
  expect(records("second-waiting")).toMatchObject([{ wave: 2 }]);
});

test("neither a child study nor a second submission is a wave", async () => {
  const { waves, records } = await upgradedWith(({ stays, set }) => {
    set("Stay", stays("second-dismissed-reopened-left")[0], { submissionId: "returned", params: link("child-c") });
    set("Stay", stays("finished-both")[0], { params: link("child-a") });
    set("Stay", stays("finished-both")[1], { params: link("child-b") });
    set("Stay", stays("first-only-approved")[0], { params: link("child-a") });
  });

  expect(waves).toHaveLength(2);
  expect(records("second-dismissed-reopened-left")).toMatchObject([{ wave: 2, outcome: "dismissed" }]);
  expect(records("finished-both")).toMatchObject([100, 150].map((baseCents, at) => ({ wave: at + 1, baseCents })));
});

test("an imported worker who later entered keeps their past apart", async () => {
  const { records } = await upgradedWith(({ stays, add }) => {
    const [stay] = stays("first-only-approved");
    const imported = { origin: "import", verified: null, submissionId: null, params: [], payCents: 0 };
    add("Stay", { ...stay, ...imported, id: "OLD", number: -1, phase: "ended", endReason: "imported" });
  });

  expect(records("first-only-approved")).toMatchObject([
    { wave: 0, origin: "import", stayId: "OLD", submissionId: null, outcome: null, claim: "unearned", waitedMs: 0 },
    { wave: 1, origin: "link", outcome: "finished", claim: "earned", settlement: "platform", waitedMs: 9_000 },
  ]);
});

test("an erased worker's two waves are told apart, and no reward of theirs is due", async () => {
  const pseudonym = "erased-1njtfb46bmv5qrvt";
  const { records } = await upgradedWith(({ sql }) => {
    const rename = (table, rest) =>
      sql(`UPDATE "${table}" SET "workerId" = '${pseudonym}', "workerKey" = '${pseudonym}'${rest}
        WHERE "workerKey" = 'finished-both'`);
    rename("Stay", `, "submissionId" = NULL, "params" = '[]'`);
    rename("Participant", `, "submissionId" = NULL`);
    for (const table of ["Seat", "LedgerEntry"]) rename(table, "");
  });

  expect(records(pseudonym)).toMatchObject([
    { wave: 1, baseCents: 100, settlement: "platform" },
    { wave: 2, baseCents: 150, settlement: "hand" },
  ]);
});

test("one who was sent untracked gets the code at the task, unless they had it before", async () => {
  const { records } = await upgradedWith(({ person, stays, set, add, sql }) => {
    set("Participant", person("first-only-approved"), { completed: false, seatState: "sent" });
    set("Seat", stays("first-only-approved")[0], { state: "sent" });
    const workerId = "second-dismissed-reopened-left";
    const [, again] = stays(workerId);
    add("Stay", { ...again, id: "SENT", number: 2, phase: "sent", endReason: "sent" });
    sql(`INSERT INTO "Seat" ("id", "taskId", "fireId", "workerId", "workerKey", "number", "attempt", "state", "extraCents", "takenAt", "version")
      SELECT 'SENT', "taskId", MIN("id"), '${workerId}', '${workerId}', 1, 1, 'sent', 0, 0, 0 FROM "Fire" WHERE "taskId" = ${WAVES} GROUP BY "taskId"`);
    set("Participant", person(workerId), { stayId: "SENT", seatId: "SENT", seatState: "sent", seats: 1 });
  });

  expect(records("first-only-approved")).toMatchObject([{ outcome: "sent", claim: "atTask" }]);
  expect(records("second-dismissed-reopened-left")).toMatchObject([{ outcome: "sent", claim: "earned" }]);
});

test("places that were held for an earlier study go to its wave", async () => {
  const { waves } = await upgradedWith(({ task, set, sql }) => {
    set("Task", task, { placesHeld: 5 });
    sql(`UPDATE "Recruiter" SET "taskId" = '${task.id}', "studyId" = '${SECOND}' WHERE "earlierPlaces" = 1`);
  });

  // Beyond what the records count: rewards in the ledger, one that is undecided, and those of three who take part.
  expect(waves).toMatchObject([
    { rewards: 4, places: 1 + 4 + 1 },
    { rewards: 2, places: 4 + 2 + 3 },
  ]);
});
