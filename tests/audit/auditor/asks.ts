// What the asker is told and charged, by docs/asks.md and docs/keys.md.
import { TASK } from "../design.ts";
import { feeFactorOf } from "./budget.ts";
import { extraCentsOf, sum } from "./judge.ts";

/** Completes the journal's asks and questions with how they ended, and gives the ledger's entries for seats. */
export async function gatherAsks({ stage: { api }, journal }, seatRows) {
  if (journal.asks.length === 0) return [];
  for (const ask of journal.asks) {
    ask.view = await api.getAsk({ id: ask.id });
    ask.finishedAt = Date.parse(ask.view.finishedAt);
  }
  for (const question of journal.questions) {
    const isOwn = ({ fireId, workerId }) => fireId === question.ask.id && workerId === question.stay.part.person.id;
    question.endedAt = Date.parse(seatRows.find(isOwn)?.endedAt);
  }
  const entries = [];
  for (const workerId of new Set(seatRows.map((row) => row.workerId)))
    entries.push(...(await api.listLedger({ task: TASK, workerId, limit: 500 })).items);
  return entries.filter(({ kind }) => kind === "seat" || kind === "quick");
}

const seatsIn = ({ questions }, ask) => questions.filter((question) => question.ask === ask);
const earnedIn = (questions) => sum(questions.map(({ stay }) => extraCentsOf(stay)));

/** An ask costs what its seats earned, which is what the ledger has. So one that got no seat costs nothing. */
export function* checkCosts(evidence) {
  const { journal, ledger } = evidence;
  for (const ask of journal.asks) {
    const seats = seatsIn(journal, ask);
    const booked = ledger.filter(({ receipt }) => seats.some(({ stay }) => stay.receipt.code === receipt));
    const figures = { "its workers earned": earnedIn(seats), "the ledger has": sum(booked.map(({ cents }) => cents)) };
    for (const [source, cents] of Object.entries(figures)) {
      if (ask.view.costCents !== Math.round(cents * feeFactorOf(evidence)))
        yield ["wrongCost", `${ask.prompt} cost ${ask.view.costCents} cents, and before fees ${source} ${cents}`];
    }
  }
}

export function* checkCap(evidence) {
  const { journal, design } = evidence;
  const cents = Math.floor(earnedIn(journal.questions) * feeFactorOf(evidence));
  if (cents > design.maxCentsPerDay)
    yield ["overKeyCap", `The key spent ${cents} cents, and its cap was ${design.maxCentsPerDay}`];
}

function isEnough({ count, agree }, answers) {
  const plain = answers.map((answer) => answer.toLowerCase().replaceAll(/\s+/g, " "));
  return plain.length >= count || plain.some((answer) => plain.filter((each) => each === answer).length >= agree);
}

/** An ask has the answers that were given, finishes as soon as they are enough, and otherwise says why not. */
export function* checkReplies({ journal }) {
  for (const ask of journal.asks) {
    const { prompt, view, madeAt, finishedAt, deadlineSeconds } = ask;
    const wrong = (text) => ["wrongReply", `${prompt} ${text}`];
    const counted = seatsIn(journal, ask).filter(({ state }) => state === "completed");
    const replies = counted.map(({ reply }) => reply).sort((a, b) => a.at - b.at);
    const given = replies.map(({ answer }) => answer);
    const told = view.answers.map(({ answer }) => answer);
    if (String(told.toSorted()) !== String(given.toSorted())) yield wrong(`has [${told}], and was given [${given}]`);
    if (isEnough(ask, given.slice(0, -1))) yield wrong("went on after it had enough answers");
    if (isEnough(ask, given) !== (view.ending === "answered")) yield wrong(`ended as ${view.ending} with [${given}]`);
    if (view.ending !== "answered" && !view.reason) yield wrong(`ended as ${view.ending}, and gave no reason`);
    const deadline = madeAt + deadlineSeconds * 1_000;
    const dueAt = { answered: replies.at(-1)?.at, deadline }[view.ending] ?? Math.min(finishedAt, deadline);
    if (finishedAt !== dueAt) yield wrong(`ended as ${view.ending}, ${finishedAt - dueAt} ms after it should`);
  }
}
