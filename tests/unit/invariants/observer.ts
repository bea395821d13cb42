import { DEFAULT_SETTINGS } from "../../../lib/contract/settings.ts";

// What an onlooker with a stopwatch and a notebook knows of each worker, without reading the rules' own records.

const UNUSED = ["dismissed", "maxWait", "budget", "closingTime"];
const LEFT = ["left", "disconnected", "breakTooLong"];

class Watch {
  spells = [];
  lastSeen = undefined;

  paidMs(now, maxMs) {
    const end = this.lastSeen ?? now;
    return Math.min(
      maxMs,
      this.spells.reduce((sum, [from, to = end]) => sum + Math.min(to, end) - from, 0),
    );
  }
}

class Person {
  /** The settings when they last began a wait by the link. */
  promised = DEFAULT_SETTINGS;
  waitedMs = 0;
  /** Time by rate, before any rounding. */
  shares = 0;
  wasReady = false;
  seats = 0;
  earned = false;
  /** The reward in the promise under which they earned it. */
  rewardCents = 0;

  earn() {
    this.earned = true;
    this.rewardCents ||= this.promised.basePayCents ?? 0;
  }

  readTerms(settings) {
    // One who has had a seat has a claim to the reward that they were promised then.
    const basePayCents = (this.seats > 0 && this.promised.basePayCents) || settings.basePayCents;
    this.promised = { ...settings, basePayCents };
    if (this.earned) this.earn();
  }

  /** They stand as one who has left without that seat, or who was let go if the pool will not have them back. */
  skip(nextStayId, { isInTime, isBarred }) {
    if (isInTime) this.endStay("left", 0, true);
    if (!nextStayId && !isBarred) this.endStay("dismissed", 0, true);
  }

  endStay(endReason, paidMs, connected) {
    this.waitedMs += paidMs;
    this.shares += paidMs * this.promised.payCentsPerHour;
    this.seats += Number(endReason === "sent");
    const waitedEnough = this.wasReady && this.waitedMs >= (this.promised.rewardAfterSeconds ?? 300) * 1_000;
    if (connected && (UNUSED.includes(endReason) || (LEFT.includes(endReason) && waitedEnough && this.seats === 0)))
      this.earn();
  }
}

export class Observer {
  watches = new Map();
  people = new Map();
  /** The seats whose last call went by while their worker may have been there. They count as skipped. */
  lapsed = new Set();
  /** What has been noted already, by row and state. */
  noted = new Set();

  watchOf({ id }) {
    if (!this.watches.has(id)) this.watches.set(id, new Watch());
    return this.watches.get(id);
  }

  personOf({ workerKey }) {
    if (!this.people.has(workerKey)) this.people.set(workerKey, new Person());
    return this.people.get(workerKey);
  }

  isNews(...what) {
    return !this.noted.has(what.join()) && this.noted.add(what.join());
  }

  /** Notes what has become of stays and seats. It is called after each command, and after each transaction. */
  look(draft) {
    for (const stay of draft.stays.changed.values()) {
      const [person, watch] = [this.personOf(stay), this.watchOf(stay)];
      if (stay.phase === "waiting" || stay.phase === "sent") person.wasReady = watch.wasReady = true;
      if (stay.endedAt === null || !this.isNews(stay.id)) continue;
      watch.finalMs = watch.paidMs(draft.now, draft.settings.maxWaitSeconds * 1_000);
      watch.promised = person.promised;
      const satOut = stay.endReason === "maxWait" && !watch.wasReady;
      person.endStay(stay.endReason, watch.finalMs, watch.spells.length > 0 && !satOut);
    }
    for (const seat of draft.seats.changed.values()) {
      const isUnanswered = seat.state === "timedOut" && draft.fires.get(seat.fireId).mode === "ask";
      if (
        isUnanswered &&
        this.isNews(seat.id, "end") &&
        seat.endedAt - Math.max(seat.takenAt, draft.moment.upSince) < 60_000
      ) {
        this.lapsed.add(seat.id);
        this.personOf(seat).seats -= 1;
      }
      if (["sent", "completed", "fatal", "released"].includes(seat.state) && this.isNews(seat.id, "seat"))
        this.personOf(seat).earn();
    }
  }
}
