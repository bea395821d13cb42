import { extraCentsOf, judgePart, paidMsOf, payOf, sum, waitCentsOf } from "./judge.ts";
import { totalOf } from "./money.ts";
import { judgePayoff, payoffCentsOf } from "./payoffs.ts";

const seatsOf = ({ stays }) => stays.filter(({ wasSeated }) => wasSeated);
const consented = ({ stays }) => stays.some(({ deeds }) => deeds.has("consents"));
const rowsOf = (rows, { id, erasedAs }) => rows.filter(({ workerId }) => workerId === (erasedAs ?? id));

function rowsOfPart(rows, { person, wave }) {
  return rowsOf(rows, person).filter((row) => Number(row.wave) === wave.number);
}

/** Each column's right value, or a list of those that would do. */
export function* compare(file, row, expected) {
  for (const [column, right] of Object.entries(expected)) {
    const allowed = [right].flat().map(String);
    if (!allowed.includes(row[column])) {
      yield ["wrongFile", `${file} has ${column} ${row[column]}, and it should be ${allowed.join(" or ")}`];
    }
  }
}

export function* checkParticipantsFile(person, { files }) {
  for (const part of person.parts.filter(({ stays }) => stays.length > 0)) {
    const { stays, wave } = part;
    const rows = rowsOfPart(files.participants, part);
    if (rows.length !== 1) {
      yield ["wrongFile", `participants.csv has ${rows.length} rows for their part in ${wave.name}`];
      continue;
    }
    const [row] = rows;
    const { best, isRewarded } = judgePart(part);
    yield* compare(`participants.csv, for ${wave.name},`, row, {
      ending: best.map(({ ending }) => ending),
      outcome: best.map(({ outcome }) => outcome),
      rewarded: isRewarded,
      seats: seatsOf(part).length,
      waitedMs: sum(stays.map(paidMsOf)),
      waitCents: waitCentsOf(part),
      extraCents: sum(stays.map(extraCentsOf)),
      payoffCents: sum(stays.map(payoffCentsOf)),
    });
    // Consent and the first steps span the task, so a later wave's row may or may not repeat them.
    const happened = { consentedAt: consented, readyAt: (each) => each.stays.some(({ isReady }) => isReady) };
    for (const [column, did] of Object.entries(happened)) {
      if (row[column] ? !person.parts.some(did) : did(part)) {
        yield ["wrongFile", `participants.csv, for ${wave.name}, has ${row[column] ? "a false" : "no"} ${column}`];
      }
    }
  }
}

export function* checkSeatsFile(person, { files }) {
  for (const part of person.parts.filter(({ stays }) => stays.length > 0)) {
    const listed = rowsOfPart(files.seats, part).map(({ state }) => state);
    const taken = part.stays.flatMap(({ receipt }) => receipt.seatState ?? []);
    if (listed.toSorted().join() !== taken.toSorted().join()) {
      yield ["wrongFile", `seats.csv has [${listed}] for ${part.wave.name}, and their seats were [${taken}]`];
    }
  }
  for (const seat of person.seats) {
    const row = files.seats.find(({ seatId }) => seatId === seat.id) ?? {};
    const { claimedCents, payoffCents } = judgePayoff(seat);
    yield* compare("seats.csv", row, { claimedCents: claimedCents ?? "", payoffCents: payoffCents ?? "" });
  }
}

export function* checkPayFile(person, { files }) {
  const [row] = rowsOf(files.pay, person);
  const payCents = totalOf(payOf(person)) + Number(row?.rewardCents ?? 0);
  if (row) yield* compare("pay.csv", row, { payCents, paidCents: payCents, payoffCents: payOf(person).payoffs });
  else if (payCents > 0) yield ["wrongFile", "pay.csv has no row for them"];
}

export function* checkFlow({ people, files, flow }) {
  const parts = people.flatMap((person) => person.parts).filter(({ stays }) => stays.length > 0);
  const rowsWith = (column) => files.participants.filter((row) => row[column]).length;
  const expected = {
    entered: parts.length,
    consented: rowsWith("consentedAt"),
    passed: rowsWith("readyAt"),
    grouped: parts.filter((part) => seatsOf(part).length > 0).length,
    completed: parts.filter((part) => judgePart(part).rank === "finished").length,
  };
  for (const { stage, count } of flow.stages) {
    if (count !== expected[stage]) yield ["wrongFlow", `The flow counts ${count} ${stage} for ${expected[stage]}`];
  }
  if (files.participants.length > parts.length) {
    yield ["wrongFile", `participants.csv has ${files.participants.length} rows for ${parts.length} parts`];
  }
}
