// What becomes of someone who is given a question, by the table in docs/asks.md.

const [LAST_CALL_MS, ONLY_JUST_MS, CLOSED_TAB_MS, LONGEST_MS] = [10_000, 10_000, 10_000, 300_000];
const DOUBTED_AFTER = 2;
const LEAST_LEFT_MS = 1_000;

const questionsOf = ({ stays }) => stays.flatMap(({ question }) => question ?? []);
const hasAnswer = ({ reply }) => Boolean(reply?.answer);

const skippedLate = ({ state, endedAt, ask }) => state === "skipped" && endedAt >= ask.finishedAt;

/** What they did first that ends a seat by itself, as `{ at, how }`. */
function firstMoveOf({ reply, absences, takenAt }) {
  const closed = absences.find(({ from, to }) => to - from >= CLOSED_TAB_MS);
  const moves = [
    closed && { at: closed.from + CLOSED_TAB_MS, how: "goes" },
    { at: takenAt + LONGEST_MS, how: "takesTooLong" },
    reply && { at: reply.at, how: reply.report ? "reports" : reply.answer === null ? "skips" : "answers" },
  ];
  return moves.filter(Boolean).sort((a, b) => a.at - b.at)[0];
}

const WHILE_OPEN = {
  answers: "completed",
  skips: "skipped",
  reports: "skipped",
  goes: "left",
  takesTooLong: "timedOut",
};
const IN_LAST_CALL = { ...WHILE_OPEN, answers: "released" };

/** The least and the most questions in a row that they can be said to have left unanswered. A skip in time has no penalty. */
function unansweredIn(earlier) {
  const since = (isAnswer) => earlier.slice(earlier.findLastIndex(isAnswer) + 1);
  const wasInTime = (each) => hasAnswer(each) && each.reply.at <= each.endedAt;
  const metTheEnd = ({ state, endedAt, takenAt }) =>
    state === "released" || (state === "timedOut" && endedAt - takenAt < LONGEST_MS);
  return {
    least: since(hasAnswer).filter(metTheEnd).length,
    most: since(wasInTime).filter((each) => each.state !== "skipped" || skippedLate(each)).length,
  };
}

/** The states in which the seat may end. There are two where the manual leaves the server a choice. */
function rightStatesOf(question, earlier) {
  const { finishedAt, deadlineSeconds } = question.ask;
  const { at, how } = firstMoveOf(question);
  if (at < finishedAt) return [WHILE_OPEN[how]];
  const [heldMs, halfMs] = [finishedAt - question.takenAt, deadlineSeconds * 500];
  const { least, most } = unansweredIn(earlier);
  const mayBePaidAtOnce = heldMs <= halfMs && least < DOUBTED_AFTER;
  const mustBePaidAtOnce = heldMs <= Math.min(ONLY_JUST_MS, halfMs) && most < DOUBTED_AFTER;
  const afterLastCall = at < finishedAt + LAST_CALL_MS ? IN_LAST_CALL[how] : "timedOut";
  return [
    ...(at === finishedAt ? [WHILE_OPEN[how]] : []),
    ...(mayBePaidAtOnce ? ["released"] : []),
    ...(mustBePaidAtOnce ? [] : [afterLastCall]),
  ];
}

/** Each seat ends as the table says. The judge then pays it by its state. */
export function* checkQuestions(person) {
  const questions = questionsOf(person);
  for (const [index, question] of questions.entries()) {
    const { prompt, state, takenAt, ask } = question;
    const right = rightStatesOf(question, questions.slice(0, index));
    if (!right.includes(state))
      yield ["wrongVerdict", `had ${prompt} end as ${state}, and it should be ${[...new Set(right)].join(" or ")}`];
    const leftMs = ask.madeAt + ask.deadlineSeconds * 1_000 - takenAt;
    if (leftMs < LEAST_LEFT_MS) yield ["tooLate", `was given ${prompt} with ${leftMs} ms left`];
    if (questions.findIndex((each) => each.ask === ask) < index) yield ["askedTwice", `was given ${prompt} twice`];
  }
}

/** At most this many misses can have been theirs by then. */
function missesBy(person, at) {
  const lapses = questionsOf(person).filter(
    (each) => (each.state === "timedOut" || skippedLate(each)) && each.endedAt <= at,
  );
  return lapses.length + person.ignoredAt.filter((each) => each <= at).length;
}

/** When Prolific's time limit leaves them no more time to wait, by docs/prolific.md. */
function outOfTimeAt({ wave, place }, { design, task }) {
  if (wave.kind !== "prolific" || !design.hasToken) return Infinity;
  const limitMinutes = wave.study.maximum_allowed_time;
  const taskMinutes = task.platform.taskMinutes ?? Math.min(10, limitMinutes / 2);
  return Date.parse(place.submission.started_at) + (limitMinutes - taskMinutes - 1) * 60_000;
}

/** Whoever keeps their tab, and has not failed their seat, waits on: always after a skip or a lapse, and otherwise with `returnToPool`. */
export function* checkStillInPool(person, evidence) {
  const { design, journal } = evidence;
  if (journal.asks.length === 0) return;
  const { returnToPool, maxMisses } = design.settings;
  const mayBeOut = (at) => maxMisses > 0 && missesBy(person, at) >= maxMisses;
  for (const question of questionsOf(person)) {
    const { prompt, state, reply, endedAt, absences, nextStay } = question;
    const hasFailed = !["completed", "released"].includes(state) && !question.leavesNoTrace;
    const hasGone = !reply && absences.at(-1)?.how === "closes the tab";
    const at = reply?.at ?? endedAt;
    const isOver = at >= Math.min(journal.closedAt, outOfTimeAt(question.stay.part, evidence));
    const hasNoRoom = isOver || design.hasTightBudget || mayBeOut(at);
    if (!(returnToPool || question.leavesNoTrace) || hasFailed || hasGone || hasNoRoom) continue;
    if (!nextStay?.isReady) yield ["lostFromPool", `was not waiting again after ${prompt}, which ended as ${state}`];
  }
  for (const { receipt, endedAt } of person.stays) {
    if (receipt.reason === "missed" && !mayBeOut(endedAt))
      yield ["lostFromPool", "was dismissed for more misses than they had"];
  }
}
