import { isActive, unbookedCents, type Participant, type Terms } from "./participant.ts";
import type { Stay } from "./records.ts";

export interface Sum {
  count: number;
  cents: number;
}

/** How many people there are for each number: an amount that they were promised, or a wave. */
class Headcounts extends Map<number, number> {
  count(key: number, sign: number): void {
    const people = (this.get(key) ?? 0) + sign;
    if (people === 0) this.delete(key);
    else this.set(key, people);
  }

  highest(): number {
    return Math.max(0, ...this.keys());
  }
}

/** What the active participants are promised. It is kept up to date as they change, so that no join has to scan the pool. */
export class Tally {
  /** Rewards that the ledger does not have yet: of those who are entering, taking part, or awaiting a decision. */
  readonly rewards: Sum;
  readonly takingPart: Sum;
  readonly undecided: Sum;
  /** The people in those three, by wave. */
  readonly byWave: Headcounts;
  readonly workingSeats: Sum;
  readonly seatPrices: Headcounts;
  readonly quickPrices: Headcounts;
  readonly payoffPrices: Headcounts;
  waiting: number;
  /** Open stays that count for nothing yet. */
  tentative: number;
  /** The time waited so far is worth `centsPerHour × now + sharesAtZero`, whose parts are too large for a number. */
  centsPerHour: number;
  private sharesAtZero: bigint;

  constructor(from?: Tally) {
    const copy = (sum: Sum | undefined): Sum => ({ count: 0, cents: 0, ...sum });
    this.rewards = copy(from?.rewards);
    this.takingPart = copy(from?.takingPart);
    this.undecided = copy(from?.undecided);
    this.byWave = new Headcounts(from?.byWave);
    this.workingSeats = copy(from?.workingSeats);
    this.seatPrices = new Headcounts(from?.seatPrices);
    this.quickPrices = new Headcounts(from?.quickPrices);
    this.payoffPrices = new Headcounts(from?.payoffPrices);
    this.tentative = from?.tentative ?? 0;
    this.waiting = from?.waiting ?? 0;
    this.centsPerHour = from?.centsPerHour ?? 0;
    this.sharesAtZero = from?.sharesAtZero ?? 0n;
  }

  /** Adds a participant with their latest stay, or with -1 takes them out. */
  count(participant: Participant | undefined, stayOf: (id: string) => Stay | undefined, sign: 1 | -1): void {
    if (!participant || !isActive(participant) || participant.origin === "simulated") return;
    const { terms, working } = participant;
    const stay = participant.waiting ? stayOf(participant.stayId) : undefined;
    if (stay?.tentative) {
      this.tentative += sign;
      if (participant.claim === "undecided") this.setAside(this.undecided, participant, sign);
      return;
    }
    const reward = stay?.startedAt === null ? this.rewards : stay || working > 0 ? this.takingPart : this.undecided;
    this.setAside(reward, participant, sign);
    add(this.workingSeats, sign * working, terms.seatPayCents);
    if (!stay) return;
    this.expect(terms, sign);
    if (stay.startedAt === null) return;
    if (stay.breakSince === null) this.centsPerHour += sign * stay.payCentsPerHour;
    this.sharesAtZero +=
      BigInt(sign * stay.payCentsPerHour) * BigInt((stay.breakSince ?? 0) - stay.startedAt - stay.breakMs);
  }

  /** Counts one who waits, or is about to. */
  expect(terms: Terms, sign: 1 | -1): void {
    this.waiting += sign;
    this.seatPrices.count(terms.seatPayCents, sign);
    this.quickPrices.count(terms.quickBonusCents, sign);
    this.payoffPrices.count(terms.maxPayoffCents ?? 0, sign);
  }

  /** In the shares of `contract/wages.ts`. A dropped worker counts as coming back, and so as paid for the gap. */
  waitedShares(now: number): number {
    return Number(BigInt(this.centsPerHour) * BigInt(now) + this.sharesAtZero);
  }

  private setAside(sum: Sum, participant: Participant, sign: 1 | -1): void {
    const cents = unbookedCents(participant);
    add(sum, sign, cents);
    if (cents > 0) this.byWave.count(participant.wave, sign);
  }
}

export function add(sum: Sum, count: number, centsEach: number): Sum {
  if (centsEach === 0) return sum;
  sum.count += count;
  sum.cents += count * centsEach;
  return sum;
}
