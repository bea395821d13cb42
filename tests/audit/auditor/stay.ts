import { isDropout } from "./departures.ts";
import { Question } from "./question.ts";
import { Seat } from "./seat.ts";

const SHOWN_TERMS = [
  "payCentsPerHour",
  "basePayCents",
  "rewardAfterMs",
  "seatPayCents",
  "quickBonusCents",
  "maxPayoffCents",
];

/** One wait, and the seat that it led to: what its page showed, and what its person did. */
export class Stay {
  /** Each version of the terms that the page showed while the wait was open. */
  briefs = [];
  deeds = new Set();
  startedAt = null;
  endedAt = null;
  /** When its tab was closed, unless they came back in time. */
  awaySince = null;
  /** When the alert came that stood as they went, and when they were back. */
  leftAlertOf = null;
  backAt = null;
  /** When its page first showed them waiting, and first called them. */
  readyAt = null;
  calledAt = null;
  /** Each `{ at, inMs }` that its page showed until the start. */
  countdowns = [];
  receipt = null;
  seat = null;
  /** In an ask, this stands in place of the seat. */
  question = null;
  /** If its seat was put right: the `state` that it had, and until which line of the journal and time. */
  wasDropout = null;
  /** The outcome that their task page reported in time. */
  reported = null;
  /** From the alert to their latest click, or null if the page took an offer. */
  reactionMs = null;

  constructor(part, token, byOldLink) {
    Object.assign(this, { part, token, byOldLink });
  }

  get terms() {
    return this.briefs.at(-1);
  }

  get isReady() {
    return this.readyAt !== null;
  }

  /** It led to a seat that counts in their record. */
  get wasSeated() {
    return this.receipt.seatState !== null && !this.question?.leavesNoTrace;
  }

  now() {
    return this.part.person.journal.now();
  }

  note(text) {
    this.part.person.note(text);
  }

  did(deed) {
    if (!this.deeds.has(deed)) this.note(deed);
    this.deeds.add(deed);
  }

  wentAway(how, call) {
    this.awaySince = this.now();
    this.leftAlertOf = call?.at ?? null;
    this.note(how);
    this.deeds.add(how);
  }

  cameBack() {
    this.awaySince = null;
    this.backAt = this.now();
  }

  accepted({ at, needsClick, isRenewed = false }) {
    // An alert that still stands after a reload is timed from when it first came.
    const isResumed = at === this.backAt && this.leftAlertOf !== null;
    this.alertWasRenewed = isRenewed || isResumed;
    this.reactionMs = needsClick ? this.now() - (isResumed ? this.leftAlertOf : at) : null;
    this.note(needsClick ? `accepts an alert after ${this.reactionMs} ms` : "is offered a seat");
    this.deeds.add("accepts");
  }

  sawTerms(brief) {
    if (this.receipt) return;
    const words = (terms) => SHOWN_TERMS.map((name) => `${name} ${terms[name]}`).join(", ");
    if (!this.terms || words(this.terms) !== words(brief)) this.note(`is promised ${words(brief)}`);
    this.briefs.push(brief);
  }

  /** A state that the person's page showed. */
  saw(state) {
    const { receipt, phase, ending, reward } = state;
    if (!receipt) {
      this.sawTerms(state.task);
      if (phase === "waiting" && !this.isReady) this.note("is through the first steps, and waits");
      this.startedAt ??= this.now();
      if (phase === "waiting") this.readyAt ??= this.now();
      this.countdowns.push({ at: this.now(), inMs: state.lobby?.startsInMs ?? 0 });

      this.awaySince = null;
      this.maxWaitMs = state.maxWaitMs;
      return;
    }
    this.found(state);
    if (receipt.question) return;
    const exit = receipt.exit?.url ?? null;
    if (exit) this.part.sawExit(exit);
    if (ending === null) return;
    this.note(`reads a receipt: ${ending}, reward ${reward}, way out ${exit}`);
    const { part } = this;
    const isAwaited = part.wave.awaitsReturnOf(part.person.id);
    part.receipts.push({ ending, reward, exit, isAwaited, asksReturn: receipt.returnSubmission, ...part.soFar() });
  }

  /** How the stay and its seat ended, also where the person never looked. */
  found({ receipt, task }) {
    if (!receipt) return;
    const words = ({ reason, seatState }) => `${reason}${seatState ? `, with the seat ${seatState}` : ""}`;
    const before = this.receipt?.seatState;
    if (isDropout(before) && receipt.seatState !== before)
      this.wasDropout = { state: before, untilLine: this.part.person.journal.lines.length, untilAt: this.now() };
    if (!this.receipt || words(this.receipt) !== words(receipt))
      this.note(`has a wait that ended as ${words(receipt)}`);
    if (!this.terms) this.briefs.push(task);
    this.endedAt ??= this.awaySince ?? this.now();
    this.receipt = receipt;
    if (receipt.question) this.question ??= new Question(this, receipt.question.prompt);
    else if (receipt.taskUrl) this.seat ??= new Seat(this, receipt.taskUrl);
  }
}
