import { FALLBACK_PAGE } from "../design.ts";

/** One seat: what its person really did at the task, what they were shown there, and what the requester said of it. */
export class Seat {
  /** Each `{ how, from, to }`. `how` is neverOpened, closed or offline, and `to` is Infinity until they are back. */
  absences = [];
  /** Each heartbeat with its reply, and each look at the entry link that led to this seat. */
  beats = [];
  linkVisits = [];
  /** The page's report, and the requester's word on the seat while it was working. */
  report = null;
  decision = null;
  /** The requester paid it after it had ended as a dropout's. */
  isForgiven = false;
  /** The requester's latest message for it. */
  message = null;
  /** Its claim and the requester's decisions on its payoff, in order. */
  payoffSteps = [];
  /** By seats.csv, once the study is over. */
  endedAt = null;

  constructor(stay, taskUrl) {
    const { journal } = stay.part.person;
    const { seatId, fireId, seat, seatToken, groupSize, condition } = Object.fromEntries(new URL(taskUrl).searchParams);
    Object.assign(this, { stay, journal, id: seatId, fireId, number: seat, token: seatToken, takenAt: journal.now() });
    Object.assign(this, {
      condition,
      groupSize: Number(groupSize) || null,
      isFallback: taskUrl.startsWith(FALLBACK_PAGE),
    });
    this.maxPayoffCents = Math.max(stay.terms.maxPayoffCents, journal.maxPayoffCents);
    journal.seats.push(this);
  }

  get options() {
    return this.journal.fires.get(this.fireId) ?? this.journal.rule;
  }

  get state() {
    return this.stay.receipt.seatState;
  }

  /** Those who have had another place in the same tracked group. */
  get partners() {
    if (!this.token) return [];
    return this.journal.seats.filter(({ fireId, number }) => fireId === this.fireId && number !== this.number);
  }

  /** How many members its group can lose, and still count. */
  get spareMembers() {
    return Math.max(0, this.groupSize - (this.options.minGroupSize ?? Infinity));
  }

  get isAway() {
    return this.absences.at(-1)?.to === Infinity;
  }

  isReplacedBy(at) {
    const isLater = ({ takenAt }) => takenAt > this.takenAt && takenAt <= at;
    return this.journal.seats.some(
      (seat) => seat.fireId === this.fireId && seat.number === this.number && isLater(seat),
    );
  }

  went(how) {
    if (!this.isAway) this.absences.push({ how, from: this.journal.now(), to: Infinity });
  }

  cameBack() {
    if (this.isAway) this.absences.at(-1).to = this.journal.now();
  }

  heard({ notice, message }) {
    const [shown, sent] = [message?.text ?? null, this.message];
    this.beats.push({ at: this.journal.now(), notice: notice?.kind ?? null, message: { shown, sent } });
  }

  sawByLink(atTask) {
    this.linkVisits.push({ at: this.journal.now(), hasWayOut: atTask !== null });
  }

  reported(outcome, { wasPromisedPay = false } = {}) {
    this.report = { at: this.journal.now(), outcome, wasPromisedPay };
  }

  decided(outcome) {
    this.decision = { at: this.journal.now(), outcome };
  }
}
