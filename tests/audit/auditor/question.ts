/** Someone who has had a question for this long, and lets the last call go by, has failed its seat. */
const WALKED_AWAY_MS = 60_000;

/** One seat in an ask: when its person was there, and what their page sent. */
export class Question {
  /** Each `{ how, from, to }`. `to` is Infinity until they are back. */
  absences = [];
  /** `{ at, answer, report }`. The answer is null for a skip, and where the page only asks where to go next. */
  reply = null;
  /** The wait to which that led. */
  nextStay = null;
  /** By seats.csv, once the study is over. */
  endedAt = null;

  constructor(stay, prompt) {
    const { journal } = stay.part.person;
    const ask = journal.asks.find((each) => each.prompt === prompt);
    Object.assign(this, { stay, prompt, ask, takenAt: stay.now() });
    journal.questions.push(this);
    stay.note(`is given ${prompt}`);
  }

  get state() {
    return this.stay.receipt.seatState;
  }

  /** A skip, or a last call that went by, counts as if they had never had the seat. */
  get leavesNoTrace() {
    return this.state === "skipped" || (this.state === "timedOut" && this.endedAt - this.takenAt < WALKED_AWAY_MS);
  }

  /** Several asks were open while their alert stood, so one may have taken it over from another. */
  get hadSharedAlert() {
    const { takenAt, stay } = this;
    const wasOpen = ({ madeAt, finishedAt }) => madeAt <= takenAt && finishedAt >= takenAt - stay.reactionMs;
    return stay.part.person.journal.asks.filter(wasOpen).length > 1;
  }

  went(how) {
    this.stay.note(how);
    this.absences.push({ how, from: this.stay.now(), to: Infinity });
  }

  cameBack() {
    if (this.absences.at(-1)?.to === Infinity) this.absences.at(-1).to = this.stay.now();
  }

  sent(answer, report) {
    this.stay.note(report ? "reports the question" : answer === null ? "sends no answer" : `answers ${answer}`);
    this.reply = { at: this.stay.now(), answer, report };
  }
}
