import { Stay } from "./stay.ts";

/** One person's part in one wave. */
class Part {
  stays = [];
  /** Each way out, receipt and refusal that a page showed, with how far the part had come by then. */
  exits = [];
  receipts = [];
  refusals = [];
  /** The terms under which the requester granted the reward, if they did. */
  grantedUnder = null;
  /** The requester was asked for a decision on the reward, or made one. */
  wasPutToRequester = false;
  hasReturned = false;
  reopenings = 0;

  constructor(person, wave) {
    Object.assign(this, { person, wave });
  }

  begin(token, { byOldLink }) {
    this.stays.push(new Stay(this, token, byOldLink));
    return this.stays.at(-1);
  }

  soFar() {
    const line = this.person.journal.lines.length;
    return { stayCount: this.stays.length, isGranted: this.grantedUnder !== null, line };
  }

  sawExit(url) {
    this.exits.push({ url, ...this.soFar() });
  }

  grant() {
    // A wait whose end nobody saw is over once a later one has ended.
    this.endedBeforeGrant ??= this.stays.findLastIndex(({ receipt }) => receipt && receipt.seatState !== "working") + 1;
    this.grantedUnder ??= this.stays.at(-1) ?? {};
  }
}

/** All that one person was shown and did, and what the requester did about them. */
class PersonRecord {
  parts = [];
  /** Each `{ cents }` that was accepted, and "sent" where a payment took those before it. */
  adjustments = [];
  erasedAs = null;
  /** Each time that their link said that it was too early. */
  tooEarly = [];
  /** Each time that they let an alert or "Still there?" go by. */
  ignoredAt = [];

  constructor(journal, id) {
    Object.assign(this, { journal, id });
  }

  note(text) {
    this.journal.note(`${this.id} ${text}`, this.id);
  }

  partIn(wave) {
    if (!this.parts.some((part) => part.wave === wave)) this.parts.push(new Part(this, wave));
    return this.parts.find((part) => part.wave === wave);
  }

  get stays() {
    return this.parts.flatMap((part) => part.stays);
  }

  get seats() {
    return this.journal.seats.filter(({ stay }) => stay.part.person === this);
  }

  stayOf(token) {
    return this.stays.find((stay) => stay.token === token);
  }

  ignoredCall() {
    this.ignoredAt.push(this.journal.now());
  }

  adjusted(cents) {
    this.adjustments.push({ cents });
  }

  wasSentPay() {
    this.adjustments.push("sent");
  }
}

/** The auditor's record of a study. It holds facts, and no judgement. */
export class Journal {
  people = new Map();
  lines = [];
  seats = [];
  /** What the requester asked for in each fire, by its id. Any other fire is the standing rule's. */
  fires = new Map();
  /** Each ask that was accepted, and each seat in one. */
  asks = [];
  questions = [];
  /** When the requester ended the study. */
  closedAt = Infinity;
  restartedAt = [];
  /** What the recruiter's study and the task were like, each time that the jobs had run. */
  rounds = [];
  /** The names that each of the rule's conditions has had. */
  formerNames = new Map();

  constructor(now, { standingRule, maxPayoffCents }) {
    Object.assign(this, { now, startedAt: now(), rule: standingRule, maxPayoffCents: maxPayoffCents ?? 0 });
    this.startAt = standingRule?.startAt ? Date.parse(standingRule.startAt) : -Infinity;
  }

  personOf(id) {
    const known = this.people.get(id) ?? [...this.people.values()].find(({ erasedAs }) => erasedAs === id);
    return known ?? this.people.set(id, new PersonRecord(this, id)).get(id);
  }

  /** A line with no `workerId` is in everyone's story. */
  note(text, workerId) {
    this.lines.push({ at: this.now() - this.startedAt, text, workerId });
  }

  storyOf(id) {
    const names = [undefined, id, this.personOf(id).erasedAs];
    const lines = this.lines.filter(({ workerId }) => names.includes(workerId));
    return lines.map(({ at, text }) => `${(at / 1_000).toFixed(3).padStart(10)} s  ${text}`);
  }
}
